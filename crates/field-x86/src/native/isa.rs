//! The instruction sets that functions are compiled for.

use core::hint::black_box;
use core::mem::MaybeUninit;

use doubleodd_field::internal::Isa;

/// Makes the caller align its stack frame. Without that, each spilled register straddles two cache
/// lines.
#[inline(always)]
fn align_spills() {
    #[repr(align(64))]
    struct CacheLine(#[allow(dead_code)] MaybeUninit<u8>);
    black_box(&mut CacheLine(MaybeUninit::uninit()));
}

/// `aligns` is for the sets whose functions spill vector registers.
macro_rules! isa {
    ($isa:ident, $features:literal, aligns: $aligns:literal) => {
        #[derive(Clone, Copy)]
        pub enum $isa {}

        impl Isa for $isa {
            #[inline(always)]
            fn outlined<R>(body: impl FnOnce() -> R) -> R {
                #[target_feature(enable = $features)]
                #[inline(never)]
                fn with_features<R>(body: impl FnOnce() -> R) -> R {
                    if $aligns {
                        align_spills();
                    }
                    body()
                }
                // SAFETY: by the token invariant, the CPU has these features.
                unsafe { with_features(body) }
            }

            #[inline(always)]
            fn inlinable<R>(body: impl FnOnce() -> R) -> R {
                #[target_feature(enable = $features)]
                #[inline]
                fn with_features<R>(body: impl FnOnce() -> R) -> R {
                    body()
                }
                // SAFETY: by the token invariant, the CPU has these features.
                unsafe { with_features(body) }
            }
        }
    };
}

isa!(Avx2Isa, "avx2", aligns: true);
isa!(AdxIsa, "avx2,bmi1,bmi2,adx", aligns: false);
isa!(IfmaIsa, "avx2,bmi1,bmi2,adx,avx512f,avx512vl,avx512ifma", aligns: true);
