//! Every operation of the library, with inputs that come from a block of secret bytes.
//!
//! `group.rs` and `scalars.rs` are generic over the curve, so each curve gets the same list.
#![no_std]
#![allow(missing_docs)]

extern crate alloc;

mod group;
mod list;
pub mod planted;
mod scalars;
mod schemes;
mod secrets;

use ::do255e::Do255e;
use ::do255s::Do255s;
use doubleodd_curve::ladder;
use doubleodd_field::{Backend, Field};
use doubleodd_group::Curve;
use doubleodd_group::encoding::{Eu, Xw};
use doubleodd_schemes::{do255e, do255s, jq255e, jq255s, lighter};
use ecgfp5::{Affine, EcGFp5, Weierstrass};

pub use list::{List, Operation, Prepared, Reveals};
pub use secrets::Secrets;

type FieldOf<G> = <G as Curve>::Prime;

/// Only the stack check needs the operations that take no secret, and it runs on x86-64.
const WITH_PUBLIC_OPERATIONS: bool = cfg!(target_arch = "x86_64");

impl List {
    /// Every operation on points and keys, on the two curves of 255 bits.
    pub fn add_backend<B: Backend<FieldOf<Do255e>> + Backend<FieldOf<Do255s>>>(&mut self) {
        // The two suites of a curve share its multiplications, so one of each covers those.
        group::arithmetic::<Do255s, Xw, B>(self.begin::<Do255s, B>("do255s"));
        group::arithmetic::<Do255e, Eu, B>(self.begin::<Do255e, B>("jq255e"));
        schemes::suite::<do255e::Suite<B>>(self);
        schemes::suite::<do255s::Suite<B>>(self);
        schemes::suite::<jq255e::Suite<B>>(self);
        schemes::suite::<jq255s::Suite<B>>(self);
    }

    /// Every operation on points and keys, on ecGFp5.
    pub fn add_ecgfp5<B: Backend<FieldOf<EcGFp5>>>(&mut self) {
        group::arithmetic::<EcGFp5, Xw, B>(self.begin::<EcGFp5, B>("ecgfp5"));
        group::encodings::<EcGFp5, Xw, B>(self.begin::<EcGFp5, B>("ecgfp5"));
        schemes::lighter::<B>(self);
    }

    /// One operation that reaches all of a backend's field arithmetic.
    pub fn add_sample<B: Backend<FieldOf<Do255s>>>(&mut self) {
        self.begin::<Do255s, B>("do255s").add("sample", Secrets::take::<32>, |bytes| {
            let point = ::do255s::PointOn::<B>::map_to_group(bytes).double_n(3);
            ::do255s::PointOn::<B>::from_bytes(&(point - point.double()).to_bytes())
        });
    }

    /// What takes no choice of backend.
    pub fn add_scalars(&mut self) {
        scalars::arithmetic::<Do255e>(self.named("scalars do255e"));
        scalars::roots::<Do255e>(self.named("scalars do255e"));
        schemes::stored_key(self.named("scalars do255e"), do255e::SigningKey::generate, "");
        scalars::arithmetic::<Do255s>(self.named("scalars do255s"));
        scalars::roots::<Do255s>(self.named("scalars do255s"));
        schemes::stored_key(self.named("scalars do255s"), do255s::SigningKey::generate, "");
        scalars::arithmetic::<EcGFp5>(self.named("scalars ecgfp5"));
        schemes::stored_key(self.named("scalars ecgfp5"), lighter::SigningKey::generate, "0x");

        self.named("curve").add("ladder", Secrets::take::<8>, |bytes| {
            let w = doubleodd_field_portable::Fp32::from_u64(u64::from_le_bytes(*bytes));
            (ladder::is_valid::<Do255s, _>(w), ladder::multiply::<Do255s, _>(w, bytes))
        });
        self.named("scalars ecgfp5").reveals = Reveals::Validity;
        let points = |secrets: &mut Secrets| [(); 2].map(|()| ecgfp5::Point::random(secrets));
        self.add("affine", points, |points| {
            (
                Affine::from_point(&points[0]).map(|pair| pair.to_point()),
                Affine::from_points(points, &mut [None; 2]),
            )
        });
        self.add("weierstrass", points, |points| {
            (
                Weierstrass::from_point(&points[0]).map(|pair| pair.to_point()),
                Weierstrass::from_points(points, &mut [None; 2]),
            )
        });
    }
}
