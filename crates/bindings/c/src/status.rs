//! What every function returns.

use std::ffi::{CStr, c_char, c_int};
use std::panic::{AssertUnwindSafe, catch_unwind};

use doubleodd_group::HashError;
use doubleodd_schemes::{DecodeError, Error};

/// `doubleodd_status`. The numbers are released, and never change.
#[repr(C)]
#[derive(Clone, Copy)]
pub enum Status {
    Ok = 0,
    NullPointer = 1,
    MisalignedPointer = 2,
    LengthOverflow = 3,
    WrongLength = 4,
    NonCanonical = 5,
    NotInGroup = 6,
    NeutralKey = 7,
    InvalidSignature = 8,
    Uninitialized = 9,
    EmptyTag = 10,
    NotInvertible = 11,
    UnknownMessageKind = 12,
    OutOfMemory = 13,
    InternalError = 14,
}

const TEXTS: [&CStr; 15] = [
    c"success",
    c"a pointer is null",
    c"a pointer is not aligned for its type",
    c"a length is more than memory can hold",
    c"wrong length: the digest is not of that hash function",
    c"non-canonical: the value is not below the modulus",
    c"not in the group: no element has this encoding",
    c"neutral key: a key may not be the neutral element or 0",
    c"the signature is malformed, or does not match the message and key",
    c"a key or point was wiped or never set, or the key is of another type",
    c"the domain separation tag is empty",
    c"0 has no inverse",
    c"unknown kind of message",
    c"out of memory",
    c"internal error: a point was overwritten, or the library has a fault",
];

pub type Result<T = ()> = std::result::Result<T, Status>;

#[unsafe(export_name = "doubleodd_status_text")]
extern "C" fn status_text(status: c_int) -> *const c_char {
    let text = usize::try_from(status).ok().and_then(|index| TEXTS.get(index));
    text.unwrap_or(&c"unknown status").as_ptr()
}

/// Runs the body of an exported function. No panic crosses the boundary.
#[inline(always)]
pub fn guarded(body: impl FnOnce() -> Result) -> Status {
    let result = catch_unwind(AssertUnwindSafe(body));
    result.unwrap_or(Err(Status::InternalError)).err().unwrap_or(Status::Ok)
}

impl From<DecodeError> for Status {
    fn from(error: DecodeError) -> Self {
        match error {
            DecodeError::WrongLength { .. } => Self::WrongLength,
            DecodeError::NonCanonical => Self::NonCanonical,
            DecodeError::NotInGroup => Self::NotInGroup,
            _ => Self::InternalError,
        }
    }
}

impl From<Error> for Status {
    fn from(error: Error) -> Self {
        match error {
            Error::Decode(error) => error.into(),
            Error::NeutralKey => Self::NeutralKey,
            Error::InvalidSignature => Self::InvalidSignature,
            _ => Self::InternalError,
        }
    }
}

impl From<HashError> for Status {
    fn from(error: HashError) -> Self {
        if error == HashError::EmptyTag { Self::EmptyTag } else { Self::InternalError }
    }
}

/// One count sizes all the slices of a batch.
impl From<doubleodd_group::LengthMismatch> for Status {
    fn from(_: doubleodd_group::LengthMismatch) -> Self {
        Self::InternalError
    }
}
