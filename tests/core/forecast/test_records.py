from datetime import UTC, datetime

import numpy as np
import pytest

from custom_components.spotplan.core.forecast.records import Record, Rows

START = datetime(2026, 6, 12, tzinfo=UTC)


def rows(values, length_s=300.0, first=0):
    """NaN stands for a row that is missing."""
    values = np.array(values, dtype=float)
    starts_s = START.timestamp() + length_s * (first + np.arange(len(values)))
    return Rows(length_s, starts_s[np.isfinite(values)], values[np.isfinite(values)])


def counted_w(values_kwh, slots):
    return Record(True, rows(values_kwh, first=-1)).power_w(START, slots, 30_000)


def test_hourly_rows_fill_in_for_purged_fine_ones():
    record = Record(False, rows([100, 200, 300], first=12), rows([700, 900], 3600.0))
    assert record.power_w(START, 6, 30_000) == pytest.approx([700] * 4 + [200, 900])


def test_spike_is_left_out():
    assert Record(False, rows([500, 65_535, 700])).power_w(START, 1, 30_000) == pytest.approx([600])


def test_counter_reset_is_left_out():
    assert counted_w([50, 50.1, 0.02, 0.12, 0.22, 0.32, 0.42], 2) == pytest.approx([1200, 1200])


def test_counter_that_comes_back_from_a_false_zero_adds_nothing():
    values_kwh = 0.1 * np.arange(7) + 9000 * (np.arange(7) > 1)
    assert counted_w(values_kwh, 2) == pytest.approx([1200, 1200])


def test_rise_over_a_short_gap_is_spread_and_a_long_gap_is_unknown():
    values_kwh = 0.1 * np.arange(61)
    values_kwh[4:9] = values_kwh[16:57] = np.nan
    power_w = counted_w(values_kwh, 20)
    assert power_w[:5] == pytest.approx(1200)
    assert np.isnan(power_w[5:19]).all()


def test_counter_that_reports_hourly_is_spread_over_its_hour():
    power_w = counted_w(np.arange(5 * 12 + 8) // 12 * 1.5, 22)
    assert power_w[:20] == pytest.approx(1500)
    assert np.isnan(power_w[20:]).all()


def test_counter_that_really_stands_still_is_zero():
    values_kwh = np.cumsum([0] * 13 + [0.1] * 12 + [0] * 12)
    assert counted_w(values_kwh, 12) == pytest.approx([0] * 4 + [1200] * 4 + [0] * 4)


def test_newer_rows_replace_what_they_overlap_and_old_ones_go():
    merged = rows([1, 2, 3]).extended(rows([30, 40], first=2), START.timestamp() + 300)
    assert merged.values.tolist() == [2, 30, 40]
