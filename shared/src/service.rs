//! What an owner has a domain for.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Service {
    Web,
    Mail,
    Certificates,
}

impl Service {
    pub const ALL: [Service; 3] = [Self::Web, Self::Mail, Self::Certificates];

    /// As in the JSON. Its words are `service-{id}`.
    pub fn id(self) -> &'static str {
        match self {
            Self::Web => "web",
            Self::Mail => "mail",
            Self::Certificates => "certificates",
        }
    }
}
