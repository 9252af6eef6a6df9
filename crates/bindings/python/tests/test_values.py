"""Single values act as Python's do, and refuse bad input."""

import copy
import ctypes
import hashlib
import pickle

import numpy as np
import pytest
from doubleodd import InvalidSignature, do255e, jq255e, lighter


def test_scalars_agree_with_ints(group):
    Scalar, r = group.Scalar, group.ORDER
    for a in [0, 1, -3, 2**64 - 1, 2**64, -(2**63), r - 1, r, 7**300]:
        k, b = Scalar(a), 5**200
        assert int(k) == a % r and k == a % r and hash(k) == hash(a % r)
        results = [k + b, b + k, k - b, b - k, k * b, b * k, -k, k * Scalar(b), sum([k, k])]
        expected = [a + b, a + b, a - b, b - a, a * b, a * b, -a, a * b, 2 * a]
        assert [int(result) for result in results] == [value % r for value in expected]
        assert bool(k) == (a % r != 0)
    assert Scalar(np.int64(-3)).invert() * -3 == Scalar.ONE
    assert Scalar.random() != Scalar.random()
    with pytest.raises(ValueError, match="no inverse"):
        Scalar.ZERO.invert()


def test_points_form_a_group(group):
    Point = group.Point
    p, k = Point.random(), group.Scalar.random()
    assert p * k == k * p == p * int(k)
    assert sum([p, p, p]) == 3 * p == p - (-2 * p)
    assert (p * group.ORDER).is_identity() and p + Point.IDENTITY == p and not p.is_identity()
    assert Point.mul_base(k) == Point.GENERATOR * k


def test_public_values_copy_pickle_and_hash(group):
    values = [group.Point.random(), group.Scalar.random(), group.ScalarArray.random(3)]
    values += [group.PointArray.mul_base([1, 2]), lighter.MessageHash.from_elements([1])]
    values += [module.SigningKey.generate().verifying_key() for module in [jq255e, lighter]]
    for value in values:
        twins = [copy.copy(value), copy.deepcopy(value), pickle.loads(pickle.dumps(value))]
        assert {value, *twins, type(value).from_bytes(bytes(value))} == {value}
        assert repr(value).startswith(f"<{type(value).__module__}.{type(value).__name__} ")
        assert value != bytes(value) and type(value).__doc__


def test_secrets_stay_hidden(suite):
    for Key in [suite.SigningKey, suite.ExchangeKey, lighter.SigningKey]:
        key = Key.generate()
        assert key.to_bytes().hex() not in repr(key)
        assert {key, copy.deepcopy(key), Key.from_bytes(bytearray(key.to_bytes()))} == {key}
        assert key != Key.generate()
        with pytest.raises(TypeError, match="cannot be pickled"):
            pickle.dumps(key)
        with pytest.raises(ValueError, match="neutral key"):
            Key.from_bytes(bytes(len(key.to_bytes())))
    k = suite.Scalar.random()
    assert bytes(k).hex() not in repr(k) and str(int(k)) not in repr(k)


def test_signatures(suite):
    key = suite.SigningKey.generate()
    public, signature = key.verifying_key(), key.sign(b"data")
    public.verify(memoryview(b"d.a.t.a.")[::2], bytearray(signature))
    for bad in [signature[:-1], b"", b"\xff" * len(signature), key.sign(b"other")]:
        with pytest.raises(InvalidSignature):
            public.verify(b"data", bad)
    with pytest.raises(ValueError, match="wrong length"):
        key.sign(b"short", prehashed="sha256")
    with pytest.raises(ValueError, match="unknown hash"):
        key.sign(bytes(16), prehashed="md5")


def test_the_default_message_is_the_suites():
    key, digest = jq255e.SigningKey.generate(), hashlib.blake2s(b"data").digest()
    assert key.sign(b"data") == key.sign(digest, prehashed="blake2s")
    key = do255e.SigningKey.generate()
    assert key.sign(b"data") == key.sign(b"data", raw=True)


def test_batches_give_a_verdict_for_each(suite):
    key, messages = suite.SigningKey.generate(), [b"%d" % i for i in range(600)]
    keys, signatures = [bytes(key.verifying_key())] * 600, list(map(key.sign, messages))
    keys[3], keys[4], signatures[511], signatures[599] = bytes(32), b"", b"short", signatures[0]
    verdicts = suite.verify_batch(iter(keys), messages, signatures)
    assert [i for i, verdict in enumerate(verdicts) if not verdict] == [3, 4, 511, 599]
    assert len(verdicts) == 600 and suite.verify_batch([], [], []) == []
    with pytest.raises(ValueError, match="differ in number"):
        suite.verify_batch(keys, messages[1:], signatures)


def test_lighter_reduces_only_when_asked():
    Hash = lighter.MessageHash
    assert Hash.from_elements_reduced([-1]) == Hash.from_elements([2**32 - 2])
    assert Hash.from_elements([]).to_elements() == [0] * 5
    for bad in [-1, 2**64 - 1, 2**64]:
        with pytest.raises(ValueError):
            Hash.from_elements([bad])
    with pytest.raises(TypeError, match="index 1"):
        Hash.from_elements([1, 2.0])


@pytest.mark.parametrize(
    ("error", "cause", "call"),
    [
        (TypeError, "encode", lambda: jq255e.Point.hash_with_tag("text", b"tag")),
        (TypeError, "encode", lambda: jq255e.SigningKey.from_seed("x" * 32)),
        (TypeError, "not int", lambda: jq255e.Point.from_bytes(32)),
        (TypeError, "not c_char_p", lambda: jq255e.hash_to_group(ctypes.c_char_p(b"pointer"))),
        (TypeError, "float", lambda: jq255e.Scalar(1.0)),
        (TypeError, "unsupported", lambda: jq255e.Point.GENERATOR + do255e.Point.GENERATOR),
        (TypeError, "unsupported", lambda: jq255e.Point.GENERATOR * do255e.Scalar(1)),
        (TypeError, "unsupported", lambda: 1 + jq255e.Point.GENERATOR),
        (ValueError, "tag is empty", lambda: jq255e.Point.hash_with_tag(b"", b"")),
        (ValueError, "expected 32 bytes, found 31", lambda: jq255e.Point.from_bytes(bytes(31))),
        (ValueError, "expected 32 bytes, found 33", lambda: jq255e.SigningKey.from_seed(bytes(33))),
    ],
)
def test_bad_input_names_its_cause(error, cause, call):
    with pytest.raises(error, match=cause):
        call()
