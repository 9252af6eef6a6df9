import sys
from pathlib import Path

import doubleodd
import pytest

sys.path.append(str(Path(__file__).parents[2] / "tests"))
SUITES = ["do255e", "do255s", "jq255e", "jq255s"]


@pytest.fixture(params=SUITES)
def suite(request: pytest.FixtureRequest) -> object:
    return getattr(doubleodd, request.param)


@pytest.fixture(params=[*SUITES, "ecgfp5"])
def group(request: pytest.FixtureRequest) -> object:
    return getattr(doubleodd, request.param)
