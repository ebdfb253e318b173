"""The controller decides, stores and shows what the release did, step by step."""

import pytest

from tests.goldens.forms import read
from tests.goldens.homes import STORIES
from tests.goldens.traces import PARTS, replay


@pytest.mark.parametrize("name", STORIES)
def test_every_step_is_as_recorded(name):
    recorded = read(name)
    for number, (step, old) in enumerate(
        zip(replay(name, recorded), recorded["steps"], strict=True)
    ):
        compared = zip(PARTS, step.digests, old.split(), strict=True)
        if changed := [part for part, now, then in compared if now != then]:
            pytest.fail(
                f"{name}, step {number} at {step.now}, {step.event}: {', '.join(changed)} changed\n"
                f"See how with: python -m tests.goldens.show {name} {number}",
                pytrace=False,
            )
