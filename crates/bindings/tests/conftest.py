"""These tests take what `.ci/bindings` has built and installed."""

import os
import subprocess
from collections.abc import Callable
from pathlib import Path

import pytest

C = Path(__file__).parents[1] / "c"


@pytest.fixture(scope="session")
def release() -> Path:
    """The folder with the C libraries."""
    return Path(os.environ["DOUBLEODD_RELEASE"])


@pytest.fixture(scope="session")
def app() -> Path:
    """A JavaScript project outside the checkout, with the packed tarball installed."""
    return Path(os.environ["DOUBLEODD_APP"])


@pytest.fixture
def compile_c(release: Path, tmp_path: Path) -> Callable[..., Path]:
    def compile_c(source: Path, *flags: str, shared: bool = False) -> Path:
        program = tmp_path / source.stem
        dynamic = [f"-L{release}", f"-Wl,-rpath,{release}", "-ldoubleodd"]
        library = dynamic if shared else [f"{release}/libdoubleodd.a", "-ldl", "-lm"]
        command = ["cc", "-std=c99", "-O1", "-g", "-Wall", "-Wextra", "-Werror", "-pthread"]
        command += [f"-I{C}/include", *flags, str(source), *library, "-o", str(program)]
        subprocess.run(command, check=True)
        return program

    return compile_c
