//! Hexadecimal text: the bytes in order. It is read in either case, with or without `0x`, and written in lower
//! case without.

use doubleodd_field::internal::Bytes;
use doubleodd_group::DecodeError;
use doubleodd_group::internal::parse_hex;

/// The digits may be a secret. So only text that is longer than they are is searched for a prefix, at once.
pub(super) fn parse<T: Bytes>(text: &str) -> Result<T, DecodeError> {
    let after_prefix = |start: usize| {
        // A position counts from the start of the whole text.
        parse_hex(&text[start..]).map_err(|error| match error {
            DecodeError::InvalidHexDigit { position } => {
                DecodeError::InvalidHexDigit { position: start + position }
            }
            DecodeError::HexPrefix => DecodeError::InvalidHexDigit { position: start + 1 },
            other => other,
        })
    };
    if text.len() == 2 * size_of::<T>() + 2 && (text.starts_with("0x") || text.starts_with("0X")) {
        return after_prefix(2);
    }
    match parse_hex(text) {
        // The prefix has the first x.
        Err(DecodeError::HexPrefix) => match text.find(['x', 'X']).map_or(0, |x| x + 1) {
            // Padding may surround the text, but not follow its prefix.
            position if text[position..].starts_with(|first: char| !first.is_ascii_hexdigit()) => {
                Err(DecodeError::InvalidHexDigit { position })
            }
            start => after_prefix(start),
        },
        other => other,
    }
}
