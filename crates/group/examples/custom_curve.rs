//! A group of your own: `y² = x(x² + 30x + 3)` modulo 2¹⁶⁰ − 47. It is too small to be secure.

use doubleodd_group::{Constant, Curve, GroupParameters, InvalidGroup, Point, Scalar};
use doubleodd_group::{backend, doubling, prime, validate};

prime!(Q = "0xffffffff_ffffffff_ffffffff_ffffffff_ffffffd1");
prime!(R = "730750818665451459101842513186907848709704298533");

#[derive(Clone, Copy, Debug)]
enum Do160 {}

impl Curve for Do160 {
    type Prime = Q;
    const A: Constant<Q> = Constant::integer(30);
    const B: Constant<Q> = Constant::integer(3);
    type Doubling = doubling::AnyCurve;
}

impl GroupParameters for Do160 {
    type Order = R;
    const GENERATOR_X: Constant<Q> =
        Constant::parse("291971672067687333617938554707100025122979708849").unwrap();
    const GENERATOR_W: Constant<Q> = Constant::integer(3);
    type Backend = backend::Bigint;
}

fn main() -> Result<(), InvalidGroup> {
    validate::<Do160>()?;
    let point = Point::<Do160>::GENERATOR * Scalar::from(2026);
    let bytes: [u8; 20] = point.to_bytes();
    assert_eq!(Point::from_bytes(&bytes).unwrap(), point);
    println!("2026·G = {point}");
    Ok(())
}
