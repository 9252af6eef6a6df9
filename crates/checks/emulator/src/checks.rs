//! The operations on secrets, for a host that traces them; and the vectors.
#![no_std]
#![no_main]

extern crate alloc;

mod runtime;
mod vectors;

use alloc::vec::Vec;
use core::alloc::{GlobalAlloc, Layout};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use doubleodd_operations::{List, Operation, Prepared, Reveals, Secrets, planted};
use doubleodd_schemes::backend::{Auto, Bigint, Portable32, Portable64};

const HEAP_BYTES: usize = 4 << 20;

/// It never frees, but starts again for each task, so that every run has the same addresses.
struct Bump(AtomicUsize);

#[global_allocator]
static ALLOCATOR: Bump = Bump(AtomicUsize::new(0));

// SAFETY: there is one thread, and each block is a fresh, aligned part of the heap. `run` starts again
// only once it has dropped or forgotten every block.
unsafe impl GlobalAlloc for Bump {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        static mut HEAP: [u8; HEAP_BYTES] = [0; _];
        let heap = (&raw mut HEAP).cast::<u8>();
        let start =
            (heap as usize + self.0.load(Relaxed)).next_multiple_of(layout.align()) - heap as usize;
        self.0.store(start + layout.size(), Relaxed);
        assert!(start + layout.size() <= HEAP_BYTES);
        heap.wrapping_add(start)
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

fn operations() -> Vec<Operation> {
    let mut list = List::default();
    list.add_backend::<Auto>();
    list.add_scalars();
    list.add_ecgfp5::<doubleodd_schemes::lighter::backend::Auto>();

    list.add_sample::<Portable32>();
    list.add_sample::<Portable64>();
    list.add_sample::<Bigint>();
    list.operations.retain(|operation| operation.reveals != Reveals::Anything);
    list.operations.extend(planted::all());
    list.operations
}

const NAME: usize = 1;
const PREPARE: usize = 2;
const WORK: usize = 3;
const VECTOR: usize = 4;

fn run(command: usize, argument: usize, buffer: &mut [u8]) -> usize {
    static mut PREPARED: Option<Prepared> = None;
    let prepared = &raw mut PREPARED;
    // SAFETY: there is one thread, and this function is not reentered.
    let prepared = unsafe { &mut *prepared };
    if command == WORK {
        return prepared.as_mut().map(|work| work()).is_some().into();
    }
    *prepared = None;
    ALLOCATOR.0.store(0, Relaxed);
    match command {
        // The length of the name, or 0 past the last operation.
        NAME => operations().get(argument).map_or(0, |Operation { name, .. }| {
            buffer[..name.len()].copy_from_slice(name.as_bytes());
            name.len()
        }),
        PREPARE => {
            let secrets = Secrets::new(*buffer.first_chunk().expect("the buffer is long enough"));
            *prepared = Some((operations()[argument].prepare)(secrets));
            1
        }
        // The buffer holds a suite's name and one line of its file.
        VECTOR => str::from_utf8(&buffer[..argument]).is_ok_and(vectors::holds).into(),
        _ => 0,
    }
}
