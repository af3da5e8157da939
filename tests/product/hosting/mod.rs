//! What the operator of a relay relies on.

mod certificate;
mod compression;
mod durability;
mod opt_out;
mod path;
mod postgresql;
mod proxies;
mod readiness;
mod removal;
mod sqlite;
mod store;
mod unit;
mod upgrade;

use crate::harness::process::{Folder, printed, program};

/// The code block of docs/hosting.md that holds `words`.
fn documented(words: &str) -> &'static str {
    let mut blocks = include_str!("../../../docs/hosting.md").split("```").skip(1).step_by(2);
    blocks.find(|block| block.contains(words)).unwrap().split_once('\n').unwrap().1
}

/// Runs openssl in `folder`.
fn openssl(folder: &Folder, words: &str) {
    printed(program("openssl").args(words.split_whitespace()).current_dir(folder.path()));
}

/// Writes `NAME.pem` and `NAME.key`: a certificate for this address that is its own authority. Returns their paths.
fn self_signed(folder: &Folder, name: &str, address: &str) -> (String, String) {
    let request = format!(
        "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout {name}.key -out {name}.pem \
         -subj /CN={name} -addext subjectAltName=IP:{address} -addext basicConstraints=CA:FALSE"
    );
    openssl(folder, &request);
    (format!("{}/{name}.pem", folder.path()), format!("{}/{name}.key", folder.path()))
}
