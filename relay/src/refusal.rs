//! Every way to say no, and its HTTP status.

use std::time::Duration;

use axum::http::header::{RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};

#[derive(Debug, Clone, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("This is not a standard DNS query with one question.")]
    NotAQuery,
    #[error("{0}")]
    BadRequest(String),
    #[error(
        "The report has an exchange that this relay did not stamp, or that was changed. Check again through this relay."
    )]
    Unstamped,
    #[error("This relay needs a valid token, as “Authorization: Bearer TOKEN”.")]
    Token,
    #[error(
        "That address is private or reserved, or is not on port 53, so this relay does not send to it. \
         To test an internal zone, host your own relay: dnscase serve --allow NETWORK"
    )]
    PrivateAddress,
    #[error("The owner of that network has opted out, so this relay does not send to it.")]
    OptedOut,
    #[error("This relay does not forward zone transfers or ANY queries.")]
    BulkType,
    #[error("This relay is no DNS proxy: clear the RD bit (dig +norecurse).")]
    Recursion,
    #[error("This relay does not answer to that host name. Its operator can add it with --public-url or --host.")]
    Host,
    #[error("Pages of other sites may not use this relay. Its operator can admit one with --cors-origin.")]
    CrossSite,
    #[error("This relay runs no checks itself. Its operator can turn that on with --api-checks.")]
    ChecksOff,
    #[error("{}", dnscase_shared::transport::api::NO_REPORT)]
    NoReport,
    #[error("This relay serves under {0}/. A proxy in front of it must pass that path on.")]
    OutsidePath(String),
    #[error("The body came too slowly.")]
    SlowBody,
    #[error("The limit is {0} bytes.")]
    TooLarge(usize),
    #[error("A batch holds {0} queries at most.")]
    TooMany(usize),
    #[error("The Content-Type must be {0}.")]
    MediaType(&'static str),
    #[error("Too many requests. Wait as Retry-After says.")]
    Limited(Duration),
    #[error("The nameserver cannot be reached from this relay.")]
    Unreachable,
    #[error("The relay is overloaded. Wait as Retry-After says.")]
    Overloaded,
    #[error("The relay is shutting down. Wait as Retry-After says.")]
    Stopping,
    #[error("The relay's database is not available, so reports cannot be shared or opened now. Checks still work.")]
    DatabaseDown,
    #[error(
        "The database has a newer schema than this relay knows. Its operator must upgrade dnscase. Checks still work."
    )]
    NewerSchema,
    #[error("The stored report is damaged.")]
    Damaged,
    #[error("The nameserver did not reply.")]
    NoReply,
    #[error("The relay's store is full, so it takes no new reports. Download the report to keep it.")]
    StoreFull,
}

impl Refusal {
    fn status(&self) -> StatusCode {
        match self {
            Self::NotAQuery | Self::BadRequest(_) | Self::Unstamped => StatusCode::BAD_REQUEST,
            Self::Token => StatusCode::UNAUTHORIZED,
            Self::PrivateAddress
            | Self::OptedOut
            | Self::BulkType
            | Self::Recursion
            | Self::Host
            | Self::CrossSite
            | Self::ChecksOff => StatusCode::FORBIDDEN,
            Self::NoReport | Self::OutsidePath(_) => StatusCode::NOT_FOUND,
            Self::SlowBody => StatusCode::REQUEST_TIMEOUT,
            Self::TooLarge(_) | Self::TooMany(_) => StatusCode::PAYLOAD_TOO_LARGE,
            Self::MediaType(_) => StatusCode::UNSUPPORTED_MEDIA_TYPE,
            Self::Limited(_) => StatusCode::TOO_MANY_REQUESTS,
            Self::Damaged => StatusCode::INTERNAL_SERVER_ERROR,
            Self::Unreachable => StatusCode::BAD_GATEWAY,
            Self::Overloaded | Self::Stopping | Self::DatabaseDown | Self::NewerSchema => {
                StatusCode::SERVICE_UNAVAILABLE
            }
            Self::NoReply => StatusCode::GATEWAY_TIMEOUT,
            Self::StoreFull => StatusCode::INSUFFICIENT_STORAGE,
        }
    }

    /// In whole seconds, if waiting will help.
    pub(crate) fn retry_after(&self) -> Option<u32> {
        match self {
            Self::Limited(wait) => Some(wait.as_secs() as u32 + 1),
            Self::Overloaded | Self::Stopping => Some(1),
            _ => None,
        }
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let mut response = (self.status(), format!("{self}\n")).into_response();
        response.headers_mut().extend(self.retry_after().map(|seconds| (RETRY_AFTER, seconds.into())));
        if let Self::Token = self {
            response.headers_mut().insert(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"));
        }
        response
    }
}
