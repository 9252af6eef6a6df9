//! Tells the code which multiplier the target has. Stable Rust has no `cfg` for that.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!(r#"cargo::rustc-check-cfg=cfg(multiplier, values("umaal", "short"))"#);
    let target = std::env::var("TARGET").unwrap_or_default();
    let is_one_of = |prefixes: &[&str]| prefixes.iter().any(|prefix| target.starts_with(prefix));
    // The DSP extension is optional on ARMv8-M Mainline, so that is left to the compiler.
    // Miri runs no assembly.
    if std::env::var_os("CARGO_CFG_MIRI").is_none()
        && is_one_of(&["thumbv7em", "thumbv7a", "thumbv7neon", "thumbv7r", "armv7", "armv8r"])
    {
        println!(r#"cargo::rustc-cfg=multiplier="umaal""#);
    } else if is_one_of(&["thumbv6m", "thumbv8m.base"]) {
        println!(r#"cargo::rustc-cfg=multiplier="short""#);
    }
}
