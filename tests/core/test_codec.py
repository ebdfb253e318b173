from datetime import UTC, datetime

import pytest

from custom_components.spotplan.core.codec import Codec
from custom_components.spotplan.core.scenario import Mode, Override

CODEC = Codec(Override)
STORED = {"mode": "hold", "until": "2026-01-12T18:00:00+00:00", "power_w": None}


def test_a_value_survives_storing():
    value = Override(mode=Mode.HOLD, until=datetime(2026, 1, 12, 18, tzinfo=UTC))
    assert CODEC.dump(value) == STORED | {"cause": "person"}
    assert CODEC.load(STORED) == value


@pytest.mark.parametrize(
    ("data", "words"), [({}, "mode"), (STORED | {"until": 5}, "until"), ([], "dict")]
)
def test_data_of_another_shape_is_a_value_error(data, words):
    with pytest.raises(ValueError, match=words):
        CODEC.load(data)
