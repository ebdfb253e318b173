"""Means per slot, and the packed log of them."""

from datetime import UTC, datetime, timedelta

import numpy as np
from numpy.testing import assert_allclose

from custom_components.spotplan.core.codec import Codec
from custom_components.spotplan.core.heat.slot_log import KEPT_SLOTS, SlotLog, SlotSums
from custom_components.spotplan.core.slots import SLOT

START = datetime(2026, 1, 5, tzinfo=UTC)
UNITS = (0.01, 4.0)
NAN = np.nan


def means(*readings):
    """From (minute, value): each ended slot's number and mean."""
    sums, found = SlotSums(), {}
    for minute, value in readings:
        sums, ended = sums.moved(START + timedelta(minutes=minute), (value,))
        found |= {(start - START) // SLOT: row.item() for start, row in ended}
    return {slot: mean for slot, mean in found.items() if not np.isnan(mean)}


def test_a_reading_stands_until_the_next_and_across_a_boundary():
    assert means((0, 300), (10, 0), (20, 600), (30, 0)) == {0: 200, 1: 400}


def test_what_is_unknown_is_left_out_and_not_taken_for_zero():
    assert means((0, 300), (10, None), (25, 600), (30, 0)) == {0: 300}


def test_nothing_is_made_up_for_a_time_without_readings():
    assert means((0, 300), (10, 300), (600, 100), (615, 0)) == {0: 300, 40: 100}


def test_a_clock_that_is_set_back_starts_afresh():
    assert means((60, 900), (70, 900), (0, 100), (15, 0)) == {0: 100}


def test_the_log_keeps_its_gaps_through_the_store():
    log = SlotLog().written(UNITS, START, np.array([[20.514, -802.0]]))
    log = log.written(UNITS, START + 2 * SLOT, np.array([[NAN, 1e9]]))
    codec = Codec(SlotLog)
    assert_allclose(
        codec.load(codec.dump(log)).rows(UNITS, START - SLOT, 4),
        [[NAN, NAN], [20.51, -800], [NAN, NAN], [NAN, 4 * 32767]],
    )


def test_only_four_weeks_are_kept():
    log = SlotLog().written(UNITS, START, np.ones((KEPT_SLOTS + 5, 2)))
    assert (log.start, log.slots) == (START + 5 * SLOT, KEPT_SLOTS)


def test_a_log_from_the_far_future_does_not_shut_out_the_present():
    log = SlotLog().written(UNITS, START + timedelta(days=400), np.ones((1, 2)))
    assert log.written(UNITS, START, np.ones((1, 2))).start == START


def test_a_stored_log_can_gain_a_column():
    log = SlotLog().written(UNITS[:1], START, np.array([[21.0]]))
    log = log.written(UNITS, START + SLOT, np.array([[22.0, 40.0]]))
    assert_allclose(log.rows(UNITS, START, 2), [[21, NAN], [22, 40]])
