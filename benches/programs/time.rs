// What the two programs share.

fn keep<T>(value: T) {
    std::hint::black_box(value);
}

fn noise(seed: u32) -> [u8; 32] {
    std::array::from_fn(|i| {
        ((32 * seed + i as u32 + 1).wrapping_pow(3).wrapping_mul(0x9e37_79b1) >> 24) as u8
    })
}

/// Answers each line of input with the microseconds that each operation takes.
fn serve(operations: [&dyn Fn(); 4]) {
    for _ in std::io::stdin().lines() {
        let times = operations.map(|operation| {
            let (start, mut calls) = (std::time::Instant::now(), 0.0);
            while start.elapsed().as_millis() < 4 {
                operation();
                calls += 1.0;
            }
            (start.elapsed().as_secs_f64() * 1e6 / calls).to_string()
        });
        println!("{}", times.join(" "));
    }
}
