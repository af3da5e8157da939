//! Why a check gave no report.

mod zone_source;

use std::fmt::{self, Display};

pub use zone_source::ZoneSource;

use crate::Language;
use crate::binary::Binary;
use crate::dns::{Name, NameError};
use crate::printable::printable;

/// `Display` is English; [`Error::message`] is any language. Both are one line.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Error {
    NoInput,
    BadName {
        text: String,
        cause: NameError,
    },
    BadCharacter {
        text: String,
        character: char,
    },
    BadInternationalName {
        text: String,
    },
    /// A slip of the keyboard.
    DidYouMean {
        text: String,
        meant: String,
    },
    /// In a list.
    SpaceInName {
        text: String,
    },
    /// The run of a list stopped before this entry had a result.
    NotTested {
        name: Name,
    },
    /// Text that is in no known format, and is not plainly a list. The line is one that shows it.
    NotPlainList {
        line: usize,
    },
    /// A file of reports ends in the middle of one.
    CutShort,
    /// In a resolver's log.
    NoFailedLookups,
    LogAsZone,
    BadType {
        text: String,
    },
    BadServer {
        text: String,
    },
    /// The name exists neither in lower case nor as typed. `zone` is the one that says so.
    Absent {
        name: Name,
        zone: Name,
    },
    /// The same from a forwarder or a resolver that the user named, which does not show that the name is absent.
    Denied {
        name: Name,
    },
    /// A server that is given with a scheme, such as `tls://`.
    EncryptedServer {
        text: String,
    },
    OutsideZone {
        name: Name,
        zone: Name,
    },
    FileTooLarge {
        limit: usize,
    },
    AtLine {
        line: usize,
        cause: Box<Error>,
    },
    /// In an included file, or in a workbook's sheet.
    InFile {
        name: String,
        cause: Box<Error>,
    },
    CannotRead {
        reason: String,
    },
    NotAFile,
    NotText {
        kind: Binary,
    },
    Directive {
        text: String,
    },
    /// In a zone file.
    UnknownType {
        text: String,
    },
    NoOwner,
    BadGenerate,
    TooManyGenerated {
        limit: usize,
    },
    IncludeLoop {
        path: String,
    },
    TooManyIncludes {
        depth: usize,
        count: usize,
    },
    /// With what it includes and generates.
    ZoneTooLarge {
        limit: usize,
    },
    TooManyRecords {
        limit: usize,
    },
    TooMuchToCheck {
        names: usize,
        addresses: usize,
        limit: usize,
    },
    ReportTooLarge {
        bytes: usize,
        limit: usize,
    },
    TooMuchToShare {
        names: usize,
        addresses: usize,
        limit: usize,
    },
    /// Most of its lines cannot be read.
    NotAZoneFile {
        first: Box<Error>,
    },
    /// JSON that is not Route 53's.
    BadExport {
        reason: String,
    },
    TruncatedExport,
    /// Given as a zone file.
    OtherSource {
        source: ZoneSource,
    },
    /// Given as a list.
    NotAList {
        source: ZoneSource,
    },
    UnknownStructure {
        syntax: &'static str,
    },
    RecordsAsList,
    ConfigurationAsZone,
    BadConfiguration,
    ConfigurationTooDeep {
        depth: usize,
        count: usize,
    },
    IncludeNotFollowed {
        path: String,
    },
    /// In a nameserver's configuration.
    NoZones,
    BadJson {
        reason: String,
    },
    UnclearField {
        fields: Vec<String>,
    },
    /// Records in a table whose header is missing or not known.
    UnknownTable,
    BadRow,
    DeletedRecord,
    BadWorkbook {
        reason: String,
    },
    WorkbookTooLarge {
        limit: usize,
        cells: usize,
    },
    TooManyEntries {
        limit: usize,
    },
    EmptyCell,
    /// On the command line, beside the domain or the list.
    ExtraWord {
        text: String,
    },
    Unbalanced,
    IncompleteRecord,
    NoRecords,
    NoDomains,
    LoneWord {
        text: String,
    },
    AmbiguousColumn {
        columns: Vec<String>,
    },
    NoSuchColumn {
        text: String,
    },
    BadReport {
        reason: String,
    },
    /// A report in a format that cannot be read back.
    NotJson,
    NewerReport {
        schema: u32,
    },
    TokenNeeded,
    RelayRefused {
        status: u16,
        reason: String,
    },
    RelayUnreachable {
        url: String,
        reason: String,
    },
    NotARelay {
        url: String,
    },
    RelayBusy,
    /// It took a request, and then sent nothing.
    RelaySilent {
        url: String,
    },
    /// This machine is out of sockets or the like.
    CannotSend {
        reason: String,
    },
}

