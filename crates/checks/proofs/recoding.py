"""Proves the recodings for all scalars: `recoding.py LIBRARY [NAME...]`.

They work on the bits of machine words, and so are not generic. `recoding/lib.rs` compiles the
shipped functions, with overflow checks and preconditions on. angr runs that machine code on
symbols, and Z3 shows on every path that the claim holds and that nothing panics.

Every digit is shown to be Booth's digit of some window of bits. Let `rounded(p)` be `k / 2^p`,
rounded to the nearest integer. Booth's digit of w bits from p is

    rounded(p) − 2^w · rounded(p + w).

So the digits of windows that tile the bits add up to `rounded(0)`, which is k, if the last one
covers its sign.
"""

import logging
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache
from typing import Any

logging.disable(logging.ERROR)

import angr  # type: ignore  # noqa: E402
import claripy  # type: ignore  # noqa: E402
import z3  # type: ignore  # noqa: E402

Term = Any
"""A condition, or an integer in two's complement. None of those here overflows `BITS`."""

Case = tuple[str, list[Term], int, Term, Callable[[Term], Term]]
"""A function; its arguments; the bytes of its result; what is given; and the claim."""

BITS = 352
RESULT, SCALAR, RETURN = 0x1000_0000, 0x2000_0000, 0x3000_0000
CURVES = {"do255e": 4, "do255s": 4, "ecgfp5": 5}
SLIDING_WIDTH, MAX_WIDTH = 5, 15
POSITION, POSITIONS = claripy.BVS("position", 64), 512

SAMPLE_POSITIONS = [0, 60, 252]
"""Where every width is tried. The widest is tried at every position."""


@cache
def library() -> Any:  # noqa: ANN401
    return angr.Project(sys.argv[1], auto_load_libs=False)


def condition_of(state: Any) -> Term:  # noqa: ANN401
    return claripy.And(*state.solver.constraints)


def paths(function: str, arguments: list[Term], given: Term) -> list[Any]:
    """The states in which a function returns. An argument above 64 bits is passed by address."""
    project = library()
    words = [SCALAR if argument.size() > 64 else argument for argument in arguments]
    address = project.loader.find_symbol(function).rebased_addr
    prototype = f"void f({', '.join(['long'] * (1 + len(words)))})"
    state = project.factory.call_state(
        address, RESULT, *words, ret_addr=RETURN, prototype=prototype
    )
    for argument in arguments:
        if argument.size() > 64:
            state.memory.store(SCALAR, argument, endness="Iend_LE")
    state.options.add(angr.options.LAZY_SOLVES)
    state.solver.add(given)
    waiting, returned = [state], []
    while waiting:
        state = waiting.pop()
        if state.addr == RETURN:
            returned.append(state)
            continue
        symbol = project.loader.find_symbol(state.addr)
        if symbol and ("panic" in symbol.name or "_fail" in symbol.name):
            raise ValueError(f"it can reach {symbol.name}")
        successors = state.step().flat_successors
        waiting += [
            s
            for s in successors
            if len(successors) == 1 or not implies(condition_of(s), claripy.false())
        ]
    return returned


def result_of(state: Any, size: int) -> Term:  # noqa: ANN401
    return state.memory.load(RESULT, size, endness="Iend_LE")


def implies(given: Term, claim: Term) -> bool:
    counterexample = claripy.backends.z3.convert(claripy.And(given, ~claim))
    cases = [counterexample]
    if POSITION.variables <= claim.variables:
        # Z3 is far quicker on each value of a shift than on all at once.
        position = claripy.backends.z3.convert(POSITION)
        values = [z3.BitVecVal(i, 64, position.ctx) for i in range(POSITIONS)]
        cases = [z3.substitute(counterexample, (position, value)) for value in values]
        cases.append(z3.And(claripy.backends.z3.convert(given), z3.UGE(position, POSITIONS)))
    for case in map(z3.simplify, cases):
        solver = z3.SolverFor("QF_BV", ctx=case.ctx)
        solver.add(case)
        if not z3.is_false(case) and solver.check() != z3.unsat:
            return False
    return True


def prove(case: Case) -> None:
    function, arguments, size, given, claim = case
    states = paths(function, arguments, given)
    conditions = [condition_of(state) for state in states]
    # This also shows that angr has dropped no path, and has fixed no symbolic address.
    if not states or not implies(given, claripy.Or(*conditions)):
        raise ValueError("some input takes none of the paths")
    for state, condition in zip(states, conditions, strict=True):
        if not implies(condition, claim(result_of(state, size))):
            raise ValueError("the claim is false for some input")


def signed(value: Term) -> Term:
    return value.sign_extend(BITS - value.size())


def unsigned(value: Term) -> Term:
    return value.zero_extend(BITS - value.size())


def word(value: int) -> Term:
    return claripy.BVV(value, 64)


def between(least: Term, value: Term, greatest: Term) -> Term:
    return claripy.And(value.SGE(least), value.SLE(greatest))


def bits_from(k: Term, position: Term) -> Term:
    """The 64 bits from `k[position − 1]` up."""
    return (signed(k) << 1 >> unsigned(position))[63:0]


def booth(doubled: Term, width: Term) -> Term:
    """Booth's digit as `recode.rs` defines it, from the bits that start at `k[p − 1]`."""
    unused = doubled.size() - width
    return (doubled & 1) + (doubled >> 1 << unused >> unused)


def booth_adds_up(width: int) -> bool:
    """Whether that, on integers, is the difference of two `rounded`, and within the table."""
    doubled, limit, solver = z3.Int("doubled"), 2 ** (width - 1), z3.Solver()
    rounded, rounded_above = (doubled + 1) / 2, (doubled / 2**width + 1) / 2
    digit = doubled % 2 + (doubled / 2 + limit) % 2**width - limit
    solver.add(z3.Or(digit != rounded - rounded_above * 2**width, digit > limit, digit < -limit))
    return bool(solver.check() == z3.unsat)


