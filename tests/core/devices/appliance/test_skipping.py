"""Skipping a run, the runs that come after it, and undoing that."""

import pytest

from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.appliance import Cancel, ScheduleRun, Skip
from custom_components.spotplan.core.devices.appliance.runs.messages import UndoSkip
from tests.core.devices.appliance import test_loads
from tests.core.devices.appliance.devices import Switch
from tests.core.devices.appliance.kit import Sim, at, cheap
from tests.core.devices.appliance.test_plug import loaded
from tests.core.devices.appliance.test_programme import home, washer


def laundry(**data):
    wash, dry = Switch(), Switch()
    dryer = washer(name="Dryer", minutes=60, after="It", max_gap_minutes=30, **data)
    return Sim({dryer: dry, washer(): wash}, at("07:00"), cheap((9, 12))), wash, dry


@pytest.mark.parametrize("press", [Skip(), Cancel()])
def test_a_double_press_drops_one_run(press):
    sim, _ = home()
    for seconds, dropped in ((2, 1), (5, 1), (0, 2)):
        sim.ask(press)
        assert len(sim.endings()) == dropped
        sim.wait(seconds=seconds)


def test_the_dryer_is_skipped_with_its_washer_and_comes_back_with_it():
    sim, wash, dry = laundry()
    sim.ask(Skip())
    assert sim.endings("Dryer") == [("skipped", "other_skipped")]
    reason = sim.view("Dryer").reason
    assert reason.text == "Skipped, because it runs after It, which was skipped."
    sim.restart(minutes=1)
    assert sim.view().undo_run == "2026-01-12 08:00"
    sim.ask(UndoSkip())
    sim.until(at("12:30"))
    assert (wash.periods, dry.periods) == (
        [(at("09:00"), at("11:00"))],
        [(at("11:00"), at("12:00"))],
    )
    with pytest.raises(RefusedError, match="no_skip"):
        sim.ask(UndoSkip())


def test_the_dryer_alone_can_be_brought_back():
    sim, wash, dry = laundry()
    sim.ask(Skip())
    sim.ask(UndoSkip(), "Dryer")
    sim.until(at("12:30"))
    assert (wash.minutes_on, dry.minutes_on) == (0, 60)


def test_a_requested_dryer_is_skipped_too_unless_it_is_asked_for_afterwards():
    sim, _, dry = laundry(windows=[])
    sim.ask(ScheduleRun(latest_end=at("20:00")), "Dryer")
    sim.ask(Skip())
    assert sim.endings("Dryer") == [("skipped", "other_skipped")]
    sim.ask(ScheduleRun(latest_end=at("20:00")), "Dryer")
    sim.until(at("12:30"))
    assert dry.minutes_on == 60


def test_each_days_dryer_follows_its_own_days_washer():
    sim, _, _ = laundry()
    sim.until(at("09:30"))
    sim.replan()
    after = {task.name: task.after for task in sim.planned.scenario.tasks if task.after}
    assert after == {f"Dryer 2026-01-{day} 08:00": f"It 2026-01-{day} 08:00" for day in (12, 13)}
    assert not sim.planned.plan.shortfalls


def test_a_load_that_is_brought_back_does_the_rest_and_is_counted_once():
    sim, pump = test_loads.home("hours", power_w=2000)
    sim.until(at("02:00"))
    sim.ask(Skip())
    sim.ask(UndoSkip())
    sim.until(at("08:00"))
    assert pump.minutes_on == pytest.approx(180, abs=1)
    assert sum(event.energy_kwh for event in sim.end_events()) == pytest.approx(6, abs=0.05)


def test_skipping_a_machine_behind_its_plug_starts_it_and_says_so():
    sim, machine = loaded()
    assert sim.view().skip_effect == "starts_machine"
    sim.ask(Skip())
    assert (machine.working, sim.view().run_state) == (True, "running")
    sim.until(at("22:00"))
    assert sim.endings() == [("done", "finished")]
