//! Measures how deep an operation goes into its stack.

use std::ffi::c_void;
use std::hint::black_box;
use std::ptr::null_mut;

use crate::Outcome;
use doubleodd_operations::{Operation, Prepared, Secrets};

const PAINT: u128 = u128::MAX / 0xff * 0xa5;

struct Job {
    work: Prepared,
    /// Where the stack stood when the work began.
    start: usize,
}

extern "C" fn run(job: *mut c_void) -> *mut c_void {
    // SAFETY: `check` passes a `Job`, and leaves it alone until this thread has ended.
    let job = unsafe { &mut *job.cast::<Job>() };
    let marker = 0u8;
    job.start = black_box(&raw const marker) as usize;
    (job.work)();
    null_mut()
}

/// Allows `STACK_KIB` KiB, or 2 MiB.
pub fn check(operation: &Operation) -> Outcome {
    let limit = std::env::var("STACK_KIB").ok().and_then(|text| text.parse().ok()).unwrap_or(2048);
    let mut stack = vec![PAINT; (16 << 20) / size_of::<u128>()];
    let secrets = Secrets::new(std::array::from_fn(|i| (i * i) as u8));
    let mut job = Job { work: (operation.prepare)(secrets), start: 0 };
    // SAFETY: the stack and the job outlive the thread, which is joined here. The work holds only
    // plain data, so it can run on another thread.
    unsafe {
        let (mut attributes, mut thread) = (std::mem::zeroed(), 0);
        let results = [
            libc::pthread_attr_init(&mut attributes),
            libc::pthread_attr_setstack(
                &mut attributes,
                stack.as_mut_ptr().cast(),
                size_of_val(&*stack),
            ),
            libc::pthread_create(&mut thread, &attributes, run, (&raw mut job).cast()),
        ];
        assert_eq!(results, [0; 3]);
        assert_eq!(libc::pthread_join(thread, null_mut()), 0);
    }
    let deepest = stack.iter().find(|word| **word != PAINT).expect("the thread used its stack");
    let bytes = job.start - std::ptr::from_ref(deepest) as usize;
    Outcome::new(bytes <= limit << 10, format!("{bytes} bytes"))
}
