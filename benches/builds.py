#!/usr/bin/env python3
"""Builds one small program on this library and on dalek, as a user would, and compares the two.

Each is a crate outside the workspace, built with no flags. The table gives the CPU time of builds,
the size of the binary, and how much of the release speed the other profiles keep.
"""

import os
import resource
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

ROOT = Path(__file__).resolve().parent.parent
OPERATIONS = ["multiply", "sum of 64", "sign", "verify"]
PROFILES = {
    "release": "release",
    "dev": "dev, dependencies at opt-level 3",
    "small": "opt-level `s` with LTO",
}
DEPENDENCIES = {
    "ours": f'do255e.path = "{ROOT}/crates/do255e"\n'
    f'doubleodd-schemes.path = "{ROOT}/crates/schemes"',
    "dalek": 'curve25519-dalek = "5.1"\ned25519-dalek = "3"',
}
MANIFEST = """
[package]
name = "{name}"
edition = "2024"
[[bin]]
name = "{name}"
path = "{name}.rs"
[dependencies]
{dependencies}
[profile.release]
strip = true
[profile.dev.package."*"]
opt-level = 3
[profile.small]
inherits = "release"
opt-level = "s"
lto = true
"""


def build(crate: Path, profile: str) -> float:
    """The CPU seconds that a build takes."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("RUSTFLAGS", "CARGO_"))}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = ["cargo", "build", "--quiet", "--profile", profile]
    subprocess.run(command, cwd=crate, env=environment, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def binary(crate: Path, profile: str) -> Path:
    return crate / "target" / profile.replace("dev", "debug") / crate.name


def create(folder: Path, name: str) -> Path:
    crate = Path(shutil.copytree(ROOT / "benches/programs", folder / name))
    (crate / "Cargo.toml").write_text(MANIFEST.format(name=name, dependencies=DEPENDENCIES[name]))
    for file in ["Cargo.lock", "rust-toolchain.toml"]:
        shutil.copy(ROOT / file, crate)
    subprocess.run(["cargo", "fetch", "--quiet"], cwd=crate, check=True)
    return crate


def costs(crate: Path) -> list[float]:
    """A clean build, a rebuild after an edit, and the size."""
    shutil.rmtree(crate / "target", ignore_errors=True)
    clean = build(crate, "release")
    with (crate / f"{crate.name}.rs").open("a") as source:
        source.write("// An edit.\n")
    return [clean, build(crate, "release"), binary(crate, "release").stat().st_size / 1000]


def times(programs: list[Path]) -> list[list[float]]:
    """For each program, the median time of each operation. The programs take turns."""
    pipe = subprocess.PIPE
    servers = [subprocess.Popen(path, stdin=pipe, stdout=pipe, bufsize=0) for path in programs]
    samples: list[list[list[float]]] = [[] for _ in servers]
    for _ in range(31):
        for server, own in zip(servers, samples, strict=True):
            assert server.stdin and server.stdout
            server.stdin.write(b"\n")
            own.append([float(word) for word in server.stdout.readline().split()])
    for server in servers:
        server.communicate()
    return [[median(column) for column in zip(*own, strict=True)] for own in samples]


def main() -> None:
    runs = int(sys.argv[1]) if len(sys.argv) > 1 else 3
    with tempfile.TemporaryDirectory() as folder:
        ours, dalek = crates = [create(Path(folder), name) for name in DEPENDENCIES]
        rounds = [costs(ours) + costs(dalek) for _ in range(runs)]
        figures = [median(column) for column in zip(*rounds, strict=True)]
        print("| | ours | dalek | ratio |\n|---|--:|--:|--:|")
        names = [
            "clean release build, CPU s",
            "rebuild after an edit, CPU s",
            "stripped binary, kB",
        ]
        for name, own, other in zip(names, figures[:3], figures[3:], strict=True):
            print(f"| {name} | {own:.1f} | {other:.1f} | {own / other:.2f} |")

        for crate in crates:
            for profile in PROFILES:
                build(crate, profile)
        measured = times([binary(crate, profile) for crate in crates for profile in PROFILES])
        print("\n| profile | operation | ours, µs | dalek, µs | over our release time |")
        print("|---|---|--:|--:|--:|")
        for i, title in enumerate(PROFILES.values()):
            for j, operation in enumerate(OPERATIONS):
                own, other = measured[i][j], measured[len(PROFILES) + i][j]
                slowdown = own / measured[0][j]
                print(f"| {title} | {operation} | {own:.1f} | {other:.1f} | {slowdown:.2f} |")


if __name__ == "__main__":
    main()
