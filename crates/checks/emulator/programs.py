"""Builds the programs of this crate.

The pinned toolchain has only its host's standard library, so Debian's builds `core` from source.
"""

import os
import shutil
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[2]
OUTPUT = ROOT / "target" / "emulator"

TRIPLES = {
    "thumbv6m": "thumbv6m-none-eabi",
    "thumbv7em": "thumbv7em-none-eabi",
    "riscv32imac": "riscv32imac-unknown-none-elf",
    "riscv64imac": "riscv64imac-unknown-none-elf",
    "aarch64": "aarch64-unknown-none",
    "wasm32": "wasm32-unknown-unknown",
    "wasm32+simd128": "wasm32-unknown-unknown",
}


def linker() -> str:
    libraries = subprocess.check_output(["rustc", "--print", "target-libdir"], cwd=HERE, text=True)
    return str(Path(libraries.strip()).parent / "bin" / "rust-lld")


def build(program: str, target: str, level: str, features: str) -> Path:
    """A release build at an opt-level, with no other flag that affects the code; or `dev`."""
    flags = [f"-Clinker={linker()}"]
    if target.startswith("wasm32"):
        flags += ["-Ctarget-feature=+simd128"] * ("simd128" in target)
    else:
        flags += ["-Clink-arg=--entry=entry"]
    folder = OUTPUT / f"{target}-{level}"
    environment = os.environ | {
        "RUSTC": "/usr/bin/rustc",
        "RUSTC_BOOTSTRAP": "1",
        "RUSTFLAGS": " ".join(flags),
    }
    command = ["/usr/bin/cargo", "build", "--quiet", "--locked", "--bin", program]
    if level == "dev":
        settings = ["lto=true", "debug=false", 'package."*".opt-level=3']
        command += [f"--config=profile.dev.{setting}" for setting in settings]
    else:
        environment["CARGO_PROFILE_RELEASE_OPT_LEVEL"] = level
        command += ["--release"]
    command += ["-Zbuild-std=core,alloc", "--target", TRIPLES[target], "--features", features]
    subprocess.run([*command, "--target-dir", folder], cwd=HERE, env=environment, check=True)
    profile = "debug" if level == "dev" else "release"
    built = folder / TRIPLES[target] / profile / (program + ".wasm" * target.startswith("wasm32"))
    return Path(shutil.copy(built, folder / f"{program}-{features}"))


def vector_lines(stride: int) -> list[str]:
    """Every `stride`-th case of each kind and suite, as `vectors.rs` takes them."""
    lines = []
    for suite in ["do255e", "do255s", "jq255e", "jq255s", "ecgfp5"]:
        kinds: dict[str, list[str]] = {}
        for line in (ROOT / "test-vectors/data" / f"{suite}.txt").read_text().splitlines():
            kind, _, fields = line.partition(" ")
            if kind not in ["#", "", "convert", "field", "powers", "affine", "weierstrass"]:
                kinds.setdefault(kind, []).append(fields)
        kinds["bulk"] = kinds["mul"][-1:] if stride > 1 else kinds["mul"]
        for kind, cases in kinds.items():
            lines += [f"{suite} {kind} {fields}" for fields in cases[::-stride]]
    return lines


def spoiled(line: str) -> str:
    """The same case with its last digit changed, which must then fail."""
    return line[:-1] + ("1" if line.endswith("0") else "0")
