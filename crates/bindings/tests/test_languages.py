"""Rust, C, Python and JavaScript check each other's signatures and exchange keys.

A party is a program. Given a seed, it prints its verifying key, its public key for exchange, and
its signature of that. Given those three of a peer too, it verifies and prints the shared secret.
"""

import os
import re
import shutil
import subprocess
import sys
from itertools import permutations
from pathlib import Path

import pytest

BINDINGS = Path(__file__).parents[1]
PYTHON_PARTY = """
import sys
from doubleodd.jq255e import ExchangeKey, SigningKey, VerifyingKey

seed, *peer = map(bytes.fromhex, sys.argv[1:])
signing, exchange = SigningKey.from_seed(seed), ExchangeKey.from_seed(seed)
if peer:
    VerifyingKey.from_bytes(peer[0]).verify(peer[1], peer[2])
    print(exchange.diffie_hellman(peer[1]).hex())
else:
    share = exchange.public_key()
    print(bytes(signing.verifying_key()).hex(), share.hex(), signing.sign(share).hex())
"""


def words(*command):
    return subprocess.check_output(command, text=True, stderr=subprocess.PIPE).split()


def test_every_pair_of_languages_agrees(release, app, compile_c):
    programs = [
        [release / "examples/party"],
        [compile_c(BINDINGS / "c/tests/party.c")],
        [sys.executable, "-c", PYTHON_PARTY],
        ["node", shutil.copy(BINDINGS / "js/test/party.js", app)],
    ]
    parties = [[*program, os.urandom(32).hex()] for program in programs]
    for first, second in permutations(parties, 2):
        offer = words(*second)
        [shared] = words(*first, *offer)
        assert [shared] == words(*second, *words(*first)) and len(shared) == 64
        assert words(*first[:-1], second[-1]) == offer
        with pytest.raises(subprocess.CalledProcessError):
            words(*first, words(*first)[0], *offer[1:])


def examples(language):
    page = (BINDINGS / language / "README.md").read_text()
    blocks = re.findall(rf"```{language}\n(.*?)```", page, re.DOTALL)
    assert blocks
    return blocks


def test_the_examples_of_the_docs_run(app, compile_c, tmp_path):
    for example in examples("python"):
        words(sys.executable, "-c", example)
    for example in examples("js"):
        (app / "example.js").write_text(example)
        words("node", app / "example.js")
    for example in examples("c"):
        (tmp_path / "example.c").write_text(example)
        words(compile_c(tmp_path / "example.c", shared=True))
