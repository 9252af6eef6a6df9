//! A Gaussian integer's digits in base 8, in constant time.

use core::hint::black_box;

use zeroize::Zeroize;

pub const WIDTH: usize = 3;
/// Enough for parts of 128 bits, sign included.
pub const DIGITS: usize = 128usize.div_ceil(WIDTH);
/// Up to a unit, a digit other than 0 has a from 1 to 4 and b from 0 to 3, or is `4 + 4μ`.
pub const ENTRIES: usize = 17;

/// The place of `a + μ·b` in a table of those.
pub const fn entry([a, b]: [usize; 2]) -> usize {
    4 * (a - 1) + b
}

/// The digits, from the highest. Each is an entry times a unit.
pub struct Digits {
    /// One more than each entry's place. It is 0 for the digit 0, and also for the last entry, since
    /// lookups are fastest in 16. Spare zeros fill the last lookup.
    pub numbers: [u8; DIGITS.next_multiple_of(16)],
    /// Bit i is set if digit i takes the last entry.
    pub lasts: u64,
    /// The same, if its unit has a factor of −1.
    pub negations: u64,
    /// The same, for a factor of μ.
    pub rotations: u64,
}

impl Digits {
    pub const fn new() -> Self {
        Self { numbers: [0; _], lasts: 0, negations: 0, rotations: 0 }
    }

    /// Takes the 64 bits of a part from a position up. It works in place, so that no copy is left.
    #[inline(always)]
    pub fn fill(&mut self, bits_from: impl Fn(usize, usize) -> u64) {
        // Behind the barrier, the compiler cannot tell that this shift makes a mask.
        let sign_shift = black_box(31);
        let if_negative = |value: i32| value.wrapping_shr(sign_shift);
        let if_positive = |value: i32| if_negative(value.wrapping_neg());
        let negated_if = |value: i32, mask: i32| (value ^ mask).wrapping_sub(mask);
        let (mut bits, mut carries) = ([0; 2], [0; 2]);
        for index in 0..DIGITS {
            if index % (64 / WIDTH) == 0 {
                bits = [bits_from(0, index * WIDTH), bits_from(1, index * WIDTH)];
            }
            let values = [0, 1].map(|i| (bits[i] as i32 & 7).wrapping_add(carries[i]));
            let [a, b] = values.map(|value| value << 29 >> 29);
            // Each is now from −4 to 3. A −4 becomes 4 where only that makes an entry.
            let [a, b] = [
                a.wrapping_add(8 & if_negative(a.wrapping_add(3)) & if_positive(b)),
                b.wrapping_add(8 & if_negative(b.wrapping_add(3)) & if_negative(a)),
            ];
            carries = [values[0].wrapping_sub(a) >> WIDTH, values[1].wrapping_sub(b) >> WIDTH];
            bits = bits.map(|bits| bits >> WIDTH);

            // A half turn makes b ≥ 0, and a quarter turn a > 0.
            let negates = if_negative((b << 4).wrapping_add(a));
            let (a, b) = (negated_if(a, negates), negated_if(b, negates));
            let rotates = !if_positive(a);
            let turned = (b << 2).wrapping_sub(a) & rotates | (a << 2).wrapping_add(b) & !rotates;
            let number = turned.wrapping_sub(3);
            let is_last = if_positive(number.wrapping_sub(16));
            self.numbers[DIGITS - 1 - index] = (number & !if_negative(number) & !is_last) as u8;
            self.lasts = self.lasts << 1 | (is_last & 1) as u64;
            self.negations = self.negations << 1 | (negates & 1) as u64;
            self.rotations = self.rotations << 1 | (rotates & 1) as u64;
        }
    }
}

impl Drop for Digits {
    fn drop(&mut self) {
        self.numbers.zeroize();
        self.lasts.zeroize();
        self.negations.zeroize();
        self.rotations.zeroize();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn round_trip(parts: [i128; 2]) -> [i128; 2] {
        let mut digits = Digits::new();
        digits.fill(|part, position| (parts[part] >> position) as u64);
        (0..DIGITS).fold([0i128; 2], |sum, i| {
            let number = i128::from(digits.numbers[i]);
            let [mut a, mut b] = match (digits.lasts >> i & 1, number) {
                (0, 0) => [0, 0],
                (1, 0) => [4, 4],
                (0, 1..=16) => [(number - 1) / 4 + 1, (number - 1) % 4],
                other => panic!("{other:?} is no entry"),
            };
            for _ in 0..2 * (digits.negations >> i & 1) + (digits.rotations >> i & 1) {
                [a, b] = [-b, a];
            }
            [(sum[0] << WIDTH).wrapping_add(a), (sum[1] << WIDTH).wrapping_add(b)]
        })
    }

    /// Two digits' worth of every pattern meets every carry: at the bottom, across a refill, and at the top.
    #[test]
    fn digits_add_up() {
        for shift in [0, 60, 122] {
            for (a, b) in (-32..32).flat_map(|a| (-32..32).map(move |b| (a, b))) {
                for filling in [0, (1 << shift) - 1] {
                    let parts = [a << shift | filling, b << shift | filling];
                    assert_eq!(round_trip(parts), parts);
                }
            }
        }
    }
}
