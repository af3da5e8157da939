//! Files that are not text, told by how they begin.

/// What a file is, when it is not text.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Binary {
    /// With the command that writes its content to standard output.
    Compressed(&'static str),
    /// Excel's .xlsx, or OpenDocument's .ods.
    Workbook,
    /// The format of Office before 2007, which also wraps a workbook that has a password.
    OldOffice,
    Pdf,
    Image,
    /// BIND's `raw` format.
    RawZone,
    Unknown,
}

/// How much of a file is looked at.
const START: usize = 4096;

impl Binary {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let start = &bytes[..bytes.len().min(START)];
        Some(match start {
            [0x1F, 0x8B | 0x9D, ..] => Self::Compressed("gzip -dc"),
            [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', ..] => Self::Compressed("bzip2 -dc"),
            [0xFD, b'7', b'z', b'X', b'Z', ..] => Self::Compressed("xz -dc"),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => Self::Compressed("zstd -dc"),
            [0x04, 0x22, 0x4D, 0x18, ..] => Self::Compressed("lz4 -dc"),
            [b'7', b'z', 0xBC, 0xAF, ..] => Self::Compressed("7z e -so"),
            [b'R', b'a', b'r', b'!', 0x1A, ..] => Self::Compressed("unrar p -inul"),
            [b'P', b'K', 3, 4, ..] => {
                let has = |part: &[u8]| bytes.windows(part.len()).any(|window| window == part);
                if has(b"xl/workbook.xml") || has(b"opendocument.spreadsheet") {
                    Self::Workbook
                } else if has(b"[Content_Types].xml") || has(b"opendocument.") || has(b"Index/Document.iwa") {
                    Self::Unknown
                } else {
                    Self::Compressed("unzip -p")
                }
            }
            _ if start.get(257..262) == Some(b"ustar") && start.contains(&0) => Self::Compressed("tar -xOf"),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Self::OldOffice,
            [b'%', b'P', b'D', b'F', b'-', ..] => Self::Pdf,
            [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, 0xFF, ..] => Self::Image,
            [0, 0, 0, 2, 0, 0, 0, 0 | 1, ..] => Self::RawZone,
            _ => return None,
        })
    }

    /// For what was decoded as text: a format that is known, or text that is full of control characters.
    pub(crate) fn of_decoded(text: &[u8]) -> Option<Self> {
        let start = &text[..text.len().min(START)];
        let controls = start.iter().filter(|octet| matches!(octet, 0..=8 | 14..=25 | 28..=31)).count();
        // A stray one spoils only its own line.
        Self::of(text).or((controls > 2 && 25 * controls > start.len()).then_some(Self::Unknown))
    }
}
