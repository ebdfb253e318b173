"""The card's words keep in step with each other, and with the planner's reasons."""

import json
import re
from pathlib import Path

import pytest

from custom_components.spotplan.core.devices.appliance.reasons import RUN_TEMPLATES
from custom_components.spotplan.core.devices.heat.reasons import CAUSES
from custom_components.spotplan.core.planner.mip.wording import TEMPLATES

WORDS = Path(__file__).parents[2] / "card" / "src" / "words"


def placeholders(texts):
    return {key: set(re.findall(r"\{(\w+)\}", text)) for key, text in texts.items()}


@pytest.mark.parametrize("language", ["en", "de", "nl"])
def test_every_word_and_reason_is_there_with_its_figures(language):
    english, words = (
        json.loads((WORDS / f"{each}.json").read_bytes()) for each in ("en", language)
    )
    assert placeholders(words["card"]) == placeholders(english["card"])
    causes = {f"heat_{cause}": text for cause, text in CAUSES.items()}
    assert placeholders(words["reasons"]) == placeholders(causes | TEMPLATES | RUN_TEMPLATES)
