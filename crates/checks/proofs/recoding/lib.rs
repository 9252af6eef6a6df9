//! The recodings of `doubleodd-group`, as functions that `recoding.py` can find and call.

use doubleodd_field::Prime;
use doubleodd_group::GroupParameters;
use doubleodd_group::internal::testing::{Digit, SignedScalar, halve, highest_window};

/// The functions that depend on a group's order.
macro_rules! of_order {
    ($Curve:ty, $words:literal: $order:ident $centered:ident $halve:ident) => {
        #[unsafe(no_mangle)]
        extern "C" fn $order(r: &mut [u64; $words]) {
            r.copy_from_slice(<$Curve as GroupParameters>::Order::MODULUS);
        }

        #[unsafe(no_mangle)]
        extern "C" fn $centered(result: &mut [u64; $words], k: &[u64; $words]) {
            *result = SignedScalar::centered::<<$Curve as GroupParameters>::Order>(k).0;
        }

        #[unsafe(no_mangle)]
        extern "C" fn $halve(result: &mut [u64; $words], k: &[u64; $words]) {
            *result = halve::<<$Curve as GroupParameters>::Order>(k);
        }
    };
}

of_order!(do255e::Do255e, 4: order_do255e centered_do255e halve_do255e);
of_order!(do255s::Do255s, 4: order_do255s centered_do255s halve_do255s);
of_order!(ecgfp5::EcGFp5, 5: order_ecgfp5 centered_ecgfp5 halve_ecgfp5);

/// The functions that depend only on a scalar's number of words.
macro_rules! of_length {
    ($words:literal: $digit:ident $digits:ident $length:ident $word:ident) => {
        #[unsafe(no_mangle)]
        extern "C" fn $digit(
            result: &mut i64,
            k: &SignedScalar<[u64; $words]>,
            position: usize,
            width: usize,
        ) {
            *result = k.digit(position, width).into();
        }

        #[unsafe(no_mangle)]
        extern "C" fn $digits(
            results: *mut i64,
            k: &SignedScalar<[u64; $words]>,
            position: usize,
            width: usize,
            count: usize,
        ) {
            let mut digits = k.digits(position, width);
            // SAFETY: the caller has room for that many.
            (0..count).for_each(|i| unsafe { results.add(i).write(digits().into()) });
        }

        #[unsafe(no_mangle)]
        extern "C" fn $length(result: &mut usize, k: &SignedScalar<[u64; $words]>) {
            *result = k.bits_vartime();
        }

        #[unsafe(no_mangle)]
        extern "C" fn $word(result: &mut u64, k: &SignedScalar<[u64; $words]>, position: usize) {
            *result = k.bits_with_one_below(position);
        }
    };
}

of_length!(4: digit_4 digits_4 length_4 word_4);
of_length!(5: digit_5 digits_5 length_5 word_5);

#[unsafe(no_mangle)]
extern "C" fn magnitude_and_sign(result: &mut [u64; 2], digit: i32) {
    let Digit { magnitude, sign } = Digit::new(digit);
    *result = [magnitude.into(), sign.into()];
}

/// The window's digit and position, the bits that are left, and whether there is a window.
#[unsafe(no_mangle)]
extern "C" fn window(result: &mut [i64; 4], word: u64, start: usize, end: usize, w: usize) {
    *result = match highest_window(word, start, end, w) {
        Ok(window) => [window.digit.into(), window.position as i64, window.bits_left as i64, 1],
        Err(bits_left) => [0, 0, bits_left as i64, 0],
    };
}
