"""The fuse guard's order of cuts, its patience and its restores."""

from dataclasses import dataclass, replace
from datetime import timedelta
from itertools import cycle

import pytest

from custom_components.spotplan.core.devices.api import MeterReading, Sheddable
from custom_components.spotplan.core.devices.battery.lever import lever
from custom_components.spotplan.core.home.guard import fuse_guard
from custom_components.spotplan.core.home.guard.fuse_guard import GuardSettings, GuardState
from tests.core.devices.battery.rig import AUTO, CHARGE, HOLD, Rig, battery


@dataclass
class Load:
    name: str
    wanted_w: float
    kind: str = "load"
    priority: int = 0
    has_slack: bool = True
    obeys: bool = True

    def offer(self, caps_w):
        min_w = 1400 if self.kind == "car" else self.wanted_w
        power_w = min(self.wanted_w, caps_w.get(self.name, 1e9)) if self.obeys else self.wanted_w
        return Sheddable(
            appliance_id=self.name,
            kind=self.kind,
            priority=self.priority,
            power_w=power_w if power_w >= min_w else 0.0,
            wanted_w=self.wanted_w,
            min_w=min_w,
            has_slack=self.has_slack,
        )


class Guarded:
    """A battery under one order, some loads, and a house whose draw the test sets."""

    def __init__(self, *loads, slot=HOLD, limit_w=10_000, peak_w=None, kwh=5, **fields):
        self.rig = Rig(battery(capacity_kwh=100, **fields), kwh=kwh).plan([slot] * 8)
        self.rig.in_control |= {load.name for load in loads}
        self.loads, self.limit_w, self.peak_w = loads, limit_w, peak_w
        self.settings, self.state = GuardSettings(), GuardState()
        self.meters = lambda grid_w: MeterReading(grid_w=grid_w)
        self.replans = 0

    def run(self, house_w, seconds):
        """Returns the power of the battery and of each load."""
        rig = self.rig
        for _ in range(seconds):
            rig.now += timedelta(seconds=1)
            rig.cell.flow(timedelta(seconds=1))
            offers = self._offers(house_w)
            context = replace(rig.context, meters=self.meters(rig.grid_w))
            battery = lever(rig.cell.settings, rig.states["Battery"], rig.cell.read(), context)
            outcome = fuse_guard.step(
                self.settings,
                self.state,
                context,
                limit_w=self.limit_w,
                peak_allowed_w=self.peak_w,
                offers=[*offers, *filter(None, [battery])],
            )
            self.state, rig.caps_w = outcome.state, outcome.state.caps_w
            self.replans += outcome.replan
            rig.step()
        return [rig.cell.power_w, *(each.power_w for each in self._offers(house_w))]

    def _offers(self, house_w):
        offers = [load.offer(self.state.caps_w) for load in self.loads]
        self.rig.load_w = house_w + sum(each.power_w for each in offers)
        return offers


def full_house(**more):
    loads = Load("car", 4000, "car"), Load("pump", 1000), Load("boiler", 1000, priority=1)
    return Guarded(*loads, slot=(CHARGE, 3000, 100), discharge_w=2000, **more)


@pytest.mark.parametrize(
    ("house_w", "powers_w"),
    [
        (1000, [3000, 4000, 1000, 1000]),
        (2000, [1800, 4000, 1000, 1000]),
        (5000, [-1200, 4000, 1000, 1000]),
        (7000, [-2000, 2800, 1000, 1000]),
        (9000, [-2000, 0, 1000, 1000]),
        (10_500, [-2000, 0, 0, 1000]),
        (11_500, [-2000, 0, 0, 0]),
    ],
)
def test_it_cuts_charging_then_discharges_then_lowers_the_car_then_pauses_by_priority(
    house_w, powers_w
):
    assert full_house().run(house_w, 3) == powers_w


def test_an_inrush_is_ignored():
    home = full_house()
    home.run(5000, 2)
    assert (home.run(500, 10), home.replans) == ([3000, 4000, 1000, 1000], 0)


def test_it_restores_in_reverse_order_after_a_calm_minute_and_replans():
    home = full_house()
    home.run(11_500, 10)
    assert home.run(500, 55)[1:] == [0, 0, 0]
    assert home.run(500, 10)[1:] == [0, 0, 1000]
    assert home.run(500, 240) == [3000, 4000, 1000, 1000]
    assert home.state.caps_w == {}
    assert home.replans >= 2


def test_nothing_is_restored_that_would_pass_the_limit_again():
    home = Guarded(Load("boiler", 3000), kwh=0)
    assert home.run(7500, 600) == [0, 0]
    assert home.run(6900, 600) == [0, 0]


def test_a_cycling_oven_lengthens_the_wait():
    home = Guarded(Load("boiler", 3000), kwh=0)
    switched_on = []
    for _ in range(8):
        home.run(8000, 30)
        switched_on.append(home.run(500, 70)[1] > 0)
    assert switched_on == [True] + [False] * 7


def test_a_load_that_does_not_obey_is_passed_over():
    home = Guarded(Load("stuck", 2000, obeys=False), Load("boiler", 2000, priority=1), kwh=0)
    assert home.run(7000, 20) == [0, 2000, 0]


