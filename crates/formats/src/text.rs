//! From the bytes of a file to its text.

use arrivals_engine::words::quoted;
use arrivals_engine::{Error, Note, Remedy, refuse};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, ISO_8859_2, SHIFT_JIS, WINDOWS_1250, WINDOWS_1252};

/// A code fence is looked for in this many lines, which leaves room for a chat's opening words.
const FENCE_WITHIN: usize = 50;
/// The detector is shown only so many lines, and so much of each, which bounds its time.
const MOST_DETECTED_LINES: usize = 2000;
const MOST_DETECTED_BYTES_OF_LINE: usize = 10_000;
/// With fewer characters beyond ASCII than this, the detector has too little to go on.
const ENOUGH_TO_DETECT: usize = 5;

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
        (_, Some(name)) => decode_named(bytes, name)?,
        // A byte order mark names the encoding.
        ([0xef, 0xbb, 0xbf, rest @ ..], _) => decode_utf8_or_legacy(rest, notes)?,
        ([0xff, 0xfe, rest @ ..], _) => decode_utf16(rest, u16::from_le_bytes)?,
        ([0xfe, 0xff, rest @ ..], _) => decode_utf16(rest, u16::from_be_bytes)?,
        // Without a mark, UTF-16 shows in the zero byte of its first character.
        ([1..=255, 0, ..], _) => decode_utf16(bytes, u16::from_le_bytes)?,
        ([0, 1..=255, ..], _) => decode_utf16(bytes, u16::from_be_bytes)?,
        _ => decode_utf8_or_legacy(bytes, notes)?,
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

/// What stands in the first code fence. Blank lines replace those above it, so that errors keep
/// their line numbers. A text without a fence is left as it is.
pub fn unfenced(text: String, notes: &mut Vec<Note>) -> String {
    let is_fence = |line: &str| {
        let language = ["```", "~~~"].iter().find_map(|fence| line.trim().strip_prefix(fence));
        language.is_some_and(|rest| {
            rest.trim().chars().all(|c| c.is_alphanumeric() || "`+-".contains(c))
        })
    };
    let Some(above) = text.lines().take(FENCE_WITHIN).position(is_fence) else { return text };
    let inside: Vec<&str> =
        text.lines().skip(above + 1).take_while(|line| !is_fence(line)).collect();
    let mut around = text.lines().take(above).chain(text.lines().skip(above + inside.len() + 2));
    if around.any(|line| !line.trim().is_empty()) {
        notes.push(Note::new("only the first code fence was read, and not the text around it"));
    }
    "\n".repeat(above + 1) + &inside.join("\n")
}

fn decode_named(bytes: &[u8], name: &str) -> Result<String, Error> {
    // Python and Windows have some names that the web's Encoding Standard lacks.
    let label = name.to_lowercase().replace('_', "-");
    let label = match &*label {
        "cp932" => "shift-jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "latin-1" => "latin1",
        "mac-roman" | "macroman" => "macintosh",
        "utf-8-sig" => "utf-8",
        label => label,
    };
    let Some(encoding) = Encoding::for_label_no_replacement(label.as_bytes()) else {
        refuse!(Option: "there is no encoding {}; use a name such as utf-8, windows-1252 or shift_jis", quoted(name));
    };
    let (text, _, has_errors) = encoding.decode(bytes);
    if has_errors && let Some(first_error) = text.find(char::REPLACEMENT_CHARACTER) {
        let line = text[..first_error].matches('\n').count() + 1;
        refuse!("line {line}: these bytes are not {}", encoding.name());
    }
    Ok(text.into_owned())
}

fn decode_utf8_or_legacy(bytes: &[u8], notes: &mut Vec<Note>) -> Result<String, Error> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return Ok(text.into());
    }
    if is_damaged_utf8(bytes) {
        // This fails, and names the line of the damage.
        return decode_named(bytes, "utf-8");
    }
    let Guess { best, second } = guess_legacy(bytes);
    let name = best.name().replace("windows", "Windows");
    let mut note = Note::new(format!(
        "the file is not UTF-8, so it was read as {name}; check the names with accents"
    ));
    if second != best {
        note = note.hint("if they are wrong", Remedy::Encoding(second.name()));
    }
    notes.push(note);
    decode_named(bytes, best.name())
}

/// Legacy text is seldom valid UTF-8 by chance. So bytes with more than two sound characters beyond
/// ASCII for each fault were meant as UTF-8.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let beyond_ascii = |text: &str| text.chars().filter(|c| !c.is_ascii()).count();
    let sound: usize = bytes.utf8_chunks().map(|chunk| beyond_ascii(chunk.valid())).sum();
    sound > 2 * bytes.utf8_chunks().count()
}

/// The encoding to read a text in, and the one to offer in a hint. They may be the same.
struct Guess {
    best: &'static Encoding,
    second: &'static Encoding,
}

fn guess_legacy(bytes: &[u8]) -> Guess {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let telling_lines =
        bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    for line in telling_lines.take(MOST_DETECTED_LINES) {
        detector.feed(&line[..line.len().min(MOST_DETECTED_BYTES_OF_LINE)], false);
    }
    let detected = detector.guess(None, Utf8Detection::Deny);
    if looks_western(bytes) {
        Guess { best: WINDOWS_1252, second: detected }
    } else if detected == ISO_8859_2 && has_only_letters(bytes, WINDOWS_1250) {
        // The two differ in only a few letters, and spreadsheets write Windows-1250.
        Guess { best: WINDOWS_1250, second: detected }
    } else if detected != WINDOWS_1252
        && !has_only_letters(bytes, detected)
        && has_only_letters(bytes, SHIFT_JIS)
    {
        Guess { best: SHIFT_JIS, second: detected }
    } else {
        Guess { best: detected, second: WINDOWS_1252 }
    }
}

/// Whether, in this encoding, every character beyond ASCII is a letter.
fn has_only_letters(bytes: &[u8], encoding: &'static Encoding) -> bool {
    let (text, _) = encoding.decode_without_bom_handling(bytes);
    text.chars().all(|c| c.is_ascii() || c.is_alphabetic())
}

/// A few accents are too little for the detector. They are taken for the commonest code page if,
/// read in it, they are letters or currency signs that stand among plain ones.
fn looks_western(bytes: &[u8]) -> bool {
    let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
    let accents: Vec<char> =
        text.chars().filter(|c| !c.is_ascii()).take(ENOUGH_TO_DETECT).collect();
    accents.len() < ENOUGH_TO_DETECT
        && accents.iter().all(|&c| ('À'..='ÿ').contains(&c) || "€£–’".contains(c))
        && !bytes.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()))
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, odd_byte) = bytes.as_chunks();
    match char::decode_utf16(pairs.iter().copied().map(unit)).collect() {
        Ok(text) if odd_byte.is_empty() => Ok(text),
        _ => refuse!("the file starts like UTF-16 text but is not; save it as UTF-8"),
    }
}
