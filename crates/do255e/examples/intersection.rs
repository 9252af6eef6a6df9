//! Private set intersection by Diffie–Hellman, on two sets of 100,000 identifiers.
//!
//! Each party hashes its identifiers to the group, multiplies them by its own secret, and sends the encodings. The
//! other multiplies those by its secret too. An identifier that both hold then gives the same bytes twice.
//!
//! **The protocol trusts both parties to follow it.** Nothing stops one from sending other points, or from
//! listing every identifier that it can guess.

use std::collections::HashSet;
use std::error::Error;

use do255e::Scalar;
use do255e::jq::Point;
use do255e::subtle::CtOption;
use do255e::zeroize::Zeroizing;
use getrandom::SysRng;
use getrandom::rand_core::UnwrapErr;
use sha2::Sha256;

const TAG: &[u8] = b"example: private set intersection";
/// Only this many points are in memory at once.
const CHUNK: usize = 1024;

type Encodings = Result<Vec<[u8; 32]>, Box<dyn Error>>;

struct Party(Zeroizing<Scalar>);

impl Party {
    fn new() -> Self {
        Self(Zeroizing::new(Scalar::random(&mut UnwrapErr(SysRng))))
    }

    fn multiply(&self, points: &[Point]) -> Encodings {
        let (mut products, mut encodings) = (points.to_vec(), vec![[0; 32]; points.len()]);
        Point::scale_batch(points, &self.0, &mut products)?;
        Point::to_bytes_batch(&products, &mut encodings)?;
        Ok(encodings)
    }

    fn blind(&self, identifiers: &[String]) -> Encodings {
        let mut points = vec![Point::IDENTITY; identifiers.len()];
        Point::hash_with_tag_batch::<Sha256>(identifiers, TAG, &mut points)?;
        self.multiply(&points)
    }

    fn blind_again(&self, received: &[[u8; 32]]) -> Encodings {
        let mut decoded = vec![CtOption::new(Point::IDENTITY, 0.into()); received.len()];
        Point::from_bytes_batch(received, &mut decoded)?;
        let points: Option<Vec<_>> = decoded.into_iter().map(CtOption::into_option).collect();
        self.multiply(&points.ok_or("the other party sent bytes that are no element")?)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let identifiers =
        |step: usize| Vec::from_iter((0..100_000).map(|i| format!("user {}", i * step)));
    let (of_client, of_server) = (identifiers(2), identifiers(3));
    let (client, server) = (Party::new(), Party::new());

    // A real server shuffles its identifiers first, since their order may say something.
    let mut known = HashSet::new();
    for chunk in of_server.chunks(CHUNK) {
        known.extend(client.blind_again(&server.blind(chunk)?)?);
    }
    let mut common = Vec::new();
    for chunk in of_client.chunks(CHUNK) {
        let replies = server.blind_again(&client.blind(chunk)?)?;
        common.extend(
            chunk.iter().zip(replies).filter(|(_, reply)| known.contains(reply)).map(|(id, _)| id),
        );
    }

    let in_the_clear = HashSet::<&String>::from_iter(&of_server);
    assert!(common.iter().copied().eq(of_client.iter().filter(|id| in_the_clear.contains(id))));
    println!("{} identifiers are in both sets", common.len());
    Ok(())
}
