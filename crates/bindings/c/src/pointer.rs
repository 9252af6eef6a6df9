//! The caller's pointers.
//!
//! Only C can make an [`In`] or an [`Out`], and the header's contract is their invariant: unless it is null, a pointer is to
//! as many values as its count says, which no other thread writes during the call. An output may overlap an input. So a
//! function uses no reference from an `In` once it has begun to write, and passes none to a function that writes.

use std::mem::MaybeUninit;

use zeroize::Zeroize;

use crate::scratch::collect;
use crate::status::{Result, Status};

/// A `const T *`. T is bytes, words, pointers or a point, so any bits are one.
#[repr(transparent)]
pub struct In<T>(*const T);

/// A `T *`, to memory that may be uninitialized.
#[repr(transparent)]
pub struct Out<T>(*mut T);

/// Whether `count` values can lie there. With none, any pointer does.
fn check<T>(pointer: *const T, count: usize) -> Result {
    let bytes = count.checked_mul(size_of::<T>()).filter(|&bytes| bytes <= isize::MAX as usize);
    match bytes.and_then(|bytes| pointer.addr().checked_add(bytes)) {
        _ if count == 0 => Ok(()),
        _ if pointer.is_null() => Err(Status::NullPointer),
        _ if !pointer.is_aligned() => Err(Status::MisalignedPointer),
        None => Err(Status::LengthOverflow),
        Some(_) => Ok(()),
    }
}

impl<T> In<T> {
    pub fn get(&self) -> Result<&T> {
        Ok(&self.slice(1)?[0])
    }

    pub fn slice(&self, count: usize) -> Result<&[T]> {
        check(self.0, count)?;
        // SAFETY: the pointer is aligned and not null, and the size fits. The rest is the invariant.
        Ok(if count == 0 { &[] } else { unsafe { std::slice::from_raw_parts(self.0, count) } })
    }
}

impl In<In<u8>> {
    /// Strings, from a pointer and a length for each.
    pub fn strings(&self, lengths: &In<usize>, count: usize) -> Result<Vec<&[u8]>> {
        let strings = self.slice(count)?.iter().zip(lengths.slice(count)?);
        collect(strings.map(|(string, &length)| string.slice(length)))
    }
}

impl<G: doubleodd_group::GroupParameters, E, B> In<doubleodd_group::Point<G, E, B>> {
    /// Refuses a point of all zeros, which would equal every other. No element is all zeros, so that branch reveals nothing.
    pub fn points(&self, count: usize) -> Result<&[doubleodd_group::Point<G, E, B>]> {
        let (points, words) =
            (self.slice(count)?, size_of::<doubleodd_group::Point<G, E, B>>() / 8);
        for point in points {
            // SAFETY: a point is that many aligned words, with no padding: `group/mod.rs` asserts its size.
            let words =
                unsafe { std::slice::from_raw_parts((&raw const *point).cast::<u64>(), words) };
            if std::hint::black_box(words.iter().fold(0, |bits, word| bits | word)) == 0 {
                return Err(Status::Uninitialized);
            }
        }
        Ok(points)
    }

    pub fn point(&self) -> Result<&doubleodd_group::Point<G, E, B>> {
        Ok(&self.points(1)?[0])
    }
}

impl<T: Copy> Out<T> {
    pub fn set(&self, value: &T) -> Result {
        self.set_all(std::slice::from_ref(value))
    }

    pub fn set_all(&self, values: &[T]) -> Result {
        self.memory(values.len(), |memory| _ = memory.write_copy_of_slice(values))
    }

    /// Writes a secret, and wipes the copy that it was given.
    pub fn set_secret(&self, value: &mut (impl Zeroize + std::borrow::Borrow<T>)) -> Result {
        let result = self.set((*value).borrow());
        value.zeroize();
        result
    }

    pub fn wipe(&self, count: usize) -> Result {
        self.memory(count, Zeroize::zeroize)
    }

    pub fn memory(&self, count: usize, write: impl FnOnce(&mut [MaybeUninit<T>])) -> Result {
        check(self.0, count)?;
        if count > 0 {
            // SAFETY: the pointer is aligned and not null, and the size fits. By the invariant, the memory is writable
            // and no other reference to it is in use.
            write(unsafe { std::slice::from_raw_parts_mut(self.0.cast(), count) });
        }
        Ok(())
    }
}
