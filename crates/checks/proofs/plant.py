"""Shows that the proofs can fail, by planting the faults of `faults.py` in a copy of the source."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

from faults import AROUND_ASSEMBLY, ROUNDS, Fault

ROOT = Path(__file__).resolve().parents[3]
TARGET = ROOT / "target" / "planted"
COPY = TARGET / "source"
RECODINGS = {"fixed_window", "consecutive_windows", "sliding_window", "modulo_the_order"}


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, check=False)


def with_fault(text: str, fault: Fault) -> str:
    """The text is matched token by token, so its layout and its trailing commas do not count."""
    _, file, right, wrong = fault
    tokens = [re.escape(token) for token in re.findall(r"\w+|\S", right)]
    pattern = r"\s*".join(rf"(?:,\s*)?{token}" if token == r"\)" else token for token in tokens)
    planted, count = re.subn(pattern, lambda _: wrong, text)
    if count != 1:
        raise ValueError(f"{file} has {right!r} {count} times, and not once")
    return planted


def build_with(faults: list[Fault], action: str) -> subprocess.CompletedProcess[str]:
    """Compiles the copy with these faults, and then takes them out again."""
    for fault in faults:
        (COPY / fault[1]).write_text(with_fault((COPY / fault[1]).read_text(), fault))
    manifest = COPY / "crates/checks/proofs/Cargo.toml"
    # A proof stops at its first failure, so here compiling takes longer than proving.
    options = ["--locked", "--config=profile.dev.package.doubleodd-proofs.opt-level=0"]
    built = run("cargo", action, *options, f"--manifest-path={manifest}", f"--target-dir={TARGET}")
    for _, file, _, _ in faults:
        shutil.copyfile(ROOT / file, COPY / file)
    return built


def failures(faults: list[Fault]) -> list[str]:
    """What the proofs that should fail print about their failures."""
    built = build_with(faults, "build")
    if built.returncode != 0:
        raise RuntimeError(built.stderr)
    names = {name for names, *_ in faults for name in names.split()}
    output = run(TARGET / "debug/doubleodd-proofs", *(names - RECODINGS)).stdout
    if names & RECODINGS:
        script = Path(__file__).with_name("recoding.py")
        output += run(
            sys.executable, script, TARGET / "debug/librecoding.so", *names & RECODINGS
        ).stdout
    return [line for line in output.splitlines() if "FAILED" in line]


def main() -> int:
    # A fault whose code has changed is reported at once, and `--find` does nothing more.
    every_fault = [fault for kinds in ROUNDS for faults in kinds.values() for fault in faults]
    for fault in [*every_fault, AROUND_ASSEMBLY]:
        with_fault((ROOT / fault[1]).read_text(), fault)
    if "--find" in sys.argv:
        return 0
    shutil.rmtree(COPY, ignore_errors=True)
    ignored = shutil.ignore_patterns("target", ".*")
    shutil.copytree(ROOT, COPY, ignore=ignored, copy_function=shutil.copyfile)
    verdicts = []
    for kinds in ROUNDS:
        lines = failures([fault for faults in kinds.values() for fault in faults])
        for kind, faults in kinds.items():
            for name in (name for names, *_ in faults for name in names.split()):
                found = next((line for line in lines if line.split()[0].rstrip(":") == name), "")
                verdicts.append(
                    f"{kind}: {found.replace('FAILED', 'caught in') or f'MISSED in {name}'}"
                )
    is_refused = "Word & u64`" in build_with([AROUND_ASSEMBLY], "check").stderr
    verdicts.append(f"Rust code around assembly: {'refused' if is_refused else 'MISSED'}")
    print("\n".join(verdicts))
    return 1 if any("MISSED" in verdict for verdict in verdicts) else 0


if __name__ == "__main__":
    sys.exit(main())
