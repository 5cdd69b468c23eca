//! From the bytes of a file to its text.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, Note, Remedy, refuse};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, SHIFT_JIS, WINDOWS_1250, WINDOWS_1252};

/// The text with `\n` or `\r\n` for its line ends. If its encoding is a guess, a note says so.
pub fn decode(
    bytes: &[u8],
    encoding: Option<&str>,
    notes: &mut Vec<Note>,
) -> Result<String, Error> {
    let mut text = match (bytes, encoding) {
        ([b'P', b'K', 3, 4, ..], _) => {
            refuse!("this is a workbook, which this build of Arrivals does not read")
        }
        ([0xd0, 0xcf, 0x11, 0xe0, ..], _) => refuse!(
            "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV without one"
        ),
        ([0x1f, 0x8b, ..], _) => refuse!("this file is compressed; unpack it first"),
        (_, Some(name)) => named(bytes, name)?,
        ([0xef, 0xbb, 0xbf, rest @ ..], _) => narrow(rest, notes)?,
        ([0xff, 0xfe, rest @ ..], _) => wide(rest, u16::from_le_bytes)?,
        ([0xfe, 0xff, rest @ ..], _) => wide(rest, u16::from_be_bytes)?,
        ([1..=255, 0, ..], _) => wide(bytes, u16::from_le_bytes)?,
        ([0, 1..=255, ..], _) => wide(bytes, u16::from_be_bytes)?,
        _ => narrow(bytes, notes)?,
    };
    if text.contains('\0') {
        refuse!("this is not a text file");
    }
    // Old Macs end lines with \r, and DOS ends a file with 0x1a.
    if !text.contains('\n') {
        text = text.replace('\r', "\n");
    }
    text.truncate(text.trim_end_matches('\u{1a}').len());
    Ok(text)
}

/// What stands in the first code fence, on its own lines. A text without one is left as it is.
pub fn unfenced(text: String, notes: &mut Vec<Note>) -> String {
    let is_fence = |line: &str| {
        let language = ["```", "~~~"].iter().find_map(|fence| line.trim().strip_prefix(fence));
        language.is_some_and(|rest| {
            rest.trim().chars().all(|c| c.is_alphanumeric() || "`+-".contains(c))
        })
    };
    let Some(above) = text.lines().take(50).position(is_fence) else { return text };
    let inside: Vec<&str> =
        text.lines().skip(above + 1).take_while(|line| !is_fence(line)).collect();
    let mut around = text.lines().take(above).chain(text.lines().skip(above + inside.len() + 2));
    if around.any(|line| !line.trim().is_empty()) {
        notes.push(Note::new("only the first code fence was read, and not the text around it"));
    }
    "\n".repeat(above + 1) + &inside.join("\n")
}

fn named(bytes: &[u8], name: &str) -> Result<String, Error> {
    // The names that Python and Windows have, where the web has others.
    let label = name.to_lowercase().replace('_', "-");
    let label = match &*label {
        "cp932" => "shift-jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "latin-1" => "latin1",
        "mac-roman" | "macroman" => "macintosh",
        "utf-8-sig" => "utf-8",
        other => other,
    };
    let Some(encoding) = Encoding::for_label_no_replacement(label.as_bytes()) else {
        refuse!(Option: "there is no encoding {}; use a name such as utf-8, windows-1252 or shift_jis", quoted(name));
    };
    let (text, _, has_errors) = encoding.decode(bytes);
    if let Some(at) = text.find('\u{fffd}').filter(|_| has_errors) {
        refuse!(
            "line {}: these bytes are not {}",
            text[..at].matches('\n').count() + 1,
            encoding.name()
        );
    }
    Ok(text.into_owned())
}

fn narrow(bytes: &[u8], notes: &mut Vec<Note>) -> Result<String, Error> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Ok(text.into());
    }
    let letters = |text: &str| text.chars().filter(|c| !c.is_ascii()).count();
    let sound: usize = bytes.utf8_chunks().map(|chunk| letters(chunk.valid())).sum();
    if sound > 2 * bytes.utf8_chunks().count() {
        return named(bytes, "utf-8");
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let foreign_lines =
        bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    foreign_lines
        .take(2000)
        .for_each(|line| _ = detector.feed(&line[..line.len().min(10_000)], false));
    let detected = detector.guess(None, Utf8Detection::Deny);
    let (taken, other) = if looks_western(bytes) {
        (WINDOWS_1252, detected)
    } else if detected == ISO_8859_2 && has_only_letters(bytes, WINDOWS_1250) {
        // The two differ in a few letters, and spreadsheets write this one.
        (WINDOWS_1250, detected)
    } else if detected != WINDOWS_1252
        && !has_only_letters(bytes, detected)
        && has_only_letters(bytes, SHIFT_JIS)
    {
        (SHIFT_JIS, detected)
    } else {
        (detected, WINDOWS_1252)
    };
    let name = taken.name().replace("windows", "Windows");
    let note = Note::new(format!(
        "the file is not UTF-8, so it was read as {name}; check the names with accents"
    ));
    notes.push(if other == taken {
        note
    } else {
        note.hint("if they are wrong", Remedy::Encoding(other.name()))
    });
    named(bytes, taken.name())
}

fn has_only_letters(bytes: &[u8], encoding: &'static Encoding) -> bool {
    encoding.decode_without_bom_handling(bytes).0.chars().all(|c| c.is_ascii() || c.is_alphabetic())
}

/// A few accents are too little for the detector. They are taken for the commonest code page if,
/// read in it, they are letters or currency signs that stand among plain ones.
fn looks_western(bytes: &[u8]) -> bool {
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let accents: Vec<char> = text.chars().filter(|c| !c.is_ascii()).take(5).collect();
    accents.len() < 5
        && accents.iter().all(|&c| ('À'..='ÿ').contains(&c) || "€£–’".contains(c))
        && !bytes.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()))
}

fn wide(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, odd) = bytes.as_chunks();
    let text: Result<String, _> = char::decode_utf16(pairs.iter().copied().map(unit)).collect();
    let text = text.ok().filter(|_| odd.is_empty());
    text.ok_or_else(|| Error::new("the file starts like UTF-16 text but is not; save it as UTF-8"))
}
