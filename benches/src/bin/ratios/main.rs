//! Prints time ratios from interleaved rounds. `benches/ratios` builds and runs it.

mod chart;
mod rows;
mod timer;

use std::process::ExitCode;

use timer::{interleave, median};

const USAGE: &str = "usage: ratios [--chart FILE.svg | --only TEXT... | --times TEXT...]";

fn main() -> ExitCode {
    #[cfg(feature = "rayon")]
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no pool is running");

    let arguments: Vec<_> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => drop(table(&[""])),
        ["--only", ref filters @ ..] => drop(table(filters)),
        ["--times", ref filters @ ..] => times(filters),
        ["--serve", name] => timer::serve(name),
        ["--chart", path] => {
            if let Err(error) = std::fs::write(path, chart::draw(&machine(), &table(&[""]))) {
                eprintln!("{path}: {error}");
                return ExitCode::FAILURE;
            }
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

fn machine() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let field = |name| {
        let mut fields = info.lines().filter_map(|line| line.split_once(':'));
        fields.find(|(key, _)| key.trim() == name).map_or("unknown", |(_, value)| value.trim())
    };
    let (cpu, family, model) = (field("model name"), field("cpu family"), field("model"));
    let build = if cfg!(target_feature = "avx2") { "the native CPU" } else { "a baseline CPU" };
    let backend = do255s::active_backend();
    format!("CPU: {cpu} (family {family}, model {model}). Backend: {backend}. Built for {build}.")
}

fn matches(name: &str, filters: &[&str]) -> bool {
    filters.iter().any(|filter| format!("^{name}$").contains(filter))
}

/// Prints the rows whose first workload matches a filter, and gives their ratios.
fn table(filters: &[&str]) -> Vec<(rows::Row, f64)> {
    println!("{}\n\n| ours | µs | against | µs | ratio | target |", machine());
    println!("|---|--:|---|--:|--:|---|");
    let mut ratios = Vec::new();
    for row in rows::all().into_iter().filter(|row| matches(&row.ours, filters)) {
        let (Some(ours), Some(against)) = (timer::find(&row.ours), timer::find(&row.against))
        else {
            println!("| {} | | {} | | skipped: not available | |", row.ours, row.against);
            continue;
        };
        let samples = interleave(&mut [ours, against]);
        let ratio = median(samples[0].iter().zip(&samples[1]).map(|(ours, other)| ours / other));
        let [ours, other] = [0, 1].map(|i| median(samples[i].clone()) / 1000.0);
        let target = row.target.map_or(String::new(), |target| {
            format!("{target:.2}{}", if ratio <= target { "" } else { " **missed**" })
        });
        println!(
            "| {} | {ours:.2} | {} | {other:.2} | {ratio:.2} | {target} |",
            row.ours, row.against
        );
        ratios.push((row, ratio));
    }
    ratios
}

/// Prints the time of each workload that matches a filter.
fn times(filters: &[&str]) {
    let mut workloads = doubleodd_benches::workloads();
    workloads.retain(|workload| matches(&workload.name, filters));
    let samples = interleave(&mut workloads.iter().map(timer::local).collect::<Vec<_>>());
    println!("{}\n\n| workload | µs |\n|---|--:|", machine());
    for (workload, samples) in workloads.iter().zip(samples) {
        println!("| {} | {:.3} |", workload.name, median(samples) / 1000.0);
    }
}
