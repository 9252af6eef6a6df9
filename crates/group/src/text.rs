//! Hexadecimal text. The digits convert in constant time; the white space around them does not.

use core::fmt;

use doubleodd_field::internal::Bytes;

use crate::DecodeError;

/// Writes bytes in lower case, first byte first.
pub fn write_hex(bytes: &[u8], formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    bytes.chunks(32).try_for_each(|chunk| {
        formatter
            .write_str(base16ct::lower::encode_str(chunk, &mut [0; 64]).map_err(|_| fmt::Error)?)
    })
}

/// Reads digits of either case. White space and byte-order marks may surround them.
pub fn parse_hex<B: Bytes>(text: &str) -> Result<B, DecodeError> {
    let is_padding = |character: char| character.is_whitespace() || character == '\u{feff}';
    let start = text.len() - text.trim_start_matches(is_padding).len();
    let digits = text.trim_matches(is_padding);

    let mut bytes = B::ZERO;
    let expected = bytes.as_ref().len();
    if digits.len() == 2 * expected && base16ct::mixed::decode(digits, bytes.as_mut()).is_ok() {
        return Ok(bytes);
    }
    Err(if digits.starts_with("0x") || digits.starts_with("0X") {
        DecodeError::HexPrefix
    } else if let Some(offset) = digits.find(|character: char| !character.is_ascii_hexdigit()) {
        DecodeError::InvalidHexDigit { position: start + offset }
    } else if digits.len() % 2 == 1 {
        DecodeError::OddDigitCount { found: digits.len() }
    } else {
        DecodeError::WrongLength { expected, found: digits.len() / 2 }
    })
}
