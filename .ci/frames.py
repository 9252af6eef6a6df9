"""Bounds the stack of the operations on keys from their compiled frames: `frames.py HARNESS`.

A run measures only the backend of this CPU. The bound follows every branch of the dispatch, and so
covers IFMA on a CPU that lacks it. It must fit three quarters of the depth that is wiped, and
must not be below what a run measures. Each operation is compared with the wipe that its own caller
runs. It needs an optimized build: in any other, most calls
are indirect.

An indirect call is taken to reach any function whose address or vtable a caller further up has
loaded. A call through a register that was last read from the offset table is direct. The operations
have no recursion, and a path that aborts or wipes is left out.
"""

import re
import subprocess
import sys
from dataclasses import dataclass, field
from functools import cache

ROOTS = "doubleodd_schemes::wipe::below_padding"
LEFT_OUT = re.compile(r"panic|_fail|handle_error|alloc_error|backtrace|vtable\.shim|Debug|unwind")
WIPES = "doubleodd_schemes::wipe::write_zeros"
# A multiplication runs one of these, never both.
ALTERNATIVES = re.compile(r"variable_base::mul_on_\w+$")
# A leaf may use this much below the stack pointer.
RED_ZONE = 128


@dataclass
class Function:
    name: str
    frame: int = 8
    callees: set[int] = field(default_factory=set)
    loaded: set[int] = field(default_factory=set)
    calls_indirectly: bool = False
    address_in_register: dict[str, int] = field(default_factory=dict)


def run(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def read_instruction(function: Function, text: str, pointers: dict[int, int]) -> None:
    if written := re.match(r"(?:mov|lea)\s.*,(%\w+)( +#.*)?$", text):
        function.address_in_register.pop(written[1], None)
    grown = re.match(r"(sub|and)\s+\$0x(\w+),%(rsp|r11)$", text)
    if grown and grown[1] == "sub":
        # A large frame is probed in a loop, down to an address in r11.
        function.frame += int(grown[2], 16) if len(grown[2]) < 8 else 0
    elif grown and grown[3] == "rsp":
        function.frame += (1 << 64) - int(grown[2], 16)
    elif re.match(r"add\s+\$0xffffffffffffff80,%rsp", text):
        function.frame += 128
    elif text.startswith("push"):
        function.frame += 8
    elif direct := re.match(r"(?:call|j\w+)\s+(\w+) <", text):
        function.callees.add(int(direct[1], 16))
    elif data := re.search(r"\(%rip\).*# (\w+)", text):
        address = int(data[1], 16)
        if text.startswith("lea"):
            # A function, or a vtable: a destructor, a size, an alignment, and then the methods.
            function.loaded.add(address)
            address += 24
            while address in pointers:
                function.loaded.add(pointers[address])
                address += 8
        elif address in pointers:
            is_call = text.startswith(("call", "jmp"))
            (function.callees if is_call else function.loaded).add(pointers[address])
            if written:
                function.address_in_register[written[1]] = pointers[address]
    elif indirect := re.match(r"(?:call|jmp)\s+\*(.*)", text):
        if (callee := function.address_in_register.get(indirect[1])) is None:
            function.calls_indirectly = True
        else:
            function.callees.add(callee)
            function.loaded.discard(callee)


def disassemble(program: str) -> dict[int, Function]:
    relocations = run("readelf", "--relocs", "--wide", program)
    relative = re.findall(r"^(\w+) .*R_X86_64_RELATIVE +(\w+)$", relocations, re.MULTILINE)
    pointers = {int(place, 16): int(value, 16) for place, value in relative}
    functions: dict[int, Function] = {}
    function = Function("")
    for line in run("objdump", "-d", "--demangle", "--no-show-raw-insn", program).splitlines():
        if start := re.match(r"(\w+) <(.*)>:$", line):
            function = functions[int(start[1], 16)] = Function(start[2])
        elif "\t" in line:
            read_instruction(function, line.split("\t")[1], pointers)
    return {at: found for at, found in functions.items() if not LEFT_OUT.search(found.name)}


def deepest_paths(functions: dict[int, Function], roots: str) -> dict[int, tuple[int, list[str]]]:
    active: set[int] = set()

    @cache
    def depth(address: int, reachable: frozenset[int], chosen: bool) -> tuple[int, list[str]]:
        """`reachable` is what callers have loaded; `chosen`, whether one is in ALTERNATIVES."""
        function = functions[address]
        if WIPES in function.name:
            return 0, []
        if ALTERNATIVES.search(function.name):
            if chosen:
                return 0, []
            chosen = True
        reachable = (reachable | function.loaded.intersection(functions)) - {address}
        callees = function.callees.intersection(functions)
        active.add(address)
        callees |= reachable if function.calls_indirectly else set()
        paths = [depth(callee, reachable, chosen) for callee in sorted(callees - active)]
        active.remove(address)
        below, path = max(paths, default=(RED_ZONE, []))
        return function.frame + below, [f"{function.frame:8} {function.name}", *path]

    return {at: depth(at, frozenset(), False) for at, f in functions.items() if roots in f.name}


def main() -> int:
    program = sys.argv[1]
    runs = re.findall(r"takes (\d+) of (\d+) bytes", run(program, "dead-stack"))
    measured = {int(wiped): int(taken) for taken, wiped in sorted(runs, key=lambda r: int(r[0]))}
    functions = disassemble(program)
    paths = deepest_paths(functions, ROOTS)
    deepest: dict[int, tuple[int, list[str]]] = dict.fromkeys(measured, (0, []))
    for caller in functions.values():
        callees = (caller.callees | caller.loaded).intersection(functions)
        # At opt-level `z`, the guard that wipes is a function of its own.
        guards = [functions[at] for at in callees if "drop_in_place" in functions[at].name]
        nearby = callees.union(*(guard.callees | guard.loaded for guard in guards))
        nearby = nearby.intersection(functions)
        wipes = [functions[at].frame for at in nearby if WIPES in functions[at].name]
        for root in callees.intersection(paths):
            # With the red zone, the frame of a wipe is a little more than its bytes.
            wiped = max(size for size in measured if size <= min(wipes) + RED_ZONE)
            deepest[wiped] = max(deepest[wiped], paths[root])

    failed = not deepest
    for wiped, (bound, path) in deepest.items():
        print(f"frames: at most {bound} bytes on any backend, of {wiped} wiped;", end=" ")
        print(measured[wiped], "measured")
        if not measured[wiped] <= bound <= wiped * 3 // 4:
            print("FAILED on this path:", *path, sep="\n")
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
