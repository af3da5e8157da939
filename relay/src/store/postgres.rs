//! Reads a PostgreSQL URL as libpq does, where sqlx would be less safe.

use std::path::PathBuf;
use std::{env, fs};

use sqlx::ConnectOptions;
use sqlx::postgres::{PgConnectOptions, PgSslMode};
use url::Url;

use super::StoreError;

/// Writers take turns on the relay's row, so two cannot deadlock, and each sees the room that the last one left.
/// At a stricter level, which a server may have as its default, one that had waited for its turn would fail.
pub(super) const BEGIN_WRITING: &str =
    "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '5s'; SELECT FROM relay FOR UPDATE";
const ROOT_PARAMETERS: [&str; 3] = ["sslrootcert", "ssl-root-cert", "ssl-ca"];

/// Where libpq finds an authority that the URL does not name.
pub(super) fn default_root() -> Option<PathBuf> {
    let in_home = || env::home_dir().map(|home| home.join(".postgresql/root.crt")).filter(|file| file.is_file());
    env::var_os("PGSSLROOTCERT").filter(|path| !path.is_empty()).map(PathBuf::from).or_else(in_home)
}

/// With an authority to check against, `require` means `verify-ca`. Of repeated parameters, sqlx takes the last.
pub(super) fn verifying(mut url: Url, default_root: Option<PathBuf>) -> Result<Url, StoreError> {
    let mode = PgConnectOptions::from_url(&url).map_err(|_| StoreError::Url)?.get_ssl_mode();
    let (roots, others): (Vec<_>, Vec<_>) =
        url.query_pairs().into_owned().partition(|(name, _)| ROOT_PARAMETERS.contains(&name.as_str()));
    let named = roots.into_iter().map(|(_, root)| root).rfind(|root| !root.is_empty());
    match named.or_else(|| Some(default_root?.to_str()?.into())) {
        // libpq's word for the public authorities, which vouch for nothing but a name.
        Some(root) if root == "system" => {
            url.query_pairs_mut().clear().extend_pairs(others).append_pair("sslmode", "verify-full");
        }
        Some(root) => {
            url.query_pairs_mut().append_pair("sslrootcert", &root);
            if matches!(mode, PgSslMode::Require) {
                url.query_pairs_mut().append_pair("sslmode", "verify-ca");
            }
        }
        None => {}
    }
    Ok(url)
}

/// The first certificate or key file of this URL that cannot be read. sqlx's own error does not say which it was.
pub(super) fn unreadable_file(url: &Url) -> Option<StoreError> {
    let mut files = url.query_pairs().filter(|(name, _)| ["sslrootcert", "sslcert", "sslkey"].contains(&&**name));
    files.find_map(|(_, path)| Some(StoreError::File { reason: fs::File::open(&*path).err()?, path: (*path).into() }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_authority_turns_require_into_verify_ca() {
        let rows = [
            ("sslmode=require", None, "Require"),
            ("sslmode=require&sslrootcert=", None, "Require"),
            ("sslmode=require&sslrootcert=ca.pem", None, "VerifyCa"),
            ("ssl-ca=ca.pem&ssl-mode=REQUIRE", None, "VerifyCa"),
            ("sslmode=require", Some("root.crt"), "VerifyCa"),
            ("sslmode=verify-full&sslrootcert=ca.pem", None, "VerifyFull"),
            ("sslmode=disable&sslrootcert=ca.pem", None, "Disable"),
            ("sslrootcert=system", None, "VerifyFull"),
        ];
        for (parameters, default_root, expected) in rows {
            let url = format!("postgres://u:p@db.test/name?{parameters}").parse().unwrap();
            let url = verifying(url, default_root.map(PathBuf::from)).unwrap();
            assert_eq!(format!("{:?}", PgConnectOptions::from_url(&url).unwrap().get_ssl_mode()), expected, "{url}");
            assert!(!url.as_str().contains("system"));
        }
    }
}
