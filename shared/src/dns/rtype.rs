//! Record types, classes and response codes, with their mnemonics.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A record type.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Type(pub u16);

// hickory-proto's list lacks types that zone files hold (DNAME's kin, LOC, URI), so IANA's are named here.
macro_rules! types {
    ($($name:ident = $code:literal),* $(,)?) => {
        impl Type {
            $(pub const $name: Type = Type($code);)*
            const NAMES: &[(u16, &str)] = &[$(($code, stringify!($name))),*];
        }
    };
}

types! {
    A = 1, NS = 2, MD = 3, MF = 4, CNAME = 5, SOA = 6, MB = 7, MG = 8, MR = 9, NULL = 10, WKS = 11, PTR = 12,
    HINFO = 13, MINFO = 14, MX = 15, TXT = 16, RP = 17, AFSDB = 18, X25 = 19, ISDN = 20, RT = 21, NSAP = 22, SIG = 24,
    KEY = 25, PX = 26, GPOS = 27, AAAA = 28, LOC = 29, SRV = 33, NAPTR = 35, KX = 36, CERT = 37, DNAME = 39, OPT = 41,
    APL = 42, DS = 43, SSHFP = 44, IPSECKEY = 45, RRSIG = 46, NSEC = 47, DNSKEY = 48, DHCID = 49, NSEC3 = 50,
    NSEC3PARAM = 51, TLSA = 52, SMIMEA = 53, HIP = 55, CDS = 59, CDNSKEY = 60, OPENPGPKEY = 61, CSYNC = 62,
    ZONEMD = 63, SVCB = 64, HTTPS = 65, DSYNC = 66, SPF = 99, NID = 104, L32 = 105, L64 = 106, LP = 107, EUI48 = 108,
    EUI64 = 109, IXFR = 251, AXFR = 252, ANY = 255, URI = 256, CAA = 257, AMTRELAY = 260, RESINFO = 261, DLV = 32769,
}

impl Type {
    /// In a bitmap, the mark of a compact denial for a name that does not exist (RFC 9824).
    pub(crate) const NXNAME: Type = Type(128);

    /// Reads a mnemonic, or RFC 3597's `TYPE123`, in any case.
    pub fn parse(text: &str) -> Option<Type> {
        let known = Self::NAMES.iter().find(|(_, name)| name.eq_ignore_ascii_case(text));
        known.map(|(code, _)| *code).or_else(|| text.to_ascii_uppercase().strip_prefix("TYPE")?.parse().ok()).map(Type)
    }

    /// Whether it is for private use (RFC 6895, section 3.1).
    pub(crate) fn is_private(self) -> bool {
        (65280..=65534).contains(&self.0)
    }

    /// False for transfers, ANY and the other types that name no data (RFC 6895, section 3.1).
    pub fn is_data(self) -> bool {
        !matches!(self.0, 0 | 41 | 128..=255)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Self::NAMES.iter().find(|(code, _)| *code == self.0) {
            Some((_, name)) => f.write_str(name),
            None => write!(f, "TYPE{}", self.0),
        }
    }
}

/// A record class.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Class(pub u16);

impl Class {
    pub const IN: Class = Class(1);
    pub const CH: Class = Class(3);
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::IN => f.write_str("IN"),
            Self::CH => f.write_str("CH"),
            Self(code) => write!(f, "CLASS{code}"),
        }
    }
}

/// A response code, with the upper bits that EDNS adds.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Rcode(pub u16);

impl Rcode {
    pub const NOERROR: Rcode = Rcode(0);
    pub const FORMERR: Rcode = Rcode(1);
    pub const SERVFAIL: Rcode = Rcode(2);
    pub const NXDOMAIN: Rcode = Rcode(3);
    pub const REFUSED: Rcode = Rcode(5);
    pub(crate) const BADCOOKIE: Rcode = Rcode(23);

    /// NXDOMAIN is an answer about the name; every code but it and NOERROR is a failure to give one.
    pub(crate) fn is_error(self) -> bool {
        self != Self::NOERROR && self != Self::NXDOMAIN
    }
}

impl fmt::Display for Rcode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const NAMES: [&str; 11] = [
            "NOERROR", "FORMERR", "SERVFAIL", "NXDOMAIN", "NOTIMP", "REFUSED", "YXDOMAIN", "YXRRSET", "NXRRSET",
            "NOTAUTH", "NOTZONE",
        ];
        match NAMES.get(usize::from(self.0)) {
            Some(name) => f.write_str(name),
            None => write!(f, "RCODE{}", self.0),
        }
    }
}
