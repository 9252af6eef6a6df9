//! What a register holds, in a block of assembly.

use crate::logic::Integer;

/// A general register, or one lane of a vector register.
#[derive(Clone, Copy)]
pub struct Word(pub(super) Integer);

impl Word {
    pub fn new(value: Integer) -> Self {
        Self(value)
    }

    pub fn value(self) -> Integer {
        self.0
    }
}

impl From<u8> for Word {
    fn from(value: u8) -> Self {
        Self(Integer::constant(value))
    }
}
