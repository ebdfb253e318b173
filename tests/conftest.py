"""Fixtures that all tests share."""

import os
from pathlib import Path

import pytest

# Imported first, or the harness's own custom_components package hides this one.
import custom_components.spotplan  # noqa: F401

# The folder that scripts/setup fills, so that plain `pytest` finds CP-SAT too.
os.environ.setdefault(
    "SPOTPLAN_CACHE",
    str(Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "spotplan"),
)


@pytest.fixture(scope="session")
def shared():
    """The folder of real prices, households and scenarios, which may not be republished."""
    folder = Path(__file__).parents[2] / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("the real data in ../shared is not there")
    return folder
