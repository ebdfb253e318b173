"""Following the sun and the plan take turns with a car, and must not undo each other."""

from dataclasses import replace
from datetime import timedelta
from itertools import pairwise

import pytest

from tests.core.devices.appliance.kit import at
from tests.core.devices.appliance.sunny import PhaseCharger, Sunny, car_with, hour

LATE_SECONDS = [(0, 0), (30, 0), (0, 30)]


class LateMeters(Sunny):
    """The grid's meter, or the charger's, shows what was some seconds ago."""

    def __init__(self, late_seconds, *home, **more):
        self.late_seconds, self.past = late_seconds, []
        super().__init__(*home, **more)

    def _readings(self):
        present = super()._readings()
        self.past.append((self.now, present))
        grid, car = (self._as_before(seconds) for seconds in self.late_seconds)
        own = replace(present.appliances["It"], power_w=car.appliances["It"].power_w)
        return replace(present, appliances={"It": own}, meters=grid.meters)

    def _as_before(self, seconds):
        then = self.now - timedelta(seconds=seconds)
        return next((seen for when, seen in reversed(self.past) if when <= then), self.past[0][1])


def charging_by_plan(late_seconds=(0, 0), *, forecast_w=0, level=60, home=None, **settings):
    """The plan charges from 10:00, although the next hours are hardly dearer."""
    charger = PhaseCharger()
    charger.level, charger.plugged = level, True
    sim = LateMeters(
        late_seconds,
        {car_with(departure="20:00", **settings): charger},
        at("10:00"),
        lambda when: 0.3 if forecast_w else 0.3 + 1e-5 * hour(when),
        lambda when: forecast_w * (hour(when) < 14),
        **{"slots": 44, **(home or {})},
    )
    assert sim.planned.plan.tasks[0].power_w[0]
    # The first command has stopped the charger until there was a plan.
    del charger.commands[0]
    return sim, charger


def live(sim, suns_w, seconds):
    for sun_w in suns_w:
        for _ in range(seconds // 10):
            sim.sun(sun_w, seconds=10)


@pytest.mark.parametrize("late_seconds", LATE_SECONDS)
@pytest.mark.parametrize("suns_w", [(-300, -310), (-50, 250)], ids=["night", "dusk"])
def test_a_charge_that_was_planned_without_sun_goes_through(late_seconds, suns_w):
    sim, charger = charging_by_plan(late_seconds)
    live(sim, suns_w * 4, 40)
    assert [(each.on, each.current_a) for _, each in charger.commands] == [(True, 16)]


def test_sun_that_comes_and_goes_on_top_of_such_a_charge_keeps_the_time_between_writes():
    sim, charger = charging_by_plan(level=78, write_gap_seconds=180)
    live(sim, (9000, 9010, 9020, 9030, -300, -310, -320, -330), 60)
    assert [each.current_a for _, each in charger.commands] == [7, 13, 7]
    assert min(b[0] - a[0] for a, b in pairwise(charger.commands)) >= timedelta(seconds=180)


@pytest.mark.parametrize("late_seconds", LATE_SECONDS)
def test_a_meter_that_comes_back_does_not_stop_what_the_plan_has_just_started(late_seconds):
    sim, charger = charging_by_plan(late_seconds, forecast_w=6000, home={"import_limit_w": 6000})
    sim.meter = "lost"
    while not charger.on:
        sim.sun(0, seconds=10)
    sim.meter = "good"
    live(sim, range(9), 60)
    assert charger.on
    live(sim, range(10, 20), 60)
    assert (charger.on, len(charger.periods)) == (False, 1)


def test_a_start_that_the_charger_shows_late_is_not_taken_for_a_full_line():
    sim, charger = charging_by_plan((0, 60), forecast_w=6000, home={"import_limit_w": 6000})
    live(sim, range(9000, 9006), 60)
    assert [each.current_a for _, each in charger.commands] == [13]


@pytest.mark.parametrize("limit_w", [None, 8000])
def test_a_car_that_is_behind_in_its_last_slot_does_not_keep_changing_pace(limit_w):
    charger = PhaseCharger()
    charger.level, charger.plugged = 76, True
    sim = LateMeters(
        (0, 10),
        {car_with(departure="11:00"): charger},
        at("10:00"),
        lambda when: 0.3,
        lambda when: 2500,
        slots=8,
        every=1,
        import_limit_w=limit_w,
    )
    live(sim, range(-330, -300), 60)
    assert charger.level == pytest.approx(80, abs=0.1)
    assert sum(when >= at("10:15") for when, _ in charger.commands) <= 4