impl Error {
    pub fn message(&self, language: Language) -> String {
        let say = |id: &str, variables: &[(&str, &dyn Display)]| language.format(&format!("error-{id}"), variables);
        let about = |id, text: &str| say(id, &[("text", &excerpt(text))]);
        let message = match self {
            Self::NoInput => say("no-input", &[]),
            Self::BadName { text, cause } => match cause {
                NameError::EmptyLabel => about("empty-label", text),
                NameError::LongLabel(octets) => say("long-label", &[("text", &excerpt(text)), ("octets", octets)]),
                NameError::LongName(octets) => say("long-name", &[("text", &excerpt(text)), ("octets", octets)]),
                NameError::BadEscape(escape) => say("bad-escape", &[("text", &excerpt(text)), ("escape", escape)]),
            },
            Self::BadCharacter { text, character } => {
                let escape = format!("\\{:03}", u32::from(*character));
                say("bad-character", &[("text", &excerpt(text)), ("character", character), ("escape", &escape)])
            }
            Self::BadInternationalName { text } => about("bad-international-name", text),
            Self::DidYouMean { text, meant } => {
                say("did-you-mean", &[("text", &excerpt(text)), ("meant", &excerpt(meant))])
            }
            Self::SpaceInName { text } => about("space-in-name", text),
            Self::NotTested { name } => say("not-tested", &[("name", name)]),
            Self::NotPlainList { line } => say("not-plain-list", &[("line", line)]),
            Self::NoFailedLookups => say("no-failed-lookups", &[]),
            Self::CutShort => say("cut-short", &[]),
            Self::LogAsZone => say("log-as-zone", &[]),
            Self::BadType { text } => about("bad-type", text),
            Self::BadServer { text } => about("bad-server", text),
            Self::EncryptedServer { text } => about("encrypted-server", text),
            Self::Absent { name, .. } | Self::Denied { name } if is_multicast(name) => {
                say("multicast", &[("name", name)])
            }
            Self::Denied { name } => say("denied", &[("name", name)]),
            Self::Absent { name, zone } if zone.depth() == 0 => say("absent-from-root", &[("name", name)]),
            Self::Absent { name, zone } => say("absent", &[("name", name), ("zone", zone)]),
            Self::OutsideZone { name, zone } => say("outside-zone", &[("name", name), ("zone", zone)]),
            Self::FileTooLarge { limit } => say("file-too-large", &[("megabytes", &(limit >> 20))]),
            Self::AtLine { line, cause } => say("at-line", &[("line", line), ("cause", &cause.message(language))]),
            Self::InFile { name, cause } => say("in-file", &[("name", name), ("cause", &cause.message(language))]),
            Self::CannotRead { reason } => reason.clone(),
            Self::NotAFile => say("not-a-file", &[]),
            Self::NotText { kind } => match kind {
                Binary::Compressed(command) => say("not-text.compressed", &[("command", command)]),
                Binary::Workbook => say("not-text.workbook", &[]),
                Binary::OldOffice => say("not-text.old-office", &[]),
                Binary::Pdf => say("not-text.pdf", &[]),
                Binary::Image => say("not-text.image", &[]),
                Binary::RawZone => say("not-text.raw-zone", &[]),
                Binary::Unknown => say("not-text", &[]),
            },
            Self::Directive { text } => about("directive", text),
            Self::UnknownType { text } => about("unknown-type", text),
            Self::NoOwner => say("no-owner", &[]),
            Self::BadGenerate => say("bad-generate", &[]),
            Self::TooManyGenerated { limit } => say("too-many-generated", &[("limit", limit)]),
            Self::IncludeLoop { path } => about("include-loop", path),
            Self::TooManyIncludes { depth, count } => say("too-many-includes", &[("depth", depth), ("files", count)]),
            Self::ZoneTooLarge { limit } => say("zone-too-large", &[("megabytes", &(limit >> 20))]),
            Self::TooManyRecords { limit } => say("too-many-records", &[("limit", limit)]),
            Self::TooMuchToCheck { names, addresses, limit } => {
                say("too-much-to-check", &[("names", names), ("count", addresses), ("limit", limit)])
            }
            Self::ReportTooLarge { bytes, limit } => {
                say("report-too-large", &[("size", &bytes.div_ceil(1 << 20)), ("megabytes", &(limit >> 20))])
            }
            Self::TooMuchToShare { names, addresses, limit } => {
                say("too-much-to-share", &[("names", names), ("count", addresses), ("limit", limit)])
            }
            Self::NotAZoneFile { first } => say("not-a-zone-file", &[("cause", &first.message(language))]),
            Self::BadExport { reason } => say("bad-export", &[("reason", &excerpt(reason))]),
            Self::TruncatedExport => say("truncated-export", &[]),
            Self::OtherSource { source } => {
                let (id, command) = source.way_to_master_file();
                let advice = say(id, &[("command", &command)]);
                say("other-source", &[("source", &source.name()), ("advice", &advice)])
            }
            Self::NotAList { source } => say("not-a-list", &[("source", &source.name())]),
            Self::UnknownStructure { syntax } => say("unknown-structure", &[("syntax", syntax)]),
            Self::RecordsAsList => say("records-as-list", &[]),
            Self::ConfigurationAsZone => say("configuration-as-zone", &[]),
            Self::BadConfiguration => say("bad-configuration", &[]),
            Self::ConfigurationTooDeep { depth, count } => {
                say("configuration-too-deep", &[("depth", depth), ("files", count)])
            }
            Self::IncludeNotFollowed { path } => about("include-not-followed", path),
            Self::NoZones => say("no-zones", &[]),
            Self::BadJson { reason } => say("bad-json", &[("reason", &excerpt(reason))]),
            Self::UnclearField { fields } => say("unclear-field", &[("fields", &excerpt(&fields.join(", ")))]),
            Self::UnknownTable => say("unknown-table", &[]),
            Self::BadRow => say("bad-row", &[]),
            Self::DeletedRecord => say("deleted-record", &[]),
            Self::BadWorkbook { reason } => say("bad-workbook", &[("reason", &excerpt(reason))]),
            Self::WorkbookTooLarge { limit, cells } => {
                say("workbook-too-large", &[("megabytes", &(limit >> 20)), ("cells", cells)])
            }
            Self::TooManyEntries { limit } => say("too-many-entries", &[("limit", limit)]),
            Self::EmptyCell => say("empty-cell", &[]),
            Self::ExtraWord { text } => about("extra-word", text),
            Self::Unbalanced => say("unbalanced", &[]),
            Self::IncompleteRecord => say("incomplete-record", &[]),
            Self::NoRecords => say("no-records", &[]),
            Self::LoneWord { text } => about("lone-word", text),
            Self::NoDomains => say("no-domains", &[]),
            Self::AmbiguousColumn { columns } => say("ambiguous-column", &[("columns", &columns.join(", "))]),
            Self::NoSuchColumn { text } => about("no-such-column", text),
            Self::BadReport { reason } => say("bad-report", &[("reason", &excerpt(reason))]),
            Self::NotJson => say("not-json", &[]),
            Self::NewerReport { schema } => say("newer-report", &[("schema", schema)]),
            Self::TokenNeeded => say("token-needed", &[]),
            Self::RelayRefused { status, reason } => say("relay-refused", &[("status", status), ("reason", reason)]),
            Self::RelayUnreachable { url, reason } => say("relay-unreachable", &[("url", url), ("reason", reason)]),
            Self::NotARelay { url } => say("not-a-relay", &[("url", url)]),
            Self::RelayBusy => say("relay-busy", &[]),
            Self::RelaySilent { url } => say("relay-silent", &[("url", url)]),
            Self::CannotSend { reason } => say("cannot-send", &[("reason", reason)]),
        };
        printable(&message)
    }

