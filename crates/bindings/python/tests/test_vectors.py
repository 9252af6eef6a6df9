"""The vectors that the Rust tests pass, through the package."""

import struct
from collections import defaultdict

import doubleodd
import pytest
import vectors
from doubleodd import InvalidSignature, lighter

CASES = defaultdict(list)
for name, kind, *fields in vectors.cases():
    CASES[name, kind].append(fields)


def raw(text):
    return bytes.fromhex(text.strip("-"))


def options(name):
    if name == "raw":
        return {"raw": True}
    return {
        "prehashed": f"{name[:-3]}_{name[-3:]}" if len(name) > 6 and name[:3] == "sha" else name
    }


def decodes(reader, verdict, text):
    if verdict == "valid":
        assert bytes(reader(raw(text))) == raw(text)
    else:
        with pytest.raises(ValueError, match=verdict.replace("-in-", " in the ")):
            reader(raw(text))


def check_group(group, kind, fields):
    Point, Scalar = group.Point, group.Scalar
    match kind, *fields:
        case "decode", verdict, text:
            decodes(Point.from_bytes, verdict, text)
            decodes(group.PointArray.from_bytes, verdict, text)
            return
        case "scalar", verdict, text:
            decodes(Scalar.from_bytes, verdict, text)
            decodes(group.ScalarArray.from_bytes, verdict, text)
            return
        case "reduce", data, _:
            result = Scalar.from_bytes_reduced(raw(data))
            assert result == Scalar(int.from_bytes(raw(data), "little"))
        case "map", element, _:
            result = Point.map_to_group(raw(element))
        case "add", p, q, _:
            result = Point.from_bytes(raw(p)) + Point.from_bytes(raw(q))
        case "mul", p, k, _:
            result = Point.from_bytes(raw(p)) * Scalar.from_bytes_reduced(raw(k))
        case "mul-base", k, _:
            result = Point.mul_base(Scalar.from_bytes_reduced(raw(k)))
        case "chain", p, _:
            result = Point.from_bytes(raw(p))
            for _ in range(1000):
                result *= Scalar.from_bytes_reduced(bytes(result))
        case "hash-with-tag", data, tag, _:
            result = Point.hash_with_tag(raw(data), raw(tag))
        case "scalar-with-tag", data, tag, _:
            result = Scalar.hash_with_tag(raw(data), raw(tag))
        case "hash", name, data, _:
            result = group.hash_to_group(raw(data), prehashed=options(name).get("prehashed"))
        case _:
            return check_suite(group, kind, fields)
    assert bytes(result) == raw(fields[-1])


def check_suite(suite, kind, fields):
    match kind, *fields:
        case "keygen", secret, public:
            assert bytes(suite.SigningKey.from_bytes(raw(secret)).verifying_key()) == raw(public)
        case "seed", seed, signing, exchange:
            assert suite.SigningKey.from_seed(raw(seed)).to_bytes() == raw(signing)
            assert suite.ExchangeKey.from_seed(raw(seed)).to_bytes() == raw(exchange)
        case "sign", secret, public, seed, name, data, signature:
            key = suite.SigningKey.from_bytes(raw(secret))
            assert key.sign(raw(data), seed=raw(seed), **options(name)) == raw(signature)
            public = suite.VerifyingKey.from_bytes(raw(public))
            public.verify(raw(data), raw(signature), **options(name))
        case "verify", verdict, *signed:
            public, data, signature = map(raw, signed)
            try:
                suite.VerifyingKey.from_bytes(public).verify(data, signature, raw=True)
                is_valid = True
            except (ValueError, InvalidSignature):
                is_valid = False
            assert is_valid == (verdict == "valid")
            assert suite.verify_batch([public], [data], [signature], raw=True) == [is_valid]
        case "exchange", secret, peer, "good", shared:
            key = suite.ExchangeKey.from_bytes(raw(secret))
            assert key.diffie_hellman(raw(peer)) == raw(shared)
        case "exchange", secret, peer, "bad", _:
            with pytest.raises(ValueError):
                suite.ExchangeKey.from_bytes(raw(secret)).diffie_hellman(raw(peer))
        case _:
            pytest.fail(f"unknown kind: {kind}")


def check_lighter(module, kind, fields):
    match kind, *map(raw, fields):
        case "hash", words, expected:
            elements = struct.unpack(f"<{len(words) // 8}Q", words)
            assert bytes(lighter.MessageHash.from_elements(elements)) == expected
        case "sign", secret, public, hashed, signature:
            hashed = lighter.MessageHash.from_bytes(hashed)
            assert lighter.SigningKey.from_bytes(secret).sign_hash(hashed) == signature
            verdicts = lighter.verify_batch(public * 2, [hashed] * 2, [signature, signature[::-1]])
            assert verdicts == [True, False]
        case "verify", secret, hashed, signature:
            public = lighter.SigningKey.from_bytes(secret).verifying_key()
            public.verify_hash(lighter.MessageHash.from_bytes(hashed), signature)
            with pytest.raises(InvalidSignature):
                public.verify_hash(lighter.MessageHash.from_elements([1]), signature)
        case _:
            check_suite(module, kind, fields)


@pytest.mark.parametrize(("name", "kind"), CASES)
def test_vectors(name, kind):
    for fields in CASES[name, kind]:
        check = check_lighter if name == "lighter" else check_group
        check(getattr(doubleodd, name), kind, fields)
