//! The shipped assembly, compiled here with an `asm!` that interprets it.
//!
//! Those files take their word types from their parent module. Here that is [`Word`], which has no operator.
//! So the Rust code around a block can move words, and if it does anything else to them, it does not compile.

#![allow(unused_unsafe)]

use super::block::Block;
pub use super::word::Word;
use crate::logic::Integer;

#[path = "../../../../field-x86/src/native/divsteps.rs"]
pub mod divsteps;
#[path = "../../../../field-x86/src/native/goldilocks/word.rs"]
pub mod goldilocks;
#[path = "../../../../field-x86/src/native/mulx.rs"]
pub mod mulx;
#[path = "../../../../field-arm/src/umaal/product.rs"]
pub mod umaal;
#[path = "../../../../field-x86/src/native/vpmuludq/call.rs"]
pub mod vpmuludq;

type Limb = Word;

/// The block of division steps then runs one.
type Signed = super::signed::Signed<64, 1>;

/// The text of the AVX2 products, and the value of its `is_square`.
struct Routine(&'static str, &'static str);

const PRODUCTS: &str = include_str!("../../../../field-x86/src/native/vpmuludq/products.s");
static ENTRY_POINTS: [Routine; 2] = [Routine(PRODUCTS, "0"), Routine(PRODUCTS, "1")];

/// Takes the templates and operands in turn, and gathers the assignments to the outputs.
macro_rules! interpreted {
    (@$block:ident [$($outputs:tt)*] $(options($($option:ident),*),)?) => {{
        $block.run(&[$($(stringify!($option)),*)?]);
        $($outputs)*
    }};
    (@$block:ident $outputs:tt $name:ident = const $value:expr, $($rest:tt)*) => {{
        $block.substitute(stringify!($name), $value);
        asm!(@$block $outputs $($rest)*)
    }};
    (@$block:ident $outputs:tt $name:ident = $direction:ident(reg) $($rest:tt)*) => {
        asm!(@$block $outputs: (stringify!($name)) $direction $($rest)*)
    };
    (@$block:ident $outputs:tt $direction:ident($name:literal) $($rest:tt)*) => {
        asm!(@$block $outputs: $name $direction $($rest)*)
    };
    (@$block:ident $outputs:tt: $name:tt out _, $($rest:tt)*) => {{
        $block.declare_output($name);
        asm!(@$block $outputs $($rest)*)
    }};
    (@$block:ident [$($outputs:tt)*]: $name:tt out $place:expr, $($rest:tt)*) => {
        asm!(@$block [$($outputs)* $place = super::Word::new($block.register($name));]: $name out _, $($rest)*)
    };
    (@$block:ident $outputs:tt: $name:tt in $value:expr, $($rest:tt)*) => {{
        super::Operand::bind($value, &mut $block, $name);
        asm!(@$block $outputs $($rest)*)
    }};
    (@$block:ident $outputs:tt: $name:tt inout $place:expr, $($rest:tt)*) => {
        asm!(@$block $outputs: $name inout $place => $place, $($rest)*)
    };
    (@$block:ident $outputs:tt: $name:tt inout $value:expr => $($rest:tt)*) => {{
        super::Operand::bind($value, &mut $block, $name);
        asm!(@$block $outputs: $name out $($rest)*)
    }};
    (@$block:ident $outputs:tt $template:expr, $($rest:tt)*) => {{
        $block.append($template);
        asm!(@$block $outputs $($rest)*)
    }};
    ($($tokens:tt)*) => {{
        let mut block = super::Block::default();
        asm!(@block [] $($tokens)*)
    }};
}
use interpreted as asm;

/// An input of a block.
trait Operand {
    /// Tells the block what it may reach through the register of this name.
    fn bind(self, block: &mut Block, name: &str);
}

impl Operand for Word {
    fn bind(self, block: &mut Block, name: &str) {
        block.set_register(name, self.0);
    }
}

impl Operand for u64 {
    fn bind(self, block: &mut Block, name: &str) {
        block.set_register(name, Integer::constant(self));
    }
}

impl Operand for &[Word; 4] {
    fn bind(self, block: &mut Block, name: &str) {
        block.lend_readable(name, 8, &self.map(Word::value));
    }
}

impl Operand for &[u64; 4] {
    fn bind(self, block: &mut Block, name: &str) {
        block.lend_readable(name, 8, &self.map(Integer::constant));
    }
}

impl Operand for *const [Limb; 9] {
    fn bind(self, block: &mut Block, name: &str) {
        // SAFETY: the shipped code passes null, or a reference that it holds.
        if let Some(limbs) = unsafe { self.as_ref() } {
            block.lend_readable(name, 32, &limbs.map(Word::value));
        }
    }
}

impl Operand for *mut [Limb; 9] {
    fn bind(self, block: &mut Block, name: &str) {
        block.lend_writable(name, 32, 9);
    }
}

impl Operand for &[Routine; 2] {
    fn bind(self, block: &mut Block, name: &str) {
        block.lend_routines(
            name,
            self.each_ref().map(|Routine(text, flag)| text.replace("{is_square}", flag)),
        );
    }
}
