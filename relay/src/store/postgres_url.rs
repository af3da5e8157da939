//! Takes a PostgreSQL URL apart as libpq does. Its grammar is not the web's: a host may be empty, and `#` is a letter.

use sqlx::ConnectOptions;
use sqlx::postgres::PgConnectOptions;
use url::Url;

use super::StoreError;

const EMPTY: &str = "postgres:///";

/// `rest` follows `postgres://`. In the result every part is a parameter, where no character is special.
pub(super) fn parse(rest: &str) -> Result<Url, StoreError> {
    let (credentials, rest) = split_credentials(rest);
    let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
    let (server, name) = rest.split_once('/').unwrap_or((rest, ""));
    let (user, password) = credentials.split_once(':').unwrap_or((credentials, ""));
    let (host, port) = match server.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
        Some((address, rest)) => (address, rest.strip_prefix(':').unwrap_or(rest)),
        None => server.split_once(':').unwrap_or((server, "")),
    };
    // Otherwise a piece of the password would be taken for the database's name, and be quoted by the server.
    if credentials.is_empty() && server.contains(':') && name.contains('@') {
        return Err(StoreError::SlashInPassword);
    }
    let parts = [("user", user), ("password", password), ("host", host), ("port", port), ("dbname", name)];
    let mut parameters = Vec::new();
    for (key, value) in parts.into_iter().filter(|(_, value)| !value.is_empty()) {
        parameters.push(format!("{key}={}", value.replace('&', "%26").replace('+', "%2B")));
    }
    parameters.push(query.into());
    let mut url = Url::parse(EMPTY).map_err(|_| StoreError::Url)?;
    url.set_query(Some(&parameters.join("&")));
    for (key, value) in url.query_pairs() {
        require_usable(&key, &value)?;
    }
    Ok(url)
}

/// They end at the last `@` before the path, unless that is in a parameter's value.
fn split_credentials(rest: &str) -> (&str, &str) {
    let before_path = rest.split('/').next().unwrap_or(rest);
    let is_in_parameter = |at: usize| rest[..at].split_once('?').is_some_and(|(_, query)| query.contains('='));
    let end = before_path.rmatch_indices('@').map(|(at, _)| at).find(|at| !is_in_parameter(*at));
    end.map_or(("", rest), |at| (&rest[..at], &rest[at + 1..]))
}

/// sqlx's own error would not say which parameter it was, and might quote its value.
fn require_usable(key: &str, value: &str) -> Result<(), StoreError> {
    if ["host", "hostaddr", "port"].contains(&key) && value.contains(',') {
        return Err(StoreError::SeveralHosts);
    }
    let alone = Url::parse_with_params(EMPTY, [(key, value)]).map_err(|_| StoreError::Url)?;
    PgConnectOptions::from_url(&alone).map(drop).map_err(|_| StoreError::Parameter { name: key.into() })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_part_arrives_as_it_was_meant() {
        let rows = [
            ("u:p@db.test:5433/name", "user=u password=p host=db.test port=5433 dbname=name"),
            ("u@/name?host=/run/pg", "user=u dbname=name host=/run/pg"),
            ("%2Frun%2Fpg/name", "host=/run/pg dbname=name"),
            ("u:a#b?c&d+e:f@g%2F@[::1]:1", "user=u password=a#b?c&d+e:f@g/ host=::1 port=1"),
            ("db.test?user=a@b&password=c#d", "host=db.test user=a@b password=c#d"),
            ("", ""),
        ];
        for (rest, expected) in rows {
            let url = parse(rest).unwrap();
            let parts: Vec<_> = url.query_pairs().map(|(key, value)| format!("{key}={value}")).collect();
            assert_eq!(parts.join(" "), expected);
        }
    }
}
