"""Readings at any time become one record per slot."""

from datetime import UTC, datetime, timedelta

import pytest

from custom_components.spotplan.core.codec import Codec
from custom_components.spotplan.core.devices.api import Context, MeterReading
from custom_components.spotplan.core.forecast.outlook import HouseholdOutlook, Outlook, PriceOutlook
from custom_components.spotplan.core.home.metering.records import MeterState, record
from custom_components.spotplan.core.scenario import Mode

START = datetime(2026, 1, 12, tzinfo=UTC)


def outlook(known_slots=4, pv_w=0.0):
    return Outlook(
        PriceOutlook(
            start=START,
            import_price=(0.3, 0.4, 0.5, 0.6),
            export_price=(0.1,) * 4,
            known_slots=known_slots,
        ),
        HouseholdOutlook(start=START, base_load_w=(0.0,) * 4, pv_w=(pv_w,) * 4),
    )


def read(state, minute, *, battery=None, mode=None, outlook=None, **meters):
    context = Context(
        now=START + timedelta(minutes=minute),
        zone=UTC,
        outlook=outlook,
        meters=MeterReading(**meters),
    )
    battery_w, level_kwh = ({"b": battery[0]}, {"b": battery[1]}) if battery else ({}, {})
    return record(
        state, context, appliance_w={}, battery_w=battery_w, level_kwh=level_kwh, modes={"b": mode}
    )[0]


def metered(*readings, **always):
    state = MeterState()
    for minute, values in readings:
        state = read(state, minute, **always, **values)
    return state.past


def test_a_power_is_weighted_by_how_long_it_held():
    (slot,) = metered(
        (0, {"grid_w": 300}), (10, {"grid_w": 3000}), (15, {"grid_w": 9000}), outlook=outlook()
    )
    assert (slot.start, slot.grid_w, slot.load_w) == (START, 1200, None)
    assert (slot.import_price, slot.export_price) == (0.3, 0.1)


def test_an_estimated_price_is_not_recorded():
    past = metered((0, {}), (15, {}), (30, {}), outlook=outlook(known_slots=1))
    assert [slot.import_price for slot in past] == [0.3, None]


@pytest.mark.parametrize(("back_at", "grid_w"), [(7, 600), (10, None)])
def test_only_a_short_dropout_is_bridged(back_at, grid_w):
    (slot,) = metered((0, {"grid_w": 600}), (5, {}), (back_at, {"grid_w": 600}), (15, {}))
    assert slot.grid_w == grid_w


def test_the_time_that_the_home_was_down_is_not_measured():
    values = {"grid_w": 600, "import_kwh": 1.0, "battery": (0, 5)}
    first, second = metered((0, values), (50, values), (60, values))
    assert (first.grid_w, first.level_kwh, second.grid_w) == (None, {}, None)


@pytest.mark.parametrize(
    ("before", "after", "grid_w"),
    [
        ((100, 50), (100.5, 50.25), 1000),
        ((100, None), (100.5, None), 2000),
        ((100, None), (100, None), None),
        ((100, 50), (0.1, 50), None),
        ((0, 50), (12345, 50), None),
        ((100, 50), (100.5, None), None),
    ],
    ids=["both", "import only", "export unknown", "reset", "false zero", "export lost"],
)
def test_counters_stand_in_for_a_power_sensor(before, after, grid_w):
    names = ("import_kwh", "export_kwh")
    (slot,) = metered(
        (0, dict(zip(names, before, strict=True))),
        (7, {"import_kwh": (before[0] + after[0]) / 2, "export_kwh": before[1]}),
        (15, dict(zip(names, after, strict=True))),
    )
    assert slot.grid_w == grid_w


@pytest.mark.parametrize(("every", "grid_w"), [(5, [2400] * 4 + [0] * 4), (60, [None] * 8)])
def test_counters_that_report_seldom_measure_nothing(every, grid_w):
    def counters(minute):
        return {"import_kwh": min(minute // every * every, 60) * 0.04, "export_kwh": 0.0}

    past = metered(*((minute, counters(minute)) for minute in range(0, 121, 5)))
    assert [slot.grid_w and round(slot.grid_w) for slot in past] == grid_w


@pytest.mark.parametrize(
    ("pv_w", "expected_pv_w", "battery_w", "grid_w"),
    [(400, 900, 200, 800), (None, 0, 200, 1200), (None, 900, 200, None), (400, 900, None, None)],
)
def test_the_houses_own_sensors_give_the_grid_only_if_all_are_there(
    pv_w, expected_pv_w, battery_w, grid_w
):
    values = {"load_w": 1000, "pv_w": pv_w, "battery": (battery_w, 5)}
    (slot,) = metered((0, values), (15, values), outlook=outlook(pv_w=expected_pv_w))
    assert slot.grid_w == grid_w


def test_a_slot_is_auto_only_if_nothing_else_was_commanded():
    modes = [(0, Mode.AUTO), (1, Mode.CHARGE), (9, Mode.HOLD), (15, Mode.AUTO), (30, None)]
    past = metered(*((minute, {"mode": mode}) for minute, mode in modes), (45, {}))
    assert [slot.mode for slot in past] == [{"b": Mode.CHARGE}, {"b": Mode.AUTO}, {}]


def test_twelve_hours_are_kept_and_a_clock_set_back_repeats_no_slot():
    steady = [(minute, {"grid_w": 100}) for minute in range(0, 24 * 60 + 1, 15)]
    assert len(metered(*steady)) == 48
    starts = [slot.start for slot in metered(*steady, *steady[-5:])]
    assert starts == sorted(set(starts))


def test_the_state_is_stored_and_stays_the_same_object_while_nothing_changes():
    values = {"grid_w": 5.0, "battery": (1.0, 2.0), "mode": Mode.HOLD, "outlook": outlook()}
    state = read(read(MeterState(), 0, **values), 15, **values)
    assert read(state, 20, **values) is state
    codec = Codec(MeterState)
    assert codec.load(codec.dump(state)) == state


@pytest.mark.parametrize(
    "reports",
    [
        [(1, 11, 5), (1.1, 11, 6)],
        [(1, 10, None), (9, 10, 5), (13, 11, 5)],
        [(1, 11, 5), (9, 0, 0)],
    ],
    ids=["one after the other", "export unavailable", "reset"],
)
def test_hourly_counters_are_not_taken_for_fine_ones(reports):
    last = reports[-1][1:]
    past = metered(
        *(
            (minute, {"import_kwh": imported, "export_kwh": exported})
            for minute, imported, exported in [(0, 10, 5), *reports, (15, *last), (30, *last)]
        )
    )
    assert [slot.grid_w for slot in past] == [None, None]
