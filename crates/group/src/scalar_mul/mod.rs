//! Scalar multiplication. This code decides what to add and when to double, and leaves the arithmetic to
//! the kernels in [`kernel`](crate::kernel).
//!
//! Everything outside [`vartime`] is constant-time in the scalars and the points. Its loops, branches and
//! addresses depend only on the curve, the CPU and the number of terms, and a secret digit goes only to a
//! constant-time lookup and to a conditional negation. Nothing here calls into `vartime`. Where that
//! module reuses an algorithm from here, it passes in its own [`Lookup`].
//!
//! | module | computes | by |
//! |---|---|---|
//! | [`variable_base`] | `k·P` | signed fixed windows |
//! | [`fixed_base`] | `k·P`, where P has a table | a lookup for each window, and no doublings |
//! | [`batch`] | many `kᵢ·Pᵢ` | either of those, with one in each lane |
//! | [`straus`] | `Σ kᵢ·Pᵢ` | Straus's method, with fixed windows |
//! | [`straus_lanes`] | `Σ kᵢ·Pᵢ` | Straus's method, with a window in each lane |
//!
//! They share [`glv`], which halves a scalar's length; [`recode`], which gives its signed digits;
//! [`multiples`], the tables of small multiples; and Horner's rule, in [`horner`] and [`lookup_queue`].

pub(crate) mod batch;
pub(crate) mod fixed_base;
mod glv;
mod horner;
mod lookup_queue;
mod multiples;
pub(crate) mod recode;
pub(crate) mod straus;
mod straus_lanes;
mod terms;
pub(crate) mod variable_base;
pub(crate) mod vartime;

pub(crate) use terms::Terms;
