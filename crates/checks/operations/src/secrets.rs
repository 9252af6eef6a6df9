//! The inputs of an operation.

use core::convert::Infallible;

use doubleodd_field::Backend;
use doubleodd_field::internal::Bytes;
use doubleodd_group::encoding::Encoding;
use doubleodd_group::{GroupParameters, Point, Scalar};
use rand_core::{TryCryptoRng, TryRng};

/// N points, and a scalar for each.
pub(crate) type Terms<G, E, B, const N: usize> = ([Point<G, E, B>; N], [Scalar<G>; N]);

/// The bytes that all the inputs of an operation come from. As a generator, it repeats them.
#[derive(Clone)]
pub struct Secrets {
    pub bytes: [u8; 1021],
    next: usize,
}

impl Secrets {
    pub fn new(bytes: [u8; 1021]) -> Self {
        Self { bytes, next: 0 }
    }

    pub fn take<const N: usize>(&mut self) -> [u8; N] {
        self.encoding()
    }

    pub(crate) fn encoding<T: Bytes>(&mut self) -> T {
        let mut bytes = T::ZERO;
        let Ok(()) = self.try_fill_bytes(bytes.as_mut());
        bytes
    }

    pub(crate) fn scalar<G: GroupParameters>(&mut self) -> Scalar<G> {
        Scalar::from_bytes_reduced(&self.take::<40>())
    }

    /// Each point is twice the one before.
    pub(crate) fn terms<G: GroupParameters, E: Encoding, B: Backend<G::Prime>, const N: usize>(
        &mut self,
    ) -> Terms<G, E, B, N> {
        let mut point = Point::mul_base(&self.scalar());
        let next = |()| {
            point = point.double();
            point
        };
        ([(); N].map(next), [(); N].map(|()| self.scalar()))
    }
}

impl TryCryptoRng for Secrets {}

impl TryRng for Secrets {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(u32::from_le_bytes(self.take()))
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(u64::from_le_bytes(self.take()))
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        for byte in bytes {
            *byte = self.bytes[self.next];
            self.next = (self.next + 1) % self.bytes.len();
        }
        Ok(())
    }
}
