"""Checks compiled code on other processors: `check.py [TARGET:LEVEL...]`, or every pair.

Under the emulator, each operation on secrets must run the same blocks and touch the same addresses
for every secret, those on keys must wipe all the stack that they used, and the vectors must hold.
WebAssembly runs the vectors under Node.js.

Two more levels check only the wiping: `0`, and `dev`, which is that profile with LTO and with
optimized dependencies.
"""

import ctypes
import hashlib
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from emulator import MACHINES, Emulator
from programs import HERE, TRIPLES, build, spoiled, vector_lines

NAME, PREPARE, WORK, VECTOR = 1, 2, 3, 4
LENGTH = 1021
# Zeros give zero scalars and neutral points, and ones the longest carries.
SECRETS = [bytes(LENGTH), b"\xff" * LENGTH]
SECRETS += [hashlib.shake_128(seed).digest(LENGTH) for seed in [b"one", b"two"]]
WIPING = ("generate", "from_seed", "sign", "implicit_rejection", "key from bytes")
# The smallest parts take the smallest tables, so each kind is traced.
TABLES = {"3": "tables", "s": "tables", "z": "small-tables"}


def first_difference(emulator: Emulator, index: int) -> str:
    """The last block that the runs have in common."""
    logs = []
    for secret in SECRETS:
        log = (ctypes.c_uint64 * (1 << 22))()
        emulator.call(PREPARE, index, secret)
        emulator.trace.log, emulator.trace.capacity = ctypes.addressof(log), len(log)
        emulator.call(WORK, 0)
        emulator.trace.capacity = 0
        logs.append(log)
    steps = (step for step, blocks in enumerate(zip(*logs, strict=True)) if len(set(blocks)) > 1)
    return next((f" after the block at {logs[0][step - 1]:#x}" for step in steps), "")


def compare(emulator: Emulator, index: int) -> tuple[bool, bool, bytes]:
    """Whether the secrets change the blocks, and the addresses; and the stack that was used."""
    blocks, accesses = set(), set()
    for secret in SECRETS:
        emulator.call(PREPARE, index, secret)
        stack = emulator.stack_after(WORK, 0)
        blocks.add(emulator.trace.blocks)
        accesses.add(emulator.trace.accesses)
    return len(blocks) > 1, len(accesses) > 1, stack


def operations(target: str, program: Path) -> Iterator[tuple[str, bool]]:
    emulator, index = Emulator(target, program, traces=True), 0
    while name := emulator.read(emulator.call(NAME, index)).decode():
        branches, indexes, stack = compare(emulator, index)
        if branches:
            # On its first call, a hash crate may detect the CPU.
            branches, indexes, stack = compare(emulator, index)
        if name.startswith("planted"):
            yield f"{name} was missed", indexes and branches == (name == "planted branch")
        elif branches:
            yield f"{name} branches{first_difference(emulator, index)}", False
        else:
            yield f"{name} indexes by a secret", not indexes
        if name.endswith(WIPING):
            # Only the frame of `memset` may lie below the zeros.
            yield f"{name} goes deeper than it wipes", 0 <= stack.find(bytes(4096)) <= 96
        index += 1


def wiping(target: str, program: Path) -> Iterator[tuple[str, bool]]:
    emulator, index = Emulator(target, program), 0
    while name := emulator.read(emulator.call(NAME, index)).decode():
        if name.startswith("auto") and name.endswith(WIPING):
            emulator.call(PREPARE, index, SECRETS[-1])
            # Unoptimized, `memset` has several frames.
            below_zeros = emulator.stack_after(WORK, 0).find(bytes(4096))
            yield f"{name} goes {below_zeros} bytes deeper than it wipes", 0 <= below_zeros <= 512
        index += 1


def vectors(target: str, program: Path) -> Iterator[tuple[str, bool]]:
    lines = vector_lines(8 if target in MACHINES else 1)
    wrong = spoiled(next(line for line in lines if " mul " in line))
    if target in MACHINES:
        emulator = Emulator(target, program)
        verdicts = [emulator.call(VECTOR, len(line), line.encode()) for line in [wrong, *lines]]
    else:
        command = ["node", str(HERE / "wasm.mjs"), "vectors", str(program)]
        text = "\n".join([wrong, *lines])
        verdicts = list(map(int, subprocess.check_output(command, input=text, text=True).split()))
    yield "a spoiled vector passed", verdicts[0] == 0
    yield from ((line, verdict == 1) for line, verdict in zip(lines, verdicts[1:], strict=True))


def main() -> int:
    failed = 0
    for pair in sys.argv[1:] or [f"{target}:{level}" for target in TRIPLES for level in TABLES]:
        target, level = pair.split(":")
        program = build("checks", target, level, f"checks,{TABLES.get(level, 'tables')}")
        checks = [operations, vectors] if target in MACHINES else [vectors]
        for check in checks if level in TABLES else [wiping]:
            outcomes = list(check(target, program))
            failures = [failure for failure, holds in outcomes if not holds]
            for failure in failures:
                print(f"FAILED on {pair}: {failure}")
            passed = len(outcomes) - len(failures)
            print(f"{pair} {check.__name__}: {passed} passed, {len(failures)} failed", flush=True)
            failed += len(failures) + (not outcomes)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
