//! The instructions of the shipped assembly.

use doubleodd_field_portable::internal::lanes::{Mul32, Vector};

use super::block::{Block, Flags, cell};
use super::directives::expand;
use super::signed::bitwise;
use super::vector::Lane;
use crate::logic::{Integer, power_of_two};
use crate::processor::is_compared;

fn known(value: Integer) -> u64 {
    value.decide().expect("a constant or a bit")
}

impl Block {
    pub fn run(&mut self, options: &'static [&'static str]) {
        self.options = options;
        for (name, operands) in expand(&self.text.replace(['{', '}'], "")) {
            match name.as_str() {
                "call" => self.call(&operands[0]),
                _ => execute(self, &name, &operands),
            }
        }
    }

    fn call(&mut self, operand: &str) {
        self.must_lack(&["nostack", "nomem"], "calls");
        for (name, operands) in expand(&self.routines[&cell(operand, 8).expect("an address")]) {
            if name == "ret" {
                return;
            }
            execute(self, &name, &operands);
        }
        panic!("the routine does not return");
    }
}

fn execute(block: &mut Block, name: &str, operands: &[String]) {
    assert!(is_compared(name) || name == "umaal", "no test compares `{name}` with the processor");
    let operands = Vec::from_iter(operands.iter().map(String::as_str));
    if name.starts_with('v') {
        execute_vector(block, name, &operands);
    } else if let Some(flags) = execute_scalar(block, name, &operands) {
        block.must_lack(&["preserves_flags"], "sets flags");
        block.flags = flags;
    }
}

fn execute_vector(block: &mut Block, name: &str, operands: &[&str]) {
    let lane = |i: usize| Lane::<false>(block.read(operands[i], 32));
    let result = match name {
        "vmovdqa" => lane(1),
        "vpbroadcastq" if operands[1].starts_with('[') => Lane(block.read(operands[1], 8)),
        "vpmuludq" => lane(1).mul32(lane(2)),
        "vpaddq" => lane(1).add(lane(2)),
        "vpand" => lane(1).and(lane(2)),
        "vpsrlq" => lane(1).shr(operands[2].parse().expect("a constant")),
        _ => panic!("no model of `{name} {}`", operands.join(", ")),
    };
    block.write(operands[0], result.0);
}

/// Gives the new flags, if the instruction changes any.
fn execute_scalar(block: &mut Block, name: &str, operands: &[&str]) -> Option<Flags> {
    let (zero, flags) = (Integer::constant(0), block.flags);
    let carry_in = || if name == "add" || name == "sub" { zero } else { flags.carry.expect("CF") };
    let with_carry = |carry| Some(Flags { carry: Some(carry), ..Flags::default() });
    let cleared = Flags { carry: Some(zero), overflow: Some(zero), zero: None };
    let read = |block: &Block, i: usize| block.read(operands[i], 8);
    let to = operands[0];
    match (name, &operands[1..]) {
        ("mov" | "cmovnc" | "cmovnz", [_]) => {
            let moves = match name {
                "cmovnc" => known(carry_in()) == 0,
                "cmovnz" => !flags.zero.expect("ZF"),
                _ => true,
            };
            block.write(to, read(block, moves.into()));
            None
        }
        ("add" | "adc", [_]) => {
            with_carry(block.write(to, read(block, 0) + read(block, 1) + carry_in()))
        }
        ("adcx", [_]) => {
            let carry = block.write(to, read(block, 0) + read(block, 1) + carry_in());
            Some(Flags { carry: Some(carry), ..flags })
        }
        ("adox", [_]) => {
            let sum = read(block, 0) + read(block, 1) + flags.overflow.expect("OF");
            Some(Flags { overflow: Some(block.write(to, sum)), ..flags })
        }
        ("sbb", &[from]) if from == to => {
            with_carry(zero - block.write(to, zero - Integer::constant(known(carry_in()))))
        }
        ("sub" | "sbb", [_]) => {
            with_carry(zero - block.write(to, read(block, 0) - read(block, 1) - carry_in()))
        }
        ("dec", []) => {
            block.write(to, read(block, 0) - Integer::constant(1));
            Some(Flags::default())
        }
        ("xor", &[from]) if from == to => {
            block.write(to, zero);
            Some(cleared)
        }
        ("and" | "xor", [_]) => {
            let operation = if name == "and" { |a, b| a & b } else { |a, b| a ^ b };
            block.write(to, bitwise(read(block, 0), read(block, 1), operation));
            Some(cleared)
        }
        ("andn", [_, _]) => {
            block.write(to, bitwise(read(block, 1), read(block, 2), |a, b| !a & b));
            Some(cleared)
        }
        ("test", &[other]) if other == to => {
            Some(Flags { zero: Some(known(read(block, 0)) == 0), ..cleared })
        }
        ("btr", ["63"]) => {
            let (rest, bit) = read(block, 0).split(63);
            block.write(to, rest);
            with_carry(bit)
        }
        ("shr" | "sar", [count]) if !to.ends_with(":e") => {
            let (value, count) = (read(block, 0), count.parse().expect("a constant"));
            let (lost, mut rest) = value.split(count);
            if name == "sar" {
                let sign_bits = power_of_two(64) - power_of_two(64 - count);
                rest = rest + value.split(63).1 * Integer::constant(sign_bits);
            }
            block.write(to, rest);
            if count == 1 { with_carry(lost) } else { Some(Flags::default()) }
        }
        ("rcr", ["1"]) if !to.ends_with(":e") => {
            let (lost, rest) = read(block, 0).split(1);
            block.write(to, rest + carry_in().shifted(63));
            with_carry(lost)
        }
        ("imul", [_, _]) => {
            block.write(to, read(block, 1) * read(block, 2));
            Some(Flags::default())
        }
        ("mulx", &[low, _]) if !to.ends_with(":e") => {
            let high = block.write(low, read(block, 2) * block.read("rdx", 8));
            block.write(to, high);
            None
        }
        ("umaal", &[high, _, _]) => {
            let sum = read(block, 2) * read(block, 3) + read(block, 0) + read(block, 1);
            let (lower, upper) = sum.split(32);
            block.write(to, lower);
            block.write(high, upper);
            None
        }
        _ => panic!("no model of `{name} {}`", operands.join(", ")),
    }
}
