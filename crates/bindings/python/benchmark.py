"""Our time over that of other Python packages. It needs `pip install pynacl cryptography rbcl`.

The two sides take turns for 31 rounds. A run's ratio is the median of its rounds, and the table
has the median of five runs.
"""

import hashlib
import os
from collections.abc import Callable
from statistics import median
from timeit import timeit

import doubleodd
import rbcl  # type: ignore[import-untyped]
from cryptography.hazmat.primitives.asymmetric import x25519
from doubleodd import jq255e
from nacl import signing

Call = Callable[[], object]


def row(operation: str, peer: str, ours: Call, theirs: Call, items: int = 1) -> None:
    calls = max(1, 64 // items)
    runs = [
        [(timeit(ours, number=calls), timeit(theirs, number=calls)) for _ in range(31)]
        for _ in range(5)
    ]
    ratios = sorted(median(a / b for a, b in rounds) for rounds in runs)
    time = median(b for rounds in runs for _, b in rounds) / calls / items * 1e6
    spread = f"{ratios[2]:.2f} ({ratios[0]:.2f}–{ratios[4]:.2f})"
    print(f"| {operation} | {peer} | {time:.0f} | {spread} |")


def main() -> None:
    print(f"backend: {doubleodd.active_backend()}")
    data = os.urandom(32)
    key, their_key = jq255e.SigningKey.generate(), signing.SigningKey.generate()
    row("sign", "PyNaCl", lambda: key.sign(data), lambda: their_key.sign(data))

    # PyNaCl decodes the key in every verification, so we do too.
    public, signature, signed = bytes(key.verifying_key()), key.sign(data), their_key.sign(data)
    row(
        "verify, from the key's bytes",
        "PyNaCl",
        lambda: jq255e.VerifyingKey.from_bytes(public).verify(data, signature),
        lambda: their_key.verify_key.verify(signed),
    )

    secret, their_secret = jq255e.ExchangeKey.generate(), x25519.X25519PrivateKey.generate()
    peer, their_peer = secret.public_key(), their_secret.public_key()
    row(
        "key exchange",
        "cryptography's X25519",
        lambda: secret.diffie_hellman(peer),
        lambda: their_secret.exchange(their_peer),
    )

    k, their_k = jq255e.Scalar.random(), rbcl.crypto_core_ristretto255_scalar_random()
    point, their_point = bytes(jq255e.Point.random()), rbcl.crypto_core_ristretto255_random()
    multiply, hashed = rbcl.crypto_scalarmult_ristretto255, rbcl.crypto_core_ristretto255_from_hash
    row(
        "decode, multiply and encode",
        "rbcl's Ristretto",
        lambda: bytes(jq255e.Point.from_bytes(point) * k),
        lambda: multiply(their_k, their_point),
    )

    items = [os.urandom(32) for _ in range(256)]
    row(
        "each of an array of 256: hash, multiply and encode",
        "rbcl, one at a time",
        lambda: bytes(jq255e.PointArray.hash_with_tag(items, b"tag") * k),
        lambda: [multiply(their_k, hashed(hashlib.sha512(item).digest())) for item in items],
        len(items),
    )

    def blind(count: int) -> float:
        numbers = (b"%d" % i for i in range(count))
        return timeit(lambda: bytes(jq255e.PointArray.hash_with_tag(numbers, b"t") * k), number=1)

    before, large, after = blind(100_000), blind(1_000_000), blind(100_000)
    print(f"a million items over 100,000: {2 * large / (before + after):.2f}")


if __name__ == "__main__":
    main()
