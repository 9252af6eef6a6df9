#!/usr/bin/env python3
"""Checks each crate alone, with warnings denied, under combinations of its features.

By default, every combination of the features that a crate's own source tests, with the features
that it only passes on all off and then all on. The crates that receive those check them in every
combination. `--all` takes every combination outright, which is some thousands of builds.
"""

import os
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path

ROOT = Path(__file__).parent.parent

Features = dict[str, list[str]]


def subsets(names: list[str]) -> Iterator[tuple[str, ...]]:
    for size in range(len(names) + 1):
        yield from combinations(names, size)


def implied(features: Features, chosen: tuple[str, ...]) -> frozenset[str]:
    """The chosen features, and those of the same crate that they turn on."""
    others = tuple(other for name in chosen for other in features[name] if other in features)
    return frozenset(chosen) | (implied(features, others) if others else frozenset())


def selections(crate: Path, features: Features, every_one: bool) -> set[frozenset[str]]:
    source = "".join(path.read_text() for path in crate.glob("src/**/*.rs"))
    own = [name for name in features if every_one or f'feature = "{name}"' in source]
    passed_on = tuple(name for name in features if name not in own)
    return {implied(features, some + rest) for some in subsets(own) for rest in [(), passed_on]}


def builds(name: str, selection: list[str]) -> bool:
    command = ["cargo", "check", "--quiet", "--package", name, "--no-default-features"]
    command += ["--features", ",".join(selection), "--target-dir", "target/features"]
    environment = os.environ | {"RUSTFLAGS": "-D warnings", "CARGO_INCREMENTAL": "0"}
    return subprocess.run(command, cwd=ROOT, env=environment, check=False).returncode == 0


def main() -> int:
    passed = failed = 0
    for crate in sorted(ROOT.glob("crates/*")):
        manifest = tomllib.loads((crate / "Cargo.toml").read_text())
        name, features = manifest["package"]["name"], manifest.get("features", {})
        features.pop("default", None)
        for selection in sorted(map(sorted, selections(crate, features, "--all" in sys.argv))):
            if builds(name, selection):
                passed += 1
            else:
                failed += 1
                print(f"FAILED: {name} with {selection}")
    print(f"features: {passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
