//! Prints time ratios from interleaved rounds. `benches/ratios` builds and runs it.

mod chart;
mod rows;
mod timer;

use std::process::ExitCode;

use rows::{EARLIER, Measured, Row, THIS};
use timer::{interleave, median};

const USAGE: &str =
    "usage: ratios [--publish FOLDER | --only TEXT... | --earlier TEXT... | --times TEXT...]
  --publish FOLDER   the median of five runs, and the charts
  --only TEXT...     the rows whose name has one of these; ^ and $ mark its ends
  --earlier TEXT...  such workloads, against the build that EARLIER_RATIOS names
  --times TEXT...    the times of such workloads
RUNS sets the number of runs.";

fn main() -> ExitCode {
    #[cfg(feature = "rayon")]
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no pool is running");

    let arguments = std::env::args_os().skip(1).collect::<Vec<_>>();
    let words = Vec::from_iter(arguments.iter().map(|text| text.to_string_lossy()));
    let only = |filters: &[&str]| {
        rows::all().into_iter().filter(|row| matches(&row.ours, filters)).collect()
    };
    match Vec::from_iter(words.iter().map(AsRef::as_ref))[..] {
        [] => drop(table(rows::all(), 1)),
        ["--only", ref filters @ ..] => drop(table(only(filters), 1)),
        ["--earlier", ref filters @ ..] => drop(table(earlier(filters), 1)),
        ["--times", ref filters @ ..] => times(filters),
        ["--serve", name] => timer::serve(name),
        ["--help" | "-h"] => println!("{USAGE}"),
        ["--publish", _] => {
            let (folder, measured) = (std::path::Path::new(&arguments[1]), table(rows::all(), 5));
            let charts = [
                ("performance.svg", chart::bars(&machine(), &measured)),
                ("sums.svg", chart::sums(&measured)),
            ];
            for (path, chart) in charts.map(|(file, chart)| (folder.join(file), chart)) {
                if let Err(error) = std::fs::write(&path, chart) {
                    eprintln!("{}: {error}", path.display());
                    return ExitCode::FAILURE;
                }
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

/// Our workloads that match a filter, each against itself in another commit.
fn earlier(filters: &[&str]) -> Vec<Row> {
    let names = doubleodd_benches::workloads().into_iter().map(|workload| workload.name);
    let patterns = names.filter(|name| {
        (name.contains("255s") || name.contains("ecgfp5"))
            && !name.contains("crrl")
            && matches(name, filters)
    });
    let row =
        |name: String| Row { ours: format!("{THIS}{name}"), against: format!("{EARLIER}{name}") };
    patterns.map(|name| row(name.replace("255s", "255?"))).collect()
}

/// Measures every row in each run, and prints the medians and ranges of all the runs.
fn table(rows: Vec<Row>, runs: usize) -> Vec<Measured> {
    let runs = std::env::var("RUNS").ok().and_then(|text| text.parse().ok()).unwrap_or(runs);
    let unmeasured = |row| Measured { row, ratios: Default::default(), times: Default::default() };
    let mut all = Vec::from_iter(rows.into_iter().map(unmeasured));
    for _ in 0..runs {
        for Measured { row, ratios, times } in &mut all {
            for (curve, letter) in ["s", "e"].into_iter().enumerate().take(row.curves()) {
                let find = |pattern: &str| timer::find(&pattern.replace('?', letter));
                let Some(timers) = find(&row.ours).zip(find(&row.against)) else { continue };
                let samples = interleave(&mut <[_; 2]>::from(timers));
                let quotients =
                    samples[0].iter().zip(&samples[1]).map(|(ours, other)| ours / other);
                ratios[curve].push(median(quotients));
                (0..2).for_each(|side| times[curve][side].push(median(samples[side].clone())));
            }
        }
    }
    println!("{} Runs: {runs}.\n\n| ours | against | its µs | s | range | e | range |", machine());
    println!("|---|---|--:|--:|---|--:|---|");
    all.retain(|Measured { row, ratios, times }| {
        let ratios = &ratios[..row.curves()];
        let is_available = ratios.iter().all(|ratios| !ratios.is_empty());
        let figures = ratios.iter().map(|ratios| {
            let [least, most] =
                [f64::min, f64::max].map(|pick| ratios.iter().copied().fold(ratios[0], pick));
            format!("{:.2} | {least:.2}–{most:.2}", median(ratios.clone()))
        });
        let cells = match is_available {
            true => format!(
                "{:.3} | {}",
                median(times[0][1].clone()) / 1e3,
                Vec::from_iter(figures).join(" | ")
            ),
            false => "skipped: not available | | | |".into(),
        };
        println!("| {} | {} | {cells} |", row.ours, row.against);
        is_available
    });
    all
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
