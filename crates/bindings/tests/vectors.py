"""Prints the cases that every binding runs, one to a line: a suite, a kind, and its fields.

They are the vectors that the Rust tests pass, this project's and the public ones, all in the format
of `test-vectors/README.md`. These kinds are added:

    keygen SECRET PUBLIC
    chain P RESULT                  1,000 times, P becomes P times its encoding
    scalar-with-tag DATA TAG SCALAR
    verify SECRET HASH SIGNATURE    for `lighter`, a good signature

Vectors for what no binding offers are left out: fields, coordinates, and implicit rejection.
"""

import json
import os
import sys
from collections.abc import Iterator
from hashlib import blake2s
from pathlib import Path
from typing import Any

DATA = Path(__file__).resolve().parents[3] / "test-vectors/data"
SUITES = ["do255e", "do255s", "jq255e", "jq255s"]
LEFT_OUT = ["#", "convert", "double", "field", "powers", "affine", "weierstrass"]

Case = list[str]


def own_cases() -> Iterator[Case]:
    for suite in [*SUITES, "ecgfp5"]:
        for kind, *fields in map(str.split, (DATA / f"{suite}.txt").read_text().splitlines()):
            if suite == "ecgfp5" and kind in ["hash", "sign"]:
                yield ["lighter", kind, *fields]
            elif kind not in LEFT_OUT:
                yield [suite, kind, *fields]
    kinds = {"tagged-point": "hash-with-tag", "tagged-scalar": "scalar-with-tag"}
    for line in (DATA / "format2.txt").read_text().splitlines():
        suite, kind, value, *_ = line.split()
        if kind in kinds:
            yield [suite, kinds[kind], b"format version 2".hex(), b"doubleodd".hex(), value]


def suite_cases(text: str, digest: str) -> Iterator[Case]:
    sections: list[tuple[str, list[str]]] = []
    for line in filter(None, map(str.strip, text.splitlines())):
        if not line.startswith("#"):
            sections[-1][1].append(line)
        elif not sections or sections[-1][1]:
            sections.append((line, []))
    for heading, values in sections:

        def groups(size: int, values: list[str] = values) -> list[Case]:
            return [values[i : i + size] for i in range(0, len(values), size)]

        if "Decode" in heading:
            yield from (["decode", "valid", value] for value in values)
        elif "cannot be decoded" in heading:
            verdict = "non-canonical" if "range" in heading else "not-in-group"
            yield from (["decode", verdict, value] for value in values)
        elif "Map-to-curve" in heading:
            yield from (["map", *group] for group in groups(2))
        elif "addition" in heading:
            for p, q, total, twice, mixed, both in groups(6):
                sums = [[p, q, total], [p, p, twice], [twice, q, mixed], [total, total, both]]
                yield from (["add", *fields] for fields in sums)
        elif "multiplication" in heading:
            yield from (["mul", *group] for group in groups(3))
        elif "Monte-Carlo" in heading:
            yield ["chain", *values[:2]]
        elif "Keygen" in heading:
            yield from (["keygen", *group] for group in groups(2))
        elif "pre-hashed" in heading:
            for i, point in enumerate(values):
                yield ["hash", "blake2s", blake2s(bytes([i])).hexdigest(), point]
        elif "Hash-to-curve" in heading:
            for i, point in enumerate(values):
                yield ["hash", "raw", bytes(range(i)).hex() or "-", point]
        elif "ECDH" in heading:
            for secret, good, shared, bad, rejected in groups(5):
                yield ["exchange", secret, good, "good", shared]
                yield ["exchange", secret, bad, "bad", rejected]
        elif "Signature" in heading:
            for secret, public, seed, data, signature in groups(5):
                yield ["sign", secret, public, seed, digest, data, signature]
        else:
            raise ValueError(f"unknown section: {heading}")


def ecgfp5_cases(folder: Path) -> Iterator[Case]:
    def vectors(name: str) -> dict[str, list[dict[str, Any]]]:
        text = (folder / f"signing_{name}_vectors.json").read_text()
        return dict(json.loads(text)["vectors"])

    curve, schnorr = vectors("curve_ecgfp5"), vectors("schnorr")
    for case in curve["decode"]:
        yield ["ecgfp5", "decode", "valid" if case["decodes"] else "not-in-group", case["w"]]
    for case in curve["add"]:
        yield ["ecgfp5", "add", case["a_w"], case["b_w"], case["sum_w"]]
    for case in curve["scalar_mul"]:
        yield ["ecgfp5", "mul", case["base_w"], case["scalar_le"], case["out_w"]]
    for case in vectors("hash_poseidon2")["hash_to_quintic"]:
        yield ["lighter", "hash", case["input"] or "-", case["output"]]
    keys = {case["sk"]: case["pk"] for case in schnorr["keygen"]}
    yield from (["lighter", "keygen", *pair] for pair in keys.items())
    # These had random nonces, so they can only be verified.
    for case in schnorr["sign"]:
        yield ["lighter", "verify", case["sk"], case["hashed_msg"], case["sig"]]
    for case in json.loads((folder / "signing_tx_oracle.json").read_text())["vectors"]:
        yield ["lighter", "verify", case["sk"], case["tx_hash"], case["sig"]]


def cases() -> Iterator[Case]:
    yield from own_cases()
    if not (folder := os.environ.get("DOUBLEODD_PUBLIC_VECTORS")):
        print("SKIPPED the public vectors: DOUBLEODD_PUBLIC_VECTORS is not set", file=sys.stderr)
        return
    for suite in SUITES:
        text = Path(folder, f"test-{suite}.txt").read_text()
        digest = "sha3256" if suite.startswith("do") else "blake2s"
        yield from ([suite, *case] for case in suite_cases(text, digest))
    yield from ecgfp5_cases(Path(folder, "ecgfp5"))


if __name__ == "__main__":
    for case in cases():
        print(*case)
