//! An `asm!` block: its registers and memory, and what it declares to the compiler.
//!
//! It panics if the text reads what is undefined, writes what is not an output, or does what an option
//! denies.

use std::collections::{HashMap, HashSet};

use super::directives::value;
use crate::logic::Integer;

/// The register that points to some memory, an offset from it, and a length, in bytes.
pub(super) type Cell = (String, u64, u64);

/// CF, OF and ZF. `None` stands for a value that the model does not know, and that no instruction may read.
#[derive(Clone, Copy, Default)]
pub struct Flags {
    pub carry: Option<Integer>,
    pub overflow: Option<Integer>,
    pub zero: Option<bool>,
}

#[derive(Default)]
pub struct Block {
    pub flags: Flags,
    pub(super) text: String,
    registers: HashMap<String, Integer>,
    outputs: Vec<&'static str>,
    memory: HashMap<Cell, Integer>,
    writable: HashSet<Cell>,
    pub(super) routines: HashMap<Cell, String>,
    pub(super) options: &'static [&'static str],
}

/// A register's name, and the width at which the operand uses it. A vector register stands for one lane.
fn register(operand: &str) -> (&str, u32) {
    match operand {
        "edx" => ("rdx", 32),
        _ => operand.strip_suffix(":e").map_or((operand, 64), |name| (name, 32)),
    }
}

/// The memory that an operand names, if it is in brackets.
pub(super) fn cell(operand: &str, bytes: u64) -> Option<Cell> {
    let address = operand.trim_start_matches("qword ptr ").strip_prefix('[')?.strip_suffix(']')?;
    let (base, offset) = address.split_once('+').unwrap_or((address, "0"));
    Some((base.trim().into(), value(offset), bytes))
}

fn cells(name: &str, bytes: u64) -> impl Iterator<Item = Cell> {
    (0..).map(move |i| (name.into(), i * bytes, bytes))
}

impl Block {
    pub fn append(&mut self, template: &str) {
        self.text = format!("{}{template}\n", self.text);
    }

    pub fn substitute(&mut self, name: &str, value: impl ToString) {
        self.text = self.text.replace(&format!("{{{name}}}"), &value.to_string());
    }

    pub fn declare_output(&mut self, name: &'static str) {
        self.outputs.push(name);
    }

    pub fn set_register(&mut self, name: &str, value: Integer) {
        self.registers.insert(name.into(), value);
    }

    pub fn register(&self, name: &str) -> Integer {
        *self.registers.get(name).unwrap_or_else(|| panic!("{name} is undefined"))
    }

    pub fn lend_readable(&mut self, name: &str, bytes: u64, values: &[Integer]) {
        self.memory.extend(cells(name, bytes).zip(values.iter().copied()));
    }

    pub fn lend_writable(&mut self, name: &str, bytes: u64, count: usize) {
        self.writable.extend(cells(name, bytes).take(count));
    }

    pub fn lend_routines(&mut self, name: &str, texts: [String; 2]) {
        self.routines.extend(cells(name, 8).zip(texts));
    }

    pub(super) fn must_lack(&self, options: &[&str], action: &str) {
        for option in options {
            assert!(!self.options.contains(option), "a block that {action} is marked {option}");
        }
    }

    /// The value of an operand, which in memory would take that many bytes.
    pub(super) fn read(&self, operand: &str, bytes: u64) -> Integer {
        if let Some(cell) = cell(operand, bytes) {
            self.must_lack(&["nomem"], "reads memory");
            assert!(!self.registers.contains_key(&cell.0), "{} is overwritten", cell.0);
            return *self.memory.get(&cell).unwrap_or_else(|| panic!("{operand} is undefined"));
        }
        let (name, bits) = register(operand);
        // An immediate has 31 bits and a sign.
        let immediate = operand.parse::<i32>().map(|value| Integer::constant(value as u64));
        immediate.unwrap_or_else(|_| self.register(name).split(bits).0)
    }

    /// Writes the bits that fit, and gives the rest. A 32-bit write clears the upper half.
    pub(super) fn write(&mut self, operand: &str, value: Integer) -> Integer {
        let (name, bits) = register(operand);
        let (low, high) = value.split(bits);
        if let Some(cell) = cell(operand, 32) {
            self.must_lack(&["nomem", "readonly", "pure"], "writes memory");
            assert!(self.writable.contains(&cell), "{operand} is not an output");
            self.memory.insert(cell, low);
        } else {
            assert!(self.outputs.contains(&name), "{name} is not an output");
            self.set_register(name, low);
        }
        high
    }
}
