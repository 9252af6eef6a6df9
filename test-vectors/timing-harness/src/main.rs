//! Checks of the compiled code. `docs/security.md` says what each one shows.
#![allow(unsafe_code)]
#![cfg_attr(not(all(target_arch = "x86_64", target_os = "linux")), allow(unused))]

mod backends;
#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod single_step;
#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod stack;
mod timing;
#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod valgrind;

use std::process::ExitCode;

use doubleodd_operations::{Operation, planted};

const USAGE: &str = "usage: harness (valgrind | single-step | timing | stack) [TEXT...]
Checks the operations whose names hold every TEXT. `planted` selects the deliberate leaks, which
must then be found.";

#[cfg(not(all(target_arch = "x86_64", target_os = "linux")))]
fn main() -> ExitCode {
    eprintln!("SKIPPED: the harness needs x86-64 Linux");
    ExitCode::FAILURE
}

#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let (command, filters) = (arguments.next().unwrap_or_default(), Vec::from_iter(arguments));
    let check: fn(&Operation) -> Outcome = match command.as_str() {
        "valgrind" => valgrind::check,
        "single-step" => single_step::check,
        "timing" => timing::check,
        "stack" => stack::check,
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::FAILURE;
        }
    };
    if command == "valgrind" {
        valgrind::set_up();
    }

    let is_planted = filters.iter().any(|filter| filter == "planted");
    let mut operations = if is_planted { planted::all() } else { backends::all() };
    operations.retain(|operation| filters.iter().all(|filter| operation.name.contains(filter)));
    let (mut passed, mut failed, mut skipped) = (0, 0, 0);
    for operation in &operations {
        let (count, verdict, detail) = match check(operation) {
            Outcome::Skipped(reason) => (&mut skipped, "skipped", reason.into()),
            Outcome::Clean(detail) if !is_planted => (&mut passed, "ok", detail),
            Outcome::Faulty(detail) if is_planted => (&mut passed, "caught", detail),
            Outcome::Clean(detail) | Outcome::Faulty(detail) => (&mut failed, "FAILED", detail),
        };
        *count += 1;
        println!("{}: {verdict}, {detail}", operation.name);
    }
    println!(
        "{command} {}: {passed} passed, {failed} failed, {skipped} skipped",
        filters.join(" ")
    );
    if failed == 0 && passed > 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

/// What a check found, with its measurement.
enum Outcome {
    Clean(String),
    Faulty(String),
    Skipped(&'static str),
}

impl Outcome {
    fn new(is_clean: bool, detail: String) -> Self {
        if is_clean { Self::Clean(detail) } else { Self::Faulty(detail) }
    }
}
