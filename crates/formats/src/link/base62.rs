//! Bytes as letters and digits only, because chat apps drop a trailing `_` or `-` from a link.
//! Every 8 bytes become 11 characters, which keeps the work linear.

const ALPHABET: &[u8; 62] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/// How many characters stand for a block of 0 to 8 bytes.
const WIDTHS: [usize; 9] = [0, 2, 3, 5, 6, 7, 9, 10, 11];

/// Each block is a little-endian number, and its digits are written with the lowest first.
pub fn encode(bytes: &[u8]) -> String {
    let mut text = String::new();
    for block in bytes.chunks(8) {
        let mut number = block.iter().rfold(0, |number, &byte| number << 8 | u64::from(byte));
        for _ in 0..WIDTHS[block.len()] {
            text.push(ALPHABET[(number % 62) as usize].into());
            number /= 62;
        }
    }
    text
}

/// `None` unless the text is exactly what [`encode`] writes for some bytes.
pub fn decode(text: &str) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    for block in text.as_bytes().chunks(11) {
        let length = WIDTHS.iter().position(|&width| width == block.len())?;
        let mut number = 0_u128;
        for character in block.iter().rev() {
            let digit = ALPHABET.iter().position(|known| known == character)?;
            number = number * 62 + digit as u128;
        }
        if number >> (8 * length) != 0 {
            return None;
        }
        bytes.extend(&number.to_le_bytes()[..length]);
    }
    Some(bytes)
}
