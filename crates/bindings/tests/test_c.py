"""The C tests, linked both ways and under each checker; and the header against the library."""

import re
import subprocess
from pathlib import Path

import pytest
import vectors

C = Path(__file__).parents[1] / "c"
HEADER = C / "include/doubleodd.h"
VALGRIND = ["valgrind", "--quiet", "--error-exitcode=1", "--leak-check=full"]
CASES = [" ".join(case) + "\n" for case in vectors.cases()]


def output(*command, **options):
    return subprocess.check_output(command, text=True, **options)


@pytest.mark.parametrize("shared", [False, True], ids=["static", "shared"])
@pytest.mark.parametrize("checker", ["none", "valgrind", "asan"])
def test_vectors_and_contract(compile_c, shared, checker):
    flags = ["-fsanitize=address"] if checker == "asan" else []
    runner, cases = [], CASES
    if checker == "valgrind":
        runner, cases = VALGRIND, [case for case in CASES[shared::5] if " chain " not in case]
    program = compile_c(C / "tests/vectors.c", *flags, shared=shared)
    assert output(*runner, program, input="".join(cases)) == f"{len(cases)} cases passed\n"
    program = compile_c(C / "tests/contract.c", *flags, shared=shared)
    assert "keeps its contract" in output(*runner, program, *["limits"] * (checker == "none"))


@pytest.mark.parametrize("runner", [[], VALGRIND], ids=["wiping", "constant-time"])
def test_signing_keeps_its_secrets(compile_c, runner):
    program = compile_c(C / "tests/secrets.c")
    output(*runner, program)
    planted = subprocess.run([*runner, program, "planted"], capture_output=True, text=True)
    assert planted.returncode == 1 and re.search("operation 6|uninitialised", planted.stderr)


@pytest.mark.parametrize("language", [["cc", "-xc", "-std=c99"], ["c++", "-xc++", "-std=c++11"]])
def test_the_header_compiles_without_warnings(language):
    warnings = ["-Wall", "-Wextra", "-pedantic", "-Wconversion", "-Werror"]
    assert output(*language, *warnings, "-fsyntax-only", HEADER, stderr=subprocess.STDOUT) == ""


def declared():
    """Each function's parameter types. An opaque type loses its suite, and keeps its name."""
    text = re.sub(r"__attribute__\(\(\w+\)\)", "", output("cc", "-E", "-P", HEADER))
    for name, parameters in re.findall(r"(doubleodd_\w+)\(([^)]*)\);", text):
        types = []
        for parameter in re.split(r",\s*", parameters.strip()) if parameters != "void" else []:
            kind, size = re.fullmatch(r"(.*?) ?\w+(?:\[(\d+)\])?", parameter).groups()
            kind = re.sub(r"doubleodd_[a-z0-9]+_(?=point|\w+_key)", "", kind)
            types.append((kind + " *", int(size)) if size else (kind, None))
        yield name, types


def c_type(rust, sizes):
    """The C type of a parameter, and the length of an array."""
    names = {"usize": "size_t", "u8": "uint8_t", "u64": "uint64_t", "c_int": "int"}
    names |= {
        "Point": "point",
        "Key<SigningKey>": "signing_key",
        "Key<ExchangeKey>": "exchange_key",
        "Key<VerifyingKey>": "verifying_key",
    }
    if rust == "In<In<u8>>":
        return "const uint8_t *const *", None
    if not (pointer := re.fullmatch(r"(In|Out)<(.*)>", rust)):
        return names[rust], None
    array = re.fullmatch(r"\[(\w+); (\d+)\]", sizes.get(pointer[2], pointer[2]))
    target, size = (array[1], int(array[2])) if array else (pointer[2], None)
    return "const " * (pointer[1] == "In") + names[target] + " *", size


def defined():
    pattern = r'export_name = (?:symbol!\()?"(\w+)"\)+\]\nextern "C" fn \w+\((.*?)\) ->'
    group = ["group/scalar", "group/point", "group/batch"]
    files = {suite: [*group, "suite"] for suite in vectors.SUITES}
    for suite, names in (
        files | {"ecgfp5": group, "lighter": ["lighter"], "": ["lib", "status"]}
    ).items():
        sizes = {"Bytes": f"[u8; {40 if suite == 'ecgfp5' else 32}]"}
        sizes["SignatureBytes"] = f"[u8; {48 if suite.startswith('jq') else 64}]"
        source = "".join((C / f"src/{name}.rs").read_text() for name in names)
        for name, parameters in re.findall(pattern, source, re.DOTALL):
            types = re.findall(r"\w+: (?:pointer::)?([^,]+)", parameters)
            yield f"doubleodd_{suite}_{name}" if suite else name, [c_type(t, sizes) for t in types]


def test_the_header_agrees_with_the_library(release):
    exported = output("nm", "-D", "--defined-only", "--just-symbols", release / "libdoubleodd.so")
    header, library = dict(declared()), dict(defined())
    assert set(exported.split()) == set(header) == set(library)
    for name, types in header.items():
        for (kind, size), (expected, length) in zip(types, library[name], strict=True):
            assert re.sub("doubleodd_(status|message_kind)", "int", kind) == expected, name
            # Only a batch gives no size for its arrays.
            assert size == length or (size is None and re.search("batch|multiscalar", name)), name


def test_the_statuses_agree_with_the_library():
    header = re.findall(r"DOUBLEODD_(?!MESSAGE)(\w+) = (\d+)", HEADER.read_text())
    library = re.findall(r"(\w+) = (\d+),", (C / "src/status.rs").read_text())
    assert [(name.title().replace("_", ""), number) for name, number in header] == library
