//! Code that a first check does not need. `build/split.rs` moves it into a second WebAssembly file.

use dnscase_shared::Error;

use crate::browser;

/// Defines an `async fn` that fetches the second file, once, and then runs the body. Whatever only such functions
/// use is in that file too. Without the feature `split`, as under Trunk, there is one file.
macro_rules! later {
    ($(#[$doc:meta])* fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty $body:block) => {
        $(#[$doc])*
        async fn $name($($argument: $type),*) -> Result<$result, dnscase_shared::Error> {
            #[cfg(feature = "split")]
            #[wasm_split_helpers::wasm_split(later, fallible)]
            fn $name($($argument: $type),*) -> Result<$result, wasm_split_helpers::SplitLoaderError> {
                Ok($body)
            }
            #[cfg(not(feature = "split"))]
            async fn $name($($argument: $type),*) -> Result<$result, std::convert::Infallible> {
                Ok($body)
            }
            $name($($argument),*).await.map_err(|cause| $crate::later::unfetched(&cause))
        }
    };
}
pub(crate) use later;

pub(crate) fn unfetched(cause: &dyn std::fmt::Display) -> Error {
    Error::RelayUnreachable { url: browser::relay_url(), reason: cause.to_string() }
}

later! {
    fn nothing() -> () {}
}

/// Fetches the second file ahead of need, so that it is there if the relay goes away.
pub(crate) async fn prefetch() {
    let _ = nothing().await;
}
