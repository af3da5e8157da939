// Keeps a submission from loading the page anew while the WebAssembly is on its way. The page reads the mark.

/**
 * @this {HTMLFormElement}
 * @param {SubmitEvent} event
 */
function holdSubmission(event) {
  event.preventDefault();
  this.dataset.submitted = "";
}

document.querySelector("form")?.addEventListener("submit", holdSubmission);
