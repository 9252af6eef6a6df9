//! `doubleodd_message_kind`: how data becomes a message.

use std::ffi::c_int;

use doubleodd_schemes::HashAlgorithm::{self, *};
use doubleodd_schemes::Message;

use crate::status::{Result, Status};

pub const DEFAULT: c_int = 0;
const RAW: c_int = 1;
/// The kinds from 2 on. Their order is released, and never changes.
const DIGESTS: [HashAlgorithm; 13] = [
    Sha224, Sha256, Sha384, Sha512, Sha512_224, Sha512_256, Sha3_224, Sha3_256, Sha3_384, Sha3_512,
    Blake2s, Blake2b, Blake3,
];

pub fn message(kind: c_int, data: &[u8], default: fn(&[u8]) -> Message) -> Result<Message<'_>> {
    match kind {
        DEFAULT => Ok(default(data)),
        RAW => Ok(Message::raw(data)),
        2..15 => Ok(Message::prehashed(DIGESTS[kind as usize - 2], data)?),
        _ => Err(Status::UnknownMessageKind),
    }
}
