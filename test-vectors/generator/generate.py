"""Writes the files in ../data. With --check, fails if they are not what it would write."""

import hashlib
import itertools
import sys
from collections.abc import Iterator
from pathlib import Path

import ecgfp5
import lighter
import sswu
from curves import DO255E, DO255S, Curve, N, to_bytes, to_int
from slow_gcd import slowest_values
from suites import OIDS, Suite

Case = tuple[str | bytes | int, ...]

LIMB_BOUNDARIES = [29, 32, 51, 54, 58, 64, 102, 128, 153, 192, 204, 232, 254]
DIGEST_LENGTHS = {"sha384": 48, "sha3384": 48, "sha512": 64, "sha3512": 64, "blake2b": 64}


def noise(label: str, length: int = 32) -> bytes:
    return hashlib.shake_128(label.encode()).digest(length)


def edge_values(modulus: int) -> list[int]:
    near_limbs = [2**bit + offset for bit in LIMB_BOUNDARIES for offset in (-1, 0, 1)]
    near_modulus = [modulus + offset for offset in range(-4, 4)]
    return [*range(8), *near_limbs, *near_modulus, 2**255 - 1, 2**255, 2**255 + 1, 2**256 - 1]


def split_edges() -> list[int]:
    """Scalars of do255e whose halves are extreme, zero, or about to round the other way."""
    s, t = 34978546233976132960203755786038370577, 166506827525740345966246169588540045182
    mu = 23076176648693837106500022901799924463072024427516564762134831823525232195341
    halves = [(0, 1), (0, -1), (1, 1), (0, 2**126), (2**127 - 1, 0), (2**127, 0), (-(2**127), 0)]
    for i, j, nudge in itertools.product((-1, 0, 1), (-1, 0, 1), (0, 1)):
        halves.append(((i * s + j * t) // 2 + nudge, (j * s - i * t) // 2 + nudge))
    return [(k0 + mu * k1) % DO255E.r for k0, k1 in halves]


def codec_cases(suite: Suite) -> Iterator[Case]:
    curve = suite.curve
    for value in [*edge_values(curve.q), to_int(suite.public_key(1)) | 2**255]:
        verdict = "not-in-group" if suite.decode(to_bytes(value)) is None else "valid"
        yield "decode", "non-canonical" if value >= curve.q else verdict, to_bytes(value)
    for value in edge_values(curve.r):
        yield "scalar", "non-canonical" if value >= curve.r else "valid", to_bytes(value)
    for length in (0, 1, 31, 32, 33, 64, 65, 100):
        for data in (noise("reduce", length), b"\xff" * length):
            yield "reduce", data, to_bytes(to_int(data) % curve.r)
    for value in [*edge_values(curve.q)[::3], 1, curve.q - 1, curve.q, curve.q + 1]:
        yield "map", to_bytes(value), suite.encode(curve.map(value))


def group_cases(suite: Suite) -> Iterator[Case]:
    curve, encode = suite.curve, suite.encode
    edges = [point for w in edge_values(curve.q) if (point := suite.decode(to_bytes(w)))]
    p, q = (curve.multiply(curve.generator, to_int(noise(label))) for label in "pq")
    for first, second in itertools.product([N, curve.generator, p, curve.negate(p), q], repeat=2):
        yield "add", encode(first), encode(second), encode(curve.add(first, second))
    for first, second in itertools.pairwise(edges):
        yield "add", encode(first), encode(second), encode(curve.add(first, second))
        yield "convert", encode(first), Suite(curve, not suite.is_jq).encode(first)
    for point, n in itertools.product([N, p], [0, 1, 2, 5, 255, 300]):
        yield "double", encode(point), n, encode(curve.multiply(point, 2**n))

    # Every five-bit and four-bit digit at its largest and its least.
    patterns = [sum(digit << i for i in range(0, 250, 5)) for digit in (15, 16, 17, 31)]
    patterns += [to_int(bytes([byte]) * 31) for byte in (0x77, 0x88)]
    r = curve.r
    scalars = [0, 1, 2, 16, 17, r // 2, r // 2 + 1, r - 2, r - 1, r, r + 1, *patterns]
    scalars += [2**bit + offset for bit in (64, 128, 253, 254) for offset in (-1, 0)] + [2**256 - 1]
    for k in scalars + (split_edges() if curve.letter == "e" else []):
        yield "mul", encode(p), to_bytes(k), encode(curve.multiply(p, k))
    for k in scalars:
        yield "mul-base", to_bytes(k), suite.public_key(k)
    for point in edges[:3] + edges[-2:]:
        yield "mul", encode(point), noise("k"), encode(curve.multiply(point, to_int(noise("k"))))


def scheme_cases(suite: Suite) -> Iterator[Case]:
    secret = to_int(noise("secret")) % suite.curve.r
    key, public = to_bytes(secret), suite.public_key(secret)
    messages = [("raw", noise("data", length)) for length in (0, 1, 64, 200)]
    for name in OIDS:
        messages += [(name, noise(name, 28 if "224" in name else DIGEST_LENGTHS.get(name, 32)))]
    for (algorithm, data), seed in zip(messages, itertools.cycle([b"", b"\0", noise("seed", 40)])):
        framed = suite.frame(algorithm, data)
        yield "sign", key, public, seed, algorithm, data, suite.sign(secret, seed, framed)
        yield "hash", algorithm, data, suite.hash_to_group(framed)

    for seed in (bytes(32), b"\xff" * 32, noise("seed")):
        keys = (to_bytes(suite.key_from_seed(role, seed)) for role in ("signing", "exchange"))
        yield "seed", seed, *keys

    peers = [suite.public_key(k) for k in (0, 1, 2, 3, 4, 5, secret)]
    peers += [to_bytes(value) for value in (*range(1, 6), suite.curve.q, 2**256 - 1)]
    for peer in peers:
        is_good, shared = suite.exchange(secret, peer)
        yield "exchange", key, peer, "good" if is_good else "bad", shared


def verification_cases(suite: Suite) -> Iterator[Case]:
    """Mostly forgeries, each of which would pass if one check were missing."""
    curve, secret, data = suite.curve, to_int(noise("secret", 31)), b"forge"
    public, framed = suite.public_key(secret), suite.frame("raw", data)
    good = suite.sign(secret, b"", framed)
    head, s = good[:-32], to_int(good[-32:])
    outside = next(w for w in map(to_bytes, itertools.count(1)) if suite.decode(w) is None)
    other_curve = Suite(DO255S if curve is DO255E else DO255E, suite.is_jq)
    other_family = Suite(curve, not suite.is_jq)
    foreign = next(
        signature
        for i in itertools.count()
        if to_int((signature := other_curve.sign(secret, bytes([i]), framed))[-32:]) < curve.r
    )
    bad_r = "invalid" if suite.is_jq else "non-canonical"
    cases = [
        ("valid", public, good),
        ("valid", public, suite.sign_with_nonce(secret, 0, framed)),
        ("non-canonical", public, head + to_bytes(s + curve.r)),
        (bad_r, public, suite.sign_with_nonce(secret, 0, framed, offset=curve.q)),
        (bad_r, public, suite.sign_with_nonce(secret, 5, framed, offset=curve.q)),
        ("wrong-length", public, good[:-1]),
        ("wrong-length", public, good + b"\0"),
        ("wrong-length", public, b""),
        ("wrong-length", public, other_family.sign(secret, b"", other_family.frame("raw", data))),
        ("neutral-key", bytes(32), suite.sign_with_nonce(0, 5, framed)),
        ("non-canonical", to_bytes(to_int(public) + curve.q), good),
        ("not-in-group", outside, good),
        ("invalid", public, foreign),
        ("invalid", public, outside[: len(head)] + good[-32:]),
        ("invalid", public, head + bytes(32)),
        ("invalid", public, head + to_bytes(curve.r - s)),
        ("invalid", public, bytes(len(good))),
        ("invalid", suite.public_key(curve.r - secret), good),
        ("invalid", public, suite.sign(secret, b"", suite.frame("raw", data + b"\0"))),
    ]
    for verdict, key, signature in cases:
        yield "verify", verdict, key, data, signature


def field_cases(curve: Curve) -> Iterator[Case]:
    for steps, value in slowest_values(curve.q, 16):
        yield "slow-gcd", to_bytes(value), steps, to_bytes(curve.div(1, value))


def render(cases: Iterator[Case]) -> str:
    def field(value: str | bytes | int) -> str:
        return (value.hex() or "-") if isinstance(value, bytes) else str(value)

    lines = (" ".join(map(field, case)) + "\n" for case in cases)
    return "# Written by generator/generate.py. README.md gives the format.\n" + "".join(lines)


def main() -> None:
    files = {"ecgfp5": render(itertools.chain(ecgfp5.cases(), lighter.cases(), sswu.cases()))}
    for curve in (DO255E, DO255S):
        files[f"field255{curve.letter}"] = render(field_cases(curve))
        for suite in (Suite(curve, is_jq=False), Suite(curve, is_jq=True)):
            kinds = (codec_cases, group_cases, scheme_cases, verification_cases)
            files[suite.name] = render(case for kind in kinds for case in kind(suite))
    for name, text in files.items():
        path = Path(__file__).parent.parent / "data" / f"{name}.txt"
        if "--check" not in sys.argv:
            path.write_text(text)
        elif path.read_text() != text:
            sys.exit(f"{path.name} is out of date")


if __name__ == "__main__":
    main()
