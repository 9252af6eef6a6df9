"""The encodings and schemes of the four suites."""

import hashlib
from dataclasses import dataclass

from curves import Curve, Element, N, to_bytes, to_int

NIST_HASHES = "sha256 sha384 sha512 sha224 sha512224 sha512256 sha3224 sha3256 sha3384 sha3512"
OIDS = {name: f"2.16.840.1.101.3.4.2.{i + 1}" for i, name in enumerate(NIST_HASHES.split())} | {
    "blake2b": "1.3.6.1.4.1.1722.12.2.1.16",
    "blake2s": "1.3.6.1.4.1.1722.12.2.2.8",
    "blake3": "1.3.6.1.4.1.1722.12.2.3.8",
}


def blake2s(data: bytes) -> bytes:
    return hashlib.blake2s(data).digest()


@dataclass(frozen=True)
class Suite:
    curve: Curve
    is_jq: bool

    @property
    def name(self) -> str:
        return ("jq255" if self.is_jq else "do255") + self.curve.letter

    def encode(self, point: Element) -> bytes:
        curve, (x, y) = self.curve, point
        if point == N:
            return bytes(32)
        if not self.is_jq:
            return to_bytes(curve.div(y, x))
        u = curve.div(x, y)
        e = u * u * (x - curve.div(curve.b, x)) % curve.q
        return to_bytes(curve.q - u if e % 2 else u)

    def decode(self, data: bytes) -> Element | None:
        curve, value = self.curve, to_int(data)
        if value >= curve.q:
            return None
        if value == 0:
            return N
        point = curve.with_slope(curve.div(1, value) if self.is_jq else value)
        return point if point is None or self.encode(point) == data else curve.negate(point)

    def shake(self, purpose: str, data: bytes, length: int = 32) -> bytes:
        return hashlib.shake_256(f"{self.name}-{purpose}:".encode() + data).digest(length)

    def frame(self, algorithm: str, data: bytes) -> bytes:
        if self.is_jq:
            return (b"R" if algorithm == "raw" else b"H" + algorithm.encode() + b"\0") + data
        return (b"" if algorithm == "raw" else OIDS[algorithm].encode()) + b":" + data

    def public_key(self, secret: int) -> bytes:
        return self.encode(self.curve.multiply(self.curve.generator, secret))

    def key_from_seed(self, role: str, seed: bytes) -> int:
        labelled = f"{self.name}-{role}-key:".encode() + seed
        hashed = blake2s(labelled) if self.is_jq else self.shake(f"{role}-key", seed)
        return to_int(hashed) % self.curve.r or 1

    def sign(self, secret: int, seed: bytes, framed: bytes) -> bytes:
        salted = len(seed).to_bytes(8, "little") + seed + framed
        if self.is_jq:
            nonce = blake2s(to_bytes(secret) + self.public_key(secret) + salted)
        else:
            nonce = self.shake("sign-k", to_bytes(secret) + salted)
        return self.sign_with_nonce(secret, to_int(nonce), framed)

    def sign_with_nonce(self, secret: int, k: int, framed: bytes, offset: int = 0) -> bytes:
        """An offset of q makes the commitment non-canonical."""
        commitment = to_bytes(to_int(self.public_key(k)) + offset)
        hashed = commitment + self.public_key(secret) + framed
        challenge = blake2s(hashed)[:16] if self.is_jq else self.shake("sign-e", hashed)
        s = to_bytes((k + to_int(challenge) * secret) % self.curve.r)
        return (challenge if self.is_jq else commitment) + s

    def hash_to_group(self, framed: bytes) -> bytes:
        if self.is_jq:
            values = blake2s(b"\1" + framed) + blake2s(b"\2" + framed)
        else:
            values = self.shake("hash-to-curve", framed, 64)
        first, second = self.curve.map(to_int(values[:32])), self.curve.map(to_int(values[32:]))
        return self.encode(self.curve.add(first, second))

    def exchange(self, secret: int, peer: bytes) -> tuple[bool, bytes]:
        point, keys = self.decode(peer), [self.public_key(secret), peer]
        shared = self.encode(self.curve.multiply(point or N, secret))
        is_good = point not in (None, N)
        if self.is_jq:
            tail = b"\x53" + shared if is_good else b"\x46" + to_bytes(secret)
            return is_good, blake2s(b"".join(sorted(keys)) + tail)
        w_squared = to_bytes(to_int(shared) ** 2 % self.curve.q)
        head = b"\0" + w_squared if is_good else b"\xff" + to_bytes(secret)
        return is_good, self.shake("ecdh", head + b"".join(sorted(keys, key=to_int)))
