//! The operations on points, for any curve.

use doubleodd_field::Backend;
use doubleodd_field::internal::MAX_LANES;
use doubleodd_group::coordinates::{Chudnovsky, Fractional, Jacobian};
use doubleodd_group::encoding::{Encoding, Eu, Xw};
use doubleodd_group::internal::FieldBytes;
use doubleodd_group::{GroupParameters, MapToCurve, MultiscalarTable, Point, PointTable};
use sha2::Sha256;
use subtle::{ConditionallyNegatable, ConstantTimeEq, CtOption};

use crate::WITH_PUBLIC_OPERATIONS;
use crate::list::{List, Reveals};
use crate::secrets::{Secrets, Terms};

/// Enough to fill the lanes and leave one element over.
pub(crate) const BATCH: usize = MAX_LANES + 1;
/// Few enough for a constant-time multi-scalar multiplication to run on one lane.
const FEW: usize = 2;
/// Enough for it to be lane-parallel, with several inversions.
const TERMS: usize = if MAX_LANES > 1 { 17 } else { 3 };
/// More terms than any at which the method, or the number of its blocks on the stack, changes.
const SWEPT_TERMS: usize = 50;

pub(crate) fn at_each_length<T>(longest: usize, work: impl Fn(usize) -> T) {
    for length in 0..=longest {
        core::hint::black_box(work(length));
    }
}

/// IFMA has two ways to multiply one point, and each CPU would otherwise show only one.
fn term<G: GroupParameters, E: Encoding, B: Backend<G::Prime>, const AS_A_PAIR: bool>(
    secrets: &mut Secrets,
) -> Terms<G, E, B, 1> {
    #[cfg(target_arch = "x86_64")]
    doubleodd_field_x86::testing::assume_512_bit_units(AS_A_PAIR);
    secrets.terms()
}

fn encodings_of<G: GroupParameters>(secrets: &mut Secrets) -> [FieldBytes<G>; BATCH] {
    [(); BATCH].map(|()| secrets.encoding())
}

pub(crate) fn arithmetic<G: MapToCurve, E: Encoding, B: Backend<G::Prime>>(list: &mut List) {
    let (one, few) = (Secrets::terms::<G, E, B, 1>, Secrets::terms::<G, E, B, FEW>);
    let batch = Secrets::terms::<G, E, B, BATCH>;

    list.add("group law", few, |([p, q], _)| {
        p.conditional_negate(p.ct_eq(q));
        ((*p + *q).double() - q.double_n(9), p.is_identity())
    });
    list.add("mul alone", term::<G, E, B, false>, |([p], [k])| *p * *k);
    if B::name() == "ifma" {
        list.add("mul as a pair", term::<G, E, B, true>, |([p], [k])| *p * *k);
    }
    list.add("mul_with Jacobian", one, |([p], [k])| p.mul_with::<Jacobian>(k));
    list.add("mul_with Chudnovsky", one, |([p], [k])| p.mul_with::<Chudnovsky>(k));
    list.add("mul_with Fractional", one, |([p], [k])| p.mul_with::<Fractional>(k));
    list.add("convert", Secrets::terms::<G, Eu, B, 1>, |([p], _)| Point::<G, Xw, B>::from(*p));
    list.add("mul_base alone", one, |(_, [k])| Point::<G, E, B>::mul_base(k));
    list.add("random point", |secrets| secrets.clone(), Point::<G, E, B>::random);
    list.add("mul_batch", batch, |(p, k)| Point::mul_batch(&p.clone(), k, p));
    list.add("scale_batch", batch, |(p, k)| Point::scale_batch(&p.clone(), &k[0], p));
    list.add("mul_base_batch", batch, |(p, k)| Point::mul_base_batch(k, p));
    list.add("multiscalar_mul of a few", few, |(p, k)| Point::multiscalar_mul(p, k));
    list.add("multiscalar_mul of many", Secrets::terms::<G, E, B, TERMS>, |(p, k)| {
        Point::multiscalar_mul(p, k)
    });
    list.add("sum_of_products", few, |(p, k)| Point::<G, E, B>::sum_of_products(k.iter().zip(&*p)));
    list.add("new table", one, |([p], _)| PointTable::new(p));
    let with_table = move |secrets: &mut Secrets| {
        let (p, k) = batch(secrets);
        (PointTable::new(&p[0]), p, k)
    };
    list.add("table", with_table, |(table, p, k)| (table.mul(&k[0]), table.mul_batch(k, p)));

    list.add("map_to_group alone", encodings_of::<G>, |bytes| {
        Point::<G, E, B>::map_to_group(&bytes[0])
    });
    list.add("map_to_group_batch", encodings_of::<G>, |bytes| {
        Point::<G, E, B>::map_to_group_batch(bytes, &mut [Point::IDENTITY; BATCH])
    });
    list.add("hash_with_tag alone", Secrets::take::<20>, |data| {
        Point::<G, E, B>::hash_with_tag::<Sha256>(data, b"tag")
    });
    list.add(
        "hash_with_tag_batch",
        |secrets| [(); BATCH].map(|()| secrets.take::<20>()),
        |data| {
            Point::<G, E, B>::hash_with_tag_batch::<Sha256>(
                data,
                b"tag",
                &mut [Point::IDENTITY; BATCH],
            )
        },
    );

    if const { !WITH_PUBLIC_OPERATIONS } {
        return;
    }
    list.reveals = Reveals::Anything;
    list.add("mul_add_base_batch_vartime", batch, |(p, k)| {
        Point::mul_add_base_batch_vartime(&p.clone(), k, k, p)
    });
    let swept = Secrets::terms::<G, E, B, SWEPT_TERMS>;
    list.add("multiscalar_mul at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| Point::multiscalar_mul(&p[..n], &k[..n]))
    });
    list.add("sum_of_products at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| Point::<G, E, B>::sum_of_products(k[..n].iter().zip(&*p)))
    });
    list.add("multiscalar_mul_vartime at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| Point::multiscalar_mul_vartime(&p[..n], &k[..n]))
    });
    list.add("sum_of_products_vartime at each length", swept, |(p, k)| {
        at_each_length(SWEPT_TERMS, |n| {
            Point::<G, E, B>::sum_of_products_vartime(k[..n].iter().zip(&*p))
        })
    });
    list.add("multiscalar table", Secrets::terms::<G, E, B, 64>, |(p, k)| {
        [2, 64].map(|n| MultiscalarTable::new(&p[..n]).mul_vartime(&k[..n]))
    });
}

/// What depends on the encoding.
pub(crate) fn encodings<G: GroupParameters, E: Encoding, B: Backend<G::Prime>>(list: &mut List) {
    list.add("from_bytes alone", encodings_of::<G>, |bytes| {
        Point::<G, E, B>::from_bytes(&bytes[0])
    });
    list.add("from_bytes_batch", encodings_of::<G>, |bytes| {
        let mut points = [CtOption::new(Point::<G, E, B>::IDENTITY, 0.into()); BATCH];
        (Point::from_bytes_batch(bytes, &mut points), points)
    });
    list.add("to_bytes", Secrets::terms::<G, E, B, BATCH>, |(points, _)| {
        let mut encodings = [points[0].to_bytes(); BATCH];
        (Point::to_bytes_batch(points, &mut encodings), encodings)
    });
}
