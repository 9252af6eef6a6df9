//! What each instruction does. The proofs trust these, and `hardware` compares them with the processor.

pub mod assembly;
mod block;
mod directives;
pub mod field;
mod group;
mod instructions;
mod limb;
pub mod quad;
pub mod signed;
mod trace;
mod vector;
mod word;
mod ymm;

pub use block::Block;
pub use group::Group;
pub use limb::Register;
pub use trace::Trace;
pub use vector::Lane;
pub use ymm::Ymm;
