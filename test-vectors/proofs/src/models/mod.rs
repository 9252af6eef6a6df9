//! What each instruction does. The proofs trust these.

pub mod assembly;
mod limb;
mod vector;

pub use limb::Register;
pub use vector::Lane;
