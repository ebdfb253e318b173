"""Which solar readings say only that there was at least so much sun."""

import numpy as np
import pytest

from custom_components.spotplan.core.forecast.throttling import throttled, unthrottled


@pytest.mark.parametrize(
    ("pv_w", "grid_w", "charge_w", "limits_w", "held"),
    [
        (400, 0, 0, (0, None), True),
        (400, np.nan, 0, (0, None), True),
        (5400, 0, 5000, (0, None), True),
        (8000, -7600, 0, (None, 8000), True),
        # A cloud: the grid or the battery makes up for it, or the battery would take more.
        (100, 300, 0, (0, None), False),
        (100, 0, -300, (0, None), False),
        (1400, 0, 1000, (0, None), False),
        (3000, -2600, 0, (5000, 8000), False),
        # Once, solar may just match the load.
        (400, 0, 0, (None, None), False),
    ],
)
def test_solar_is_throttled_where_more_had_nowhere_to_go(pv_w, grid_w, charge_w, limits_w, held):
    night_of_charging = [0, 5000, 5000]
    powers_w = np.array([night_of_charging, [pv_w, grid_w, charge_w]], dtype=float).T
    assert throttled(*powers_w, *limits_w).tolist() == [False, held]


def test_a_throttled_day_counts_as_the_free_days_that_were_at_least_as_bright():
    days_w = np.array([[100, 100], [3000, np.nan], [4000, 2400], [400, 400]])
    held = np.array([[0, 0], [0, 0], [0, 1], [1, 1]], dtype=bool)
    assert unthrottled(days_w, held)[3].tolist() == [3500, 2400]