def test_a_slow_meter_does_not_make_it_cut_twice():
    home = Guarded(Load("pump", 2000), Load("boiler", 2000, priority=1), kwh=0)
    home.meters = lambda _: MeterReading(grid_w=11_000)
    assert home.run(7000, 10) == [0, 0, 2000]


def test_a_battery_on_self_consumption_is_not_written_to():
    home = Guarded(Load("boiler", 2000), slot=AUTO, discharge_w=1000)
    assert home.run(10_000, 5) == [-1000, 0]
    assert home.rig.modes == [AUTO]


def test_a_battery_that_cannot_be_forced_covers_the_house_and_is_held_again():
    home = Guarded(driver={"modes": (AUTO, HOLD)})
    assert home.run(11_000, 200) == [-5000]
    assert home.run(500, 200) == [0]
    assert home.rig.modes == [HOLD, AUTO, HOLD]


def test_one_overloaded_phase_is_enough():
    home = Guarded(slot=(CHARGE, 3000, 100), limit_w=12_000)
    home.meters = lambda grid_w: MeterReading(
        phase_w=(grid_w - 2 * (third := home.rig.cell.power_w / 3), third, third)
    )
    assert home.run(3500, 200) == [1300]


def test_the_capacity_peak_never_costs_a_deadline():
    boiler = Load("boiler", 2000)
    home = Guarded(Load("car", 4000, "car", has_slack=False), boiler, peak_w=5000, kwh=0)
    assert home.run(2000, 30) == [0, 4000, 0]
    boiler.has_slack = False
    assert home.run(2000, 1) == [0, 4000, 2000]


def test_the_line_limit_comes_before_a_deadline():
    home = Guarded(Load("boiler", 2000, has_slack=False), kwh=0)
    assert home.run(9000, 120) == [0, 0]


def test_the_margin_alone_pauses_nothing():
    home = Guarded(Load("boiler", 2000), discharge_w=1000)
    assert home.run(8950, 30) == [-1000, 2000]


def test_caps_end_when_the_meter_is_lost_the_guard_is_off_or_the_clock_goes_back():
    blind, off, back = homes = [Guarded(Load("boiler", 2000), kwh=0) for _ in range(3)]
    assert [home.run(9000, 5)[1] for home in homes] == [0, 0, 0]
    blind.meters = lambda _: MeterReading()
    assert (blind.run(9000, 60)[1], blind.run(9000, 65)[1]) == (0, 2000)
    off.settings = GuardSettings(enabled=False)
    assert off.run(9000, 1)[1] == 2000
    back.rig.now -= timedelta(hours=1)
    assert back.run(500, 1)[1] == 2000


def test_a_load_whose_control_is_off_is_left_alone():
    home = Guarded(Load("boiler", 2000), kwh=0)
    home.rig.in_control.remove("boiler")
    assert home.run(9000, 10) == [0, 2000]


def test_a_battery_that_does_not_obey_is_passed_over():
    home = full_house()
    home.rig.cell.drops = 99
    noise = cycle((0, 5, -5))
    home.meters = lambda grid_w: MeterReading(grid_w=grid_w + next(noise))
    home.run(3000, 7)
    assert home.rig.grid_w <= 10_000


def test_a_discharge_ends_with_the_spike_and_is_not_exported():
    home = Guarded(peak_w=1000, grid_export=False)
    assert home.run(4000, 30)[0] < -3000
    assert home.run(300, 2) == [0]
    assert home.run(300, 120) == [0]
    assert not home.state.caps_w


@pytest.mark.parametrize(("has_slack", "power_w"), [(True, 0), (False, 2000)])
def test_a_load_that_is_short_of_time_never_waits_longer(has_slack, power_w):
    home = Guarded(Load("boiler", 2000, has_slack=has_slack), kwh=0)
    for _ in range(3):
        home.run(9000, 10)
        powers_w = home.run(500, 70)
    assert powers_w[1] == power_w


@pytest.mark.parametrize(("has_slack", "power_w"), [(True, 0), (False, 4000)])
def test_a_cut_for_the_fuse_is_not_kept_for_the_peak_at_a_deadline_s_cost(has_slack, power_w):
    home = Guarded(Load("car", 4000, "car", has_slack=has_slack), peak_w=100, kwh=0)
    assert home.run(9500, 10)[1] == 0
    assert home.run(500, 65)[1] == power_w


def test_a_meter_that_comes_back_to_the_same_value_is_not_taken_for_silent():
    home = Guarded(Load("pump", 1000), Load("boiler", 1000, priority=1), kwh=0)
    assert home.run(8500, 3)[1:] == [0, 1000]
    home.run(8500, 1)
    assert home.run(9500, 4)[1:] == [0, 0]


def test_a_battery_is_not_given_the_same_room_twice_while_the_meter_is_silent():
    home = Guarded(slot=(CHARGE, 3000, 100))
    assert home.run(9800, 10) == [0]
    home.meters = lambda _: MeterReading(grid_w=8500)
    assert home.run(8500, 200) == [1100]
