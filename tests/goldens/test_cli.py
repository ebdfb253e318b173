"""The command line answers as the release did."""

import pytest

from tests.goldens.cli import LINES, output
from tests.goldens.forms import read


@pytest.mark.parametrize("line", LINES)
def test_the_output_is_as_recorded(line):
    assert output(line) == read("cli")[line]
