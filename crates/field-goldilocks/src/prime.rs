//! The two fields, as parameters.

use doubleodd_field::Prime;
use doubleodd_field::internal::Extension;

/// p.
pub const P: u64 = 0xffff_ffff_0000_0001;

/// `ε = 2³² − 1 = 2⁶⁴ − p`. Modulo p, `2⁶⁴ ≡ ε` and `2⁹⁶ ≡ −1`.
pub const EPSILON: u64 = P.wrapping_neg();

doubleodd_field_bigint::prime!(
    /// `p = 2⁶⁴ − 2³² + 1`.
    pub Goldilocks = "0xffffffff00000001"
);

/// `GF(p)[z]/(z⁵ − 3)`. It stands where a prime does, though its order p⁵ is none.
///
/// The polynomial is irreducible, since 5 divides `p − 1` and 3 is not a fifth power modulo p.
///
/// Its words and bytes are five coefficients, that of z⁰ first. Each is canonical if it is below p.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Goldilocks5;

impl Prime for Goldilocks5 {
    type Words = [u64; 5];
    type Bytes = [u8; 40];
    const MODULUS: &'static [u64] = &fifth_power(P);
    const TEXT: &'static str = "(2^64 - 2^32 + 1)^5";
    const EXTENSION: Option<Extension> = Some(Extension { characteristic: P, non_residue: 3 });
}

const fn fifth_power(base: u64) -> [u64; 5] {
    let (mut power, mut carry, mut step) = ([1, 0, 0, 0, 0], 0, 0);
    // Five passes over five words. No pass has a carry out.
    while step < 25 {
        carry += power[step % 5] as u128 * base as u128;
        (power[step % 5], carry, step) = (carry as u64, carry >> 64, step + 1);
    }
    power
}
