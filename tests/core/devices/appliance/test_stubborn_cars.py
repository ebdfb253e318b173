"""Cars and chargers that blip, stall, fail in part, or take less than their settings say."""

import pytest

from custom_components.spotplan.core.devices.appliance.kind import KIND
from tests.core.devices.appliance.devices import StubbornCharger
from tests.core.devices.appliance.kit import at, cheap
from tests.core.devices.appliance.test_car import plug, plugged_in

FULL = pytest.approx(80, abs=1.5)


def car(level=50, price=None, sim=None, data=None, **quirks):
    charger = StubbornCharger()
    vars(charger).update(quirks)
    return plugged_in(level, price, {"slots": 64, **(sim or {})}, charger, **(data or {}))


def ever_cheaper(when):
    """Until 07:00."""
    return 0.1 + (at("07:00") - when).seconds / 200_000


def comes_back(sim, charger, level, day):
    plug(sim, charger, False)
    sim.until(at("22:00", day))
    charger.level = level
    plug(sim, charger, True)
    sim.until(at("07:00", day + 1))


@pytest.mark.parametrize("clock", ["01:40", "05:00"])
def test_a_plug_that_reads_off_for_a_moment_loses_and_doubles_nothing(clock):
    sim, charger = car(price=cheap((1, 1.5), (2, 4)), tells_level=False)
    sim.until(at(clock, 1))
    plug(sim, charger, False)
    sim.wait(seconds=20)
    plug(sim, charger, True)
    sim.until(at("07:00", 1))
    assert (charger.energy_kwh, sim.endings()) == (pytest.approx(20, abs=0.3), [("done", None)])


def test_a_car_that_left_under_an_unknown_status_is_seen_to_come_back():
    sim, charger = car(tells_level=False)
    sim.until(at("07:00", 1))
    shown = charger.shown
    charger.shown = lambda: (
        shown() | ({} if charger.plugged else {"plugged": None, "unknown_status": True})
    )
    comes_back(sim, charger, 30, 1)
    assert charger.energy_kwh == pytest.approx(40, abs=0.5)


@pytest.mark.parametrize(
    ("quirk", "most_w"), [({"most_w": 7400}, 7400), ({"phases": 2}, 7360), ({"phases": 1}, 3680)]
)
def test_a_slow_car_is_planned_at_its_own_power_until_a_faster_one_comes(quirk, most_w):
    level = 25 if most_w > 7000 else 50
    sim, charger = car(level, ever_cheaper, **quirk)
    sim.until(at("07:00", 1))
    comes_back(sim, charger, level, 1)
    assert (charger.level, sim.view().learned_max_w, sim.problems()) == (FULL, most_w, [])
    charger.phases, charger.most_w = 3, 11_040
    comes_back(sim, charger, 70, 2)
    assert (charger.level, sim.view().learned_max_w) == (FULL, None)


@pytest.mark.parametrize(
    ("most_w", "learned_w"), [(7400, pytest.approx(7400, rel=0.1)), (11_040, None)]
)
def test_without_a_power_sensor_the_level_shows_a_cars_power(most_w, learned_w):
    quirks = {"most_w": most_w, "metered": False, "report_seconds": 600}
    sim, charger = car(25, ever_cheaper, data={"power_sensor": None}, **quirks)
    sim.until(at("07:00", 1))
    comes_back(sim, charger, 25, 1)
    assert (charger.level, sim.view().learned_max_w) == (pytest.approx(80, abs=3), learned_w)


def test_a_car_that_tapers_off_teaches_no_lower_power():
    sim, charger = car()
    sim.until(at("02:00", 1))
    charger.most_w = 5000
    sim.until(at("07:00", 1))
    assert (charger.level > 75, sim.view().learned_max_w) == (True, None)


def test_a_cars_own_limit_is_planned_with_until_it_is_raised():
    sim, charger = car(price=ever_cheaper, own_limit=60)
    sim.until(at("07:00", 1))
    comes_back(sim, charger, 50, 1)
    comes_back(sim, charger, 50, 2)
    assert (charger.level, sim.view().learned_full_percent) == (pytest.approx(60), 60)
    assert charger.periods[-1][0] >= at("05:30", 3)
    charger.own_limit = 100
    comes_back(sim, charger, 50, 3)
    sim.until(at("09:00", 4))
    assert (charger.level, sim.view().learned_full_percent) == (FULL, None)


@pytest.mark.parametrize(("level", "minutes"), [(45, 12), (60, 12), (60, 50)])
@pytest.mark.parametrize("tells_level", [True, False])
def test_a_car_that_rests_below_its_target_is_charged_on(level, minutes, tells_level):
    sim, charger = car(40, own_limit=level, tells_level=tells_level, data={"energy_kwh": 26.7})
    while charger.level < level - 0.01:
        sim.wait(minutes=1)
    sim.wait(minutes=minutes)
    charger.own_limit = 100
    sim.until(at("07:00", 1))
    assert (charger.level, sim.problems()) == (FULL, [])


