"""Hashing to ecGFp5, as RFC 9380 first states each step: with inversions, and two square roots."""

import hashlib
from collections.abc import Iterator

from ecgfp5 import (
    ONE,
    ZERO,
    A,
    B,
    Case,
    Fq,
    N,
    P,
    Point,
    chord_and_tangent,
    edge_values,
    element,
    encode,
    words,
)

THIRD = A / element(3)
SHORT_A = B - A * THIRD
SHORT_B = A * (element(2) * A * A - element(9) * B) / element(27)
Z = element(-4, -1)


def sgn0(value: Fq) -> int:
    return next((c % 2 for c in value.coefficients if c), 0)


def simplified_swu(u: Fq) -> Point:
    """Section 6.6.2, and then the point on the curve's own form."""

    def g(x: Fq) -> Fq:
        return x * x * x + SHORT_A * x + SHORT_B

    s = Z * u * u
    t = s * s + s
    x = SHORT_B / (Z * SHORT_A) if t == ZERO else (ZERO - SHORT_B) / SHORT_A * (ONE + ONE / t)
    x = x if g(x).is_square() else s * x
    y = g(x).sqrt()
    return x - THIRD, y if sgn0(y) == sgn0(u) else ZERO - y


def cleared(point: Point) -> bytes:
    """The encoding of the element whose member of odd order is twice the point."""
    return encode(chord_and_tangent(chord_and_tangent(point, point), N))


def expand_message_xmd(message: bytes, tag: bytes, length: int) -> bytes:
    """Section 5.3.1, with SHA-256."""
    tag += bytes([len(tag)])
    first = hashlib.sha256(bytes(64) + message + length.to_bytes(2) + b"\0" + tag).digest()
    blocks = [bytes(32)]
    for i in range(1, -(-length // 32) + 1):
        mixed = bytes(a ^ b for a, b in zip(first, blocks[-1], strict=True))
        blocks.append(hashlib.sha256(mixed + bytes([i]) + tag).digest())
    return b"".join(blocks[1:])[:length]


def cases() -> Iterator[Case]:
    for u in edge_values()[:26]:
        yield "map", u.to_bytes(), cleared(simplified_swu(u))
    for unreduced in ([P] * 5, [2**64 - 1, P + 1, 0, 0, P]):
        yield "map", words(*unreduced), cleared(simplified_swu(element(*unreduced)))
    for message in (b"", b"abc", bytes(range(200))):
        uniform = expand_message_xmd(message, b"doubleodd", 240)
        integers = [int.from_bytes(uniform[i : i + 24]) for i in range(0, 240, 24)]
        total = chord_and_tangent(*(simplified_swu(element(*integers[i : i + 5])) for i in (0, 5)))
        yield "hash-with-tag", message, b"doubleodd", cleared(total)
        odd = chord_and_tangent(total, total)
        assert odd is not None
        yield "weierstrass", cleared(total), (odd[0] + THIRD).to_bytes(), odd[1].to_bytes()
