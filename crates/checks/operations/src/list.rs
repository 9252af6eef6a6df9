//! Operations as values.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::hint::black_box;

use doubleodd_field::Backend;
use doubleodd_group::Curve;

use crate::secrets::Secrets;

/// What the time of an operation may depend on.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Reveals {
    #[default]
    Nothing,
    /// Whether the input is valid, which here it always is.
    Validity,
    Anything,
}

pub type Prepared = Box<dyn FnMut()>;

pub struct Operation {
    pub name: String,
    pub reveals: Reveals,
    /// Makes the inputs, and gives the work itself.
    pub prepare: Box<dyn Fn(Secrets) -> Prepared + Sync>,
}

/// Collects operations under a common prefix.
#[derive(Default)]
pub struct List {
    pub operations: Vec<Operation>,
    pub prefix: String,
    pub reveals: Reveals,
}

impl List {
    /// Starts on operations that reveal nothing, under this prefix.
    pub(crate) fn named(&mut self, prefix: &str) -> &mut Self {
        (self.prefix, self.reveals) = (prefix.into(), Reveals::Nothing);
        self
    }

    /// The same, with the backend's name first.
    pub(crate) fn begin<G: Curve, B: Backend<G::Prime>>(&mut self, name: &str) -> &mut Self {
        self.named(&format!("{} {name}", if B::IS_AUTO { "auto" } else { B::name() }))
    }

    pub fn add<I: 'static, O: 'static>(
        &mut self,
        name: &str,
        inputs: impl Fn(&mut Secrets) -> I + Sync + 'static,
        work: fn(&mut I) -> O,
    ) {
        let prepare = Box::new(move |mut secrets| -> Prepared {
            let mut inputs = inputs(&mut secrets);
            Box::new(move || drop(black_box(work(black_box(&mut inputs)))))
        });
        let name = format!("{} {name}", self.prefix);
        self.operations.push(Operation { name, reveals: self.reveals, prepare });
    }
}
