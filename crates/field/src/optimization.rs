//! How a crate was compiled. That decides whether SIMD lanes pay, and how much stack to wipe.
//!
//! Wiping too little leaves secrets behind. So a high class needs evidence, and any doubt gives a lower one.

/// What is known of a crate's opt-level, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Optimization {
    /// Level 0, or a level that the build script could not read. Every temporary may have a stack slot of its own,
    /// and every SIMD instruction be a call.
    None,
    /// No build script ran, and debug assertions are off. The lanes are used, though the level may be 0.
    Assumed,
    /// Above 0, but the frames may be larger than that suggests. With LTO in the dev profile, an optimized
    /// dependency gets its machine code at the final crate's level 0. Instrumentation adds to frames too.
    Unconfirmed,
    /// 1, `s` or `z`, in a release profile.
    Partial,
    /// 2 or 3, in a release profile.
    Full,
}

impl Optimization {
    /// Takes `option_env!("DOUBLEODD_BUILD")`, which the build scripts of this workspace set for their own crates:
    /// `release` or `debug`, and then rustc's flags, each ended by the byte 0x1f.
    pub const fn of_crate(build: Option<&str>, has_debug_assertions: bool) -> Self {
        let Some(build) = build else {
            return if has_debug_assertions { Self::None } else { Self::Assumed };
        };
        let (profile, mut rest) = next_word(build.as_bytes());
        let mut level = Self::None;
        let mut ceiling =
            if matches!(profile, b"release") { Self::Full } else { Self::Unconfirmed };
        while !rest.is_empty() {
            let (kind, option);
            (kind, option, rest) = next_flag(rest);
            // The last level counts, as it does for rustc.
            match (kind, after(option, b"opt-level=")) {
                (b'C', Some(b"1" | b"s" | b"z")) => level = Self::Partial,
                (b'C', Some(b"2" | b"3")) | (b'O', _) => level = Self::Full,
                (b'C', Some(_)) => level = Self::None,
                _ => ceiling = ceiling.min(ceiling_of(kind, option)),
            }
        }
        level.min(ceiling)
    }

    /// The lower of the two.
    pub const fn min(self, other: Self) -> Self {
        if (self as u8) < other as u8 { self } else { other }
    }

    /// Whether the optimizer is taken to run.
    pub const fn is_on(self) -> bool {
        !matches!(self, Self::None)
    }
}

/// The highest class that a build with this option can have.
const fn ceiling_of(kind: u8, option: &[u8]) -> Optimization {
    match kind {
        b'C' if after(option, b"no-prepopulate-passes").is_some() => Optimization::None,
        b'Z' if after(option, b"codegen-backend").is_some() => Optimization::None,
        b'C' if after(option, b"instrument-coverage").is_some() => Optimization::Unconfirmed,
        b'C' if after(option, b"profile-generate").is_some() => Optimization::Unconfirmed,
        b'Z' => Optimization::Unconfirmed,
        // A file of more flags.
        b'@' => Optimization::None,
        _ => Optimization::Full,
    }
}

/// The first flag's letter and option, as `C` and `opt-level=3` in any spelling; and the flags that follow.
const fn next_flag(flags: &[u8]) -> (u8, &[u8], &[u8]) {
    let (word, rest) = next_word(flags);
    let (next, after_next) = next_word(rest);
    match word {
        b"-C" | b"--codegen" => (b'C', next, after_next),
        b"-Z" => (b'Z', next, after_next),
        _ if let Some(option) = after(word, b"--codegen=") => (b'C', option, rest),
        [b'-', kind, option @ ..] | [kind @ b'@', option @ ..] => (*kind, option, rest),
        _ => (0, word, rest),
    }
}

const fn next_word(text: &[u8]) -> (&[u8], &[u8]) {
    let mut length = 0;
    while length < text.len() && text[length] != 0x1f {
        length += 1;
    }
    match text.split_at(length) {
        (word, [_, rest @ ..]) | (word, rest) => (word, rest),
    }
}

/// What follows the name, if the option starts with it. As for rustc, `_` stands for `-`.
const fn after<'a>(option: &'a [u8], name: &[u8]) -> Option<&'a [u8]> {
    match (option, name) {
        (_, []) => Some(option),
        ([a, option @ ..], [b, name @ ..]) if *a == *b || (*a == b'_' && *b == b'-') => {
            after(option, name)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::Optimization::{self, Assumed, Full, None, Partial, Unconfirmed};

    #[test]
    fn only_evidence_gives_a_high_class() {
        for (build, expected) in [
            ("release -Copt-level=3  ", Full),
            ("release -Copt-level=2 -C target-cpu=native ", Full),
            ("release -Copt-level=z  ", Partial),
            ("release -Copt-level=0 -O ", Full),
            ("release -Copt-level=3 -C opt-level=s ", Partial),
            ("release -Copt-level=3 -C opt_level=0 ", None),
            ("release -Copt-level=3 --codegen opt-level=0 ", None),
            ("release -Copt-level=3 --codegen=opt-level=0 ", None),
            ("release -Copt-level=3 -Copt-level=30 ", None),
            ("release -Copt-level=3 @flags ", None),
            ("release -Copt-level=3 -Cno-prepopulate-passes ", None),
            ("release -Copt-level=3 -Z codegen-backend=cranelift ", None),
            ("release -Copt-level=3 -Zsanitizer=address ", Unconfirmed),
            ("release -Copt-level=0 -Clink-arg=opt-level=3 ", None),
            ("debug -Copt-level=3  ", Unconfirmed),
            ("debug -Copt-level=0 -Zmir-opt-level=2 ", None),
            (" -Copt-level=3  ", Unconfirmed),
            (" -Copt-level=  ", None),
            ("", None),
        ] {
            assert_eq!(
                Optimization::of_crate(Some(&build.replace(' ', "\x1f")), false),
                expected,
                "{build}"
            );
        }
        assert_eq!(
            [true, false].map(|on| Optimization::of_crate(Option::None, on)),
            [None, Assumed]
        );
    }
}
