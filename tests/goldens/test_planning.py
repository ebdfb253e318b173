"""The solver's program, the choice of modes and the checker's verdicts are the release's."""

import pytest

from tests.goldens.forms import Forms, read
from tests.goldens.planning import digests

RECORDED = read("planning")


@pytest.mark.parametrize("number", range(len(RECORDED["cases"])))
def test_a_case_is_as_recorded(number):
    case = RECORDED["cases"][number]
    found = digests(case, Forms(RECORDED["names"]))
    changed = [name for name, old in case["digests"].items() if found[name] != old]
    assert not changed, f"See how with: python -m tests.goldens.show planning {number}"