@pytest.mark.parametrize("quirk", [{"own_limit": 45}, {"most_w": 1500}])
def test_a_car_that_leaves_short_is_reported(quirk):
    sim, charger = car(40, **quirk)
    sim.until(at("07:00", 1))
    plug(sim, charger, False)
    sim.wait(minutes=10)
    assert charger.level < 75
    assert sim.problems() in (["run_no_draw"], ["run_below_target"])


@pytest.mark.parametrize("report_seconds", [0, 900])
def test_a_rising_level_outranks_a_power_sensor_at_zero(report_seconds):
    sim, charger = car(sensor_stuck=True, report_seconds=report_seconds)
    sim.until(at("07:00", 1))
    assert (charger.level, sim.problems()) == (pytest.approx(81, abs=3), ["power_stuck"])
    assert len(charger.periods) <= (3 if report_seconds else 1)
    charger.sensor_stuck = False
    comes_back(sim, charger, 70, 1)
    assert sim.problems() == []


def test_a_level_that_comes_late_does_not_blame_the_power_sensor():
    sim, _ = car(own_limit=70, report_seconds=1800)
    sim.until(at("07:00", 1))
    assert sim.problems() == []


@pytest.mark.parametrize("fault", ["gone", "refuse"])
def test_a_charger_that_takes_no_current_charges_at_the_one_it_has(fault):
    sim, charger = car(current_a=10)
    charger.current_fault = fault
    sim.until(at("07:00", 1))
    assert (charger.level, sim.problems()) == (FULL, ["charger_current_stuck"])
    charger.current_fault = None
    comes_back(sim, charger, 70, 1)
    assert (charger.level, sim.problems()) == (FULL, [])


def test_a_current_that_cannot_be_lowered_does_not_overload_the_line():
    sim, charger = car(sim={"import_limit_w": 6000}, current_fault="refuse")
    sim.until(at("06:00", 1))
    assert (charger.energy_kwh, sim.problems()) == (0, ["charger_current_stuck"])


@pytest.mark.parametrize("leaves", [False, True])
def test_a_current_is_owed_until_it_is_seen_to_be_back(leaves):
    sim, charger = car(sim={"import_limit_w": 4700})
    sim.until(at("02:00", 1))
    assert charger.current_a == 6
    if leaves:
        charger.current_fault = "gone"
        plug(sim, charger, False)
    else:
        charger.fault = "gone"
        sim.set_control(False)
    sim.wait(minutes=20)
    charger.fault, charger.current_fault = None, "gone"
    sim.wait(minutes=20)
    assert KIND.owes(sim.state.memory.appliances["It"])
    charger.current_fault = None
    sim.wait(minutes=2)
    assert (charger.current_a, KIND.owes(sim.state.memory.appliances["It"])) == (16, False)


def test_no_charge_begins_while_an_unplugging_is_still_doubted():
    sim, charger = car(price=cheap((1, 4)))
    sim.until(at("00:59:30", 1))
    plug(sim, charger, False)
    sim.wait(minutes=5)
    assert sim.endings() == [("skipped", "unplugged")]


@pytest.mark.parametrize(
    ("phases", "line_w", "most_w"), [(1, None, 3680), (2, None, 7360), (1, 9000, 2760)]
)
def test_a_car_on_fewer_phases_is_found_out_in_time_on_its_first_night(phases, line_w, most_w):
    sim, charger = car(45, ever_cheaper, {"import_limit_w": line_w}, phases=phases)
    sim.until(at("06:30", 1))
    assert (charger.level, sim.view().learned_max_w) == (FULL, pytest.approx(most_w))


def test_a_car_on_all_its_phases_is_tried_for_a_moment_and_only_once():
    sim, charger = car(45, ever_cheaper)
    sim.until(at("04:00", 1))
    assert 0 < charger.energy_kwh < 0.4
    sim.until(at("07:00", 1))
    comes_back(sim, charger, 45, 1)
    assert (len(charger.periods), charger.level) == (3, FULL)


def test_a_trial_also_finds_a_car_that_is_slow_on_three_phases():
    sim, charger = car(45, ever_cheaper, most_w=5500)
    sim.until(at("06:30", 1))
    assert (charger.level, sim.view().learned_max_w) == (FULL, 5500)


def test_a_current_that_sticks_after_a_trial_is_high_enough():
    sim, charger = car(45, ever_cheaper)
    sim.until(at("01:00", 1))
    assert (len(charger.periods), charger.on) == (1, False)
    charger.current_fault = "refuse"
    sim.until(at("07:00", 1))
    assert charger.level == FULL


def test_a_trial_is_not_repeated_at_the_next_plugging_in():
    sim, charger = car(45, ever_cheaper)
    sim.until(at("23:45:20"))
    assert (len(charger.periods), charger.on) == (1, False)
    plug(sim, charger, False)
    sim.wait(minutes=10)
    plug(sim, charger, True)
    sim.until(at("04:00", 1))
    assert len(charger.periods) == 1


def test_a_trial_says_what_it_is():
    sim, charger = car(45, ever_cheaper, phases=1)
    sim.until(at("23:46"))
    assert (charger.power_w, sim.view().reason.key) == (3680, "run_trial")
    sim.until(at("00:05", 1))
    assert (charger.on, sim.view().reason.key) == (True, "run_under_way")