def scalars() -> Iterator[tuple[int, Term]]:
    for words in sorted(set(CURVES.values())):
        yield words, claripy.BVS("k", 64 * words)


def fixed_window() -> Iterator[Case]:
    """The bits from any position, Booth's digit in those, and its magnitude and sign."""
    width, digit = claripy.BVS("w", 64), claripy.BVS("d", 64)
    for words, k in scalars():

        def is_word(result: Term, k: Term = k) -> Term:
            return result == bits_from(k, POSITION)

        yield f"word_{words}", [k, POSITION], 8, POSITION < POSITIONS, is_word
        for position, w in [
            (POSITION, word(MAX_WIDTH)),
            *((word(p), width) for p in SAMPLE_POSITIONS),
        ]:

            def is_digit(result: Term, k: Term = k, position: Term = position, w: Term = w) -> Term:
                return result == booth(bits_from(k, position), w)

            given = claripy.And(position < POSITIONS, between(1, w, MAX_WIDTH))
            yield f"digit_{words}", [k, position, w], 8, given, is_digit

    def is_split(result: Term) -> Term:
        sign, magnitude = result.chop(64)
        return claripy.And(sign <= 1, claripy.If(sign == 1, -magnitude, magnitude) == digit)

    yield "magnitude_and_sign", [digit], 16, between(-255, digit, 255), is_split


def consecutive_windows() -> Iterator[Case]:
    """The same digits one after another: all from the bottom, or eight of 4 bits from higher up."""
    for words, k in scalars():
        from_bottom = [(word(0), w, -(-64 * words // w)) for w in range(4, MAX_WIDTH + 1)]
        for position, width, count in [*from_bottom, *((word(p), 4, 8) for p in SAMPLE_POSITIONS)]:

            def claim(result: Term, k: Term = k, start: Term = position, w: int = width) -> Term:
                digits = enumerate(reversed(result.chop(64)))
                return claripy.And(
                    *(d == booth(bits_from(k, start + i * w), word(w)) for i, d in digits)
                )

            arguments = [k, position, word(width), word(count)]
            yield f"digits_{words}", arguments, 8 * count, claripy.true(), claim


def sliding_window() -> Iterator[Case]:
    """A search of up to 63 bits leaves fewer, and what it takes is one odd digit, or none."""
    bits, start, end = (claripy.BVS(name, 64) for name in ["bits", "start", "end"])
    limit = 2 ** (SLIDING_WIDTH - 1) - 1

    def claim(result: Term) -> Term:
        found, left, position, digit = result.chop(64)
        is_window = claripy.And(
            digit & 1 == 1, between(-limit, digit, limit), between(left, position, end - 1)
        )
        taken = booth(bits.LShR(left - start), end - left)
        return claripy.And(
            between(start, left, end - 1),
            claripy.If(found == 1, is_window, digit == 0),
            taken == digit << (position - left),
        )

    given = claripy.And(between(1, end, 511), start == claripy.If(end < 63, word(0), end - 63))
    yield "window", [bits, start, end, word(SLIDING_WIDTH)], 32, given, claim

    for words, k in scalars():

        def covers(length: Term, k: Term = k) -> Term:
            sizes = range(1, k.size() + 1)
            return claripy.Or(
                *(claripy.And(length == n, k >> (n - 1) == k >> k.size()) for n in sizes)
            )

        yield f"length_{words}", [k], 8, claripy.true(), covers


def modulo_the_order() -> Iterator[Case]:
    """Centering gives k or k − r, below r/2 in magnitude. Halving gives k/2 modulo r."""
    for curve, words in CURVES.items():
        (state,) = paths(f"order_{curve}", [], claripy.true())
        r, k = state.solver.eval_one(result_of(state, 8 * words)), claripy.BVS("k", 64 * words)

        wide = unsigned(k)

        def is_centered(result: Term, k: Term = wide, r: int = r) -> Term:
            value = signed(result)
            return claripy.And(claripy.Or(value == k, value == k - r), between(-r, 2 * value, r))

        def is_half(result: Term, k: Term = wide, r: int = r) -> Term:
            return claripy.Or(2 * unsigned(result) == k, 2 * unsigned(result) == k + r)

        yield f"centered_{curve}", [k], 8 * words, k < r, is_centered
        yield f"halve_{curve}", [k], 8 * words, k < r, is_half


THEOREMS = {
    f.__name__: f for f in [sliding_window, fixed_window, consecutive_windows, modulo_the_order]
}


def failure(name: str, index: int) -> str:
    case = list(THEOREMS[name]())[index]
    try:
        prove(case)
    except ValueError as cause:
        return f"FAILED {case[0]}: {cause}"
    return ""


def main() -> int:
    verdicts = {
        "booth": "it adds up" if all(map(booth_adds_up, range(1, 64))) else "FAILED to add up"
    }
    with ProcessPoolExecutor() as pool:
        counts = {name: len(list(THEOREMS[name]())) for name in sys.argv[2:] or THEOREMS}
        results = {name: pool.map(failure, [name] * n, range(n)) for name, n in counts.items()}
        for name, failures in results.items():
            verdicts[name] = next(filter(None, failures), f"{counts[name]} claims hold")
        pool.shutdown(cancel_futures=True)
    print("\n".join(f"{name}: {verdict}" for name, verdict in verdicts.items()))
    return 1 if any("FAILED" in verdict for verdict in verdicts.values()) else 0


if __name__ == "__main__":
    sys.exit(main())
