//! Tells the code how it is compiled. `Optimization` in `doubleodd-field` reads this.

fn main() {
    let [profile, level, flags] = ["PROFILE", "OPT_LEVEL", "CARGO_ENCODED_RUSTFLAGS"]
        .map(|name| std::env::var(name).unwrap_or_default().replace('\n', " "));
    println!("cargo::rustc-env=DOUBLEODD_BUILD={profile}\x1f-Copt-level={level}\x1f{flags}\x1f");
    println!("cargo::rerun-if-changed=build.rs");
}
