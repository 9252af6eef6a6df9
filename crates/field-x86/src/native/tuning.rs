//! A fact about the CPU that chooses between two ways to the same result.

use core::sync::atomic::{AtomicU8, Ordering::Relaxed};

const UNKNOWN: u8 = 2;

static HAS_512_BIT_UNITS: AtomicU8 = AtomicU8::new(UNKNOWN);

/// Whether IFMA on eight lanes is as fast as on four. It is taken to be so from AMD's Zen 5 on,
/// which is family 26; Zen 4 takes twice as long. So does the mobile Zen 5, for which this is wrong.
/// Both answers give the same bytes in constant time, so that affects speed alone.
pub(crate) fn has_512_bit_units() -> bool {
    if HAS_512_BIT_UNITS.load(Relaxed) == UNKNOWN {
        assume_512_bit_units(amd_family() >= Some(26));
    }
    HAS_512_BIT_UNITS.load(Relaxed) == 1
}

/// Overrides detection, so that one CPU can test both ways.
pub fn assume_512_bit_units(has_them: bool) {
    HAS_512_BIT_UNITS.store(has_them.into(), Relaxed);
}

fn amd_family() -> Option<u32> {
    // An SGX enclave may not ask.
    #[cfg(not(target_env = "sgx"))]
    {
        use core::arch::x86_64::__cpuid;
        if __cpuid(0).ebx.to_le_bytes() == *b"Auth" {
            let signature = __cpuid(1).eax;
            return Some((signature >> 8 & 0xf) + (signature >> 20 & 0xff));
        }
    }
    None
}
