//! Every workload under criterion. Pick some with a filter: `cargo bench -- '^mul/'`.

use criterion::{Criterion, Throughput};

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    for workload in doubleodd_benches::workloads() {
        let (operation, implementation) = workload.name.rsplit_once('/').expect("two parts");
        let mut group = criterion.benchmark_group(operation);
        group.throughput(Throughput::Elements(workload.items as u64));
        group.sample_size(if workload.items > 1024 { 10 } else { 100 });
        // Prepared only if the filter selects it.
        let mut runner = None;
        group.bench_function(implementation, |bencher| {
            bencher.iter(runner.get_or_insert_with(&*workload.prepare));
        });
    }
    criterion.final_summary();
}
