//! Timing a workload, in this process or in another build of this program.

use std::io::{BufRead, BufReader, Write, stdin};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use doubleodd_benches::{Workload, workloads};

use crate::rows::PLAIN;

/// Each call takes one sample: the nanoseconds for one item.
pub type Timer = Box<dyn FnMut() -> f64>;

const SAMPLE: Duration = Duration::from_millis(4);

/// A timer, unless this CPU or this run lacks the workload.
pub fn find(name: &str) -> Option<Timer> {
    match name.strip_prefix(PLAIN) {
        Some(name) => Some(remote(&std::env::var("PLAIN_RATIOS").ok()?, name)),
        None => workloads().iter().find(|workload| workload.name == name).map(local),
    }
}

pub fn local(workload: &Workload) -> Timer {
    let (mut run, items) = ((workload.prepare)(), workload.items as f64);
    let (start, mut calls) = (Instant::now(), 0);
    while start.elapsed() < SAMPLE {
        run();
        calls += 1;
    }
    Box::new(move || {
        let start = Instant::now();
        (0..calls).for_each(|_| run());
        start.elapsed().as_nanos() as f64 / f64::from(calls) / items
    })
}

#[allow(clippy::zombie_processes, reason = "the server ends when its input closes")]
fn remote(program: &str, name: &str) -> Timer {
    let mut command = Command::new(program);
    command.args(["--serve", name]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let server = command.spawn().expect("the plain build starts");
    let mut requests = server.stdin.expect("a pipe");
    let mut replies = BufReader::new(server.stdout.expect("a pipe")).lines();
    Box::new(move || {
        writeln!(requests).expect("the server listens");
        replies.next().and_then(|reply| reply.ok()?.parse().ok()).expect("the server answers")
    })
}

/// Answers each line of input with a sample.
pub fn serve(name: &str) {
    let mut timer = find(name).expect("both builds have the same workloads");
    stdin().lines().for_each(|_| println!("{}", timer()));
}

/// The samples of each timer, taken in turns: at least 7 rounds, and up to 101 in two seconds.
pub fn interleave(timers: &mut [Timer]) -> Vec<Vec<f64>> {
    let (start, mut samples) = (Instant::now(), vec![Vec::new(); timers.len()]);
    for round in 0..101 {
        if round >= 7 && start.elapsed() > Duration::from_secs(2) {
            break;
        }
        timers.iter_mut().zip(&mut samples).for_each(|(timer, samples)| samples.push(timer()));
    }
    samples
}

pub fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    let mut samples = Vec::from_iter(samples);
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
