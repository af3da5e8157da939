// Keeps a submission from loading the page anew while the WebAssembly is on its way. The page reads the mark.

/**
 * @this {HTMLFormElement}
 * @param {SubmitEvent} event
 */
function holdSubmission(event) {
  event.preventDefault();
  this.dataset.submitted = "";
}

const form = document.querySelector("form");
form?.addEventListener("submit", holdSubmission);
// Until now a submission went to the relay, so the field's pattern let nothing through but one name.
form?.setAttribute("novalidate", "");
