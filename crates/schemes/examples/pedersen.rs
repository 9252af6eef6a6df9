//! Pedersen commitments, `value·G + blinding·H`. They hide the value, and they add up.

use do255s::{Point, PointTable, Scalar};
use doubleodd_schemes::Message;
use doubleodd_schemes::do255s::hash_to_group;
use getrandom::SysRng;
use getrandom::rand_core::UnwrapErr;

fn main() {
    // Nobody knows the logarithm of H, so nobody can open a commitment in two ways.
    let h = PointTable::new(&hash_to_group(Message::raw(b"example: Pedersen generator H")));
    let commit = |value: u64, blinding: &Scalar| Point::mul_base(&value.into()) + h.mul(blinding);

    let [r, s] = [(); 2].map(|()| Scalar::random(&mut UnwrapErr(SysRng)));
    let (first, second) = (commit(30, &r), commit(12, &s));
    assert_eq!(first + second, commit(42, &(r + s)));
    println!("{} commits to 42", first + second);
}
