//! Keys in the caller's memory.

use std::any::TypeId;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::marker::PhantomData;

use crate::pointer::{In, Out};
use crate::status::{Result, Status};

/// An opaque key of the header: 320 bytes. The tag says that the words hold a K.
#[repr(C)]
pub struct Key<K> {
    tag: u64,
    words: [u64; 39],
    held: PhantomData<fn() -> K>,
}

impl<K> Clone for Key<K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Key<K> {}

/// A value other than 0 that differs between types. A key is never stored, so it need not last beyond this build.
fn tag<K: 'static>() -> u64 {
    const { assert!(size_of::<K>() <= 8 * 39 && align_of::<K>() <= align_of::<u64>()) };
    let mut hasher = DefaultHasher::new();
    TypeId::of::<K>().hash(&mut hasher);
    hasher.finish() | 1
}

impl<K: 'static> In<Key<K>> {
    pub fn key(&self) -> Result<&K> {
        let stored = self.get()?;
        if stored.tag != tag::<K>() {
            return Err(Status::Uninitialized);
        }
        // SAFETY: a K fits the words, as `tag` asserts. By the tag, `store` wrote one there.
        Ok(unsafe { &*stored.words.as_ptr().cast() })
    }
}

impl<K: 'static> Out<Key<K>> {
    /// Copies a key straight to the caller. It is borrowed so that it never moves, and its drop wipes our only copy.
    pub fn store(&self, key: &K) -> Result {
        self.memory(1, |memory| {
            let stored =
                memory[0].write(Key { tag: tag::<K>(), words: [0; 39], held: PhantomData });
            // SAFETY: a K fits the words, as `tag` asserts. A key owns no other memory, so a copy of its bytes is a key.
            unsafe { stored.words.as_mut_ptr().cast::<K>().copy_from_nonoverlapping(key, 1) }
        })
    }

    /// [`store`](Self::store), for what a decoder returned.
    pub fn store_decoded(&self, key: &std::result::Result<K, doubleodd_schemes::Error>) -> Result {
        self.store(key.as_ref().map_err(|&error| error)?)
    }
}