    /// Whether the relay or this machine failed us, and not the user's input.
    pub fn is_transport_fault(&self) -> bool {
        matches!(
            self,
            Self::RelayRefused { .. }
                | Self::RelayUnreachable { .. }
                | Self::NotARelay { .. }
                | Self::RelayBusy
                | Self::RelaySilent { .. }
                | Self::ReportTooLarge { .. }
                | Self::CannotSend { .. }
        )
    }

    /// Whether every other zone of a list would meet the same.
    pub fn affects_every_check(&self) -> bool {
        self.is_transport_fault() || matches!(self, Self::TokenNeeded)
    }

    /// The user's text that the message is about, if any.
    pub(crate) fn quoted_text(&self) -> String {
        match self {
            Self::BadName { text, .. }
            | Self::BadCharacter { text, .. }
            | Self::BadInternationalName { text }
            | Self::DidYouMean { text, .. }
            | Self::SpaceInName { text }
            | Self::LoneWord { text } => excerpt(text),
            _ => String::new(),
        }
    }

    pub(crate) fn in_file(self, name: &str) -> Error {
        Self::InFile { name: name.into(), cause: Box::new(self) }
    }

    pub(crate) fn at_line(self, line: usize) -> Error {
        Self::AtLine { line, cause: Box::new(self) }
    }
}

/// Devices answer for `.local` themselves (RFC 6762).
fn is_multicast(name: &Name) -> bool {
    name.labels().last().is_some_and(|label| label.eq_ignore_ascii_case(b"local"))
}

pub(crate) fn excerpt(text: &str) -> String {
    const MOST: usize = 100;
    text.char_indices().nth(MOST).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Language::default()))
    }
}

impl std::error::Error for Error {}
