//! The heavy operations of a suite, on values whose types name no backend.
//!
//! As in `doubleodd-group`, each suite's module wraps these in functions that are not generic, so that
//! they are compiled once and in this crate.

use doubleodd_group::backend::Auto;
use doubleodd_group::encoding::Encoding;
use doubleodd_group::{GroupParameters, Point, Scalar};
use subtle::Choice;

use crate::Message;
use crate::protocol::Block;

/// A public key's element, and its encoding.
#[derive(Clone, Copy)]
pub struct Public<G: GroupParameters, E> {
    pub point: Point<G, E, Auto>,
    pub bytes: Block,
}

/// A secret key's scalar, and the public key that it derives.
#[derive(Clone)]
pub struct Secret<G: GroupParameters, E> {
    pub scalar: Scalar<G>,
    pub public: Public<G, E>,
}

/// A signature.
#[derive(Clone, Copy)]
pub struct Signed<G: GroupParameters> {
    /// R, or c padded with zeros.
    pub head: Block,
    pub s: Scalar<G>,
}

/// What one signature claims.
pub type Claim<'a, G, E> = (&'a Public<G, E>, &'a Message<'a>, &'a Signed<G>);

/// Hands the list to a macro, after its own arguments. `$G` is the curve and `$E` the encoding.
macro_rules! suite_operations {
    ($G:ty, $E:ty, $($expand:tt)::+ !($($arguments:tt)*)) => { $($expand)::+! { [$($arguments)*]
        derive_public(scalar: &Scalar<$G>) -> Public<$G, $E> = keys::derive_public;
        sign(key: &Secret<$G, $E>, message: &Message, seed: &[u8]) -> Signed<$G> = schnorr::sign;
        verify(claim: Claim<$G, $E>) -> bool = schnorr::verify;
        verify_each(claims: Claims<$G, $E>, verdicts: &mut [bool]) -> () = schnorr::verify_each;
        agree(key: &Secret<$G, $E>, peer: &Public<$G, $E>, is_valid: Choice) -> Block = exchange::agree;
        hash_to_group(message: &Message) -> Point<$G, $E, Auto> = hashing::hash_to_point;
    }};
}
pub(crate) use suite_operations;

/// Claims by index.
pub type Claims<'a, G, E> = &'a dyn Fn(usize) -> Claim<'a, G, E>;

suite_operations!(
    G,
    E,
    doubleodd_group::declare_table!(Operations<G: GroupParameters, E: Encoding>)
);
