//! The flags of a message's header (RFC 1035, section 4.1.1; RFC 4035, section 3.2).

pub(crate) const RESPONSE: u16 = 0x8000;
pub(crate) const OPCODE: u16 = 0x7800;
pub(crate) const AUTHORITATIVE: u16 = 0x0400;
pub(crate) const TRUNCATED: u16 = 0x0200;
pub(crate) const RECURSION_DESIRED: u16 = 0x0100;
pub(crate) const RECURSION_AVAILABLE: u16 = 0x0080;
pub(crate) const AUTHENTIC_DATA: u16 = 0x0020;
pub(crate) const CHECKING_DISABLED: u16 = 0x0010;
pub(crate) const RCODE: u16 = 0x000F;

/// As `dig` names them.
pub(crate) const NAMES: [(u16, &str); 7] = [
    (RESPONSE, "qr"),
    (AUTHORITATIVE, "aa"),
    (TRUNCATED, "tc"),
    (RECURSION_DESIRED, "rd"),
    (RECURSION_AVAILABLE, "ra"),
    (AUTHENTIC_DATA, "ad"),
    (CHECKING_DISABLED, "cd"),
];
