"""A program that was written against release 0.1, with its import paths and keywords."""

import pickle
from datetime import UTC, datetime, timedelta

from spotplan.forecast.profile import flat
from spotplan.home import appliances, guard
from spotplan.home.appliances import Appliance, ApplianceReading, Kind, RunNow, needs
from spotplan.home.appliances.life import is_due
from spotplan.home.appliances.settings import LOADS, MACHINES, TIMED
from spotplan.home.appliances.turn import Turn
from spotplan.home.controller import Decision, decide
from spotplan.home.events import AskAppliance, SetControl
from spotplan.home.moment import MeterReading, Moment, Sheddable
from spotplan.home.state import Home, Readings, initial_state, moment_of

NOW = datetime(2026, 1, 12, 12, tzinfo=UTC)
WASHER = Appliance(id="w", name="Washer", curve=flat(2000, 60))


def test_it_runs_an_appliance():
    home, readings = (
        Home(zone=UTC, appliances=(WASHER,)),
        Readings(appliances={"w": ApplianceReading()}),
    )
    state = decide(home, initial_state(home), SetControl(True), NOW, readings).state
    decision = decide(home, state, AskAppliance("w", RunNow()), NOW, readings)
    assert isinstance(decision, Decision)
    assert [command.on for _, command in decision.appliance_commands] == [True]

    own = decision.state.memory.appliances["w"]
    moment = moment_of(home, decision.state, NOW + timedelta(minutes=1), readings)
    assert isinstance(moment, Moment)
    assert appliances.power_w(WASHER, own, ApplianceReading(), moment=moment) == 2000
    assert needs.seconds_left(WASHER, own, own.active, NOW) == 3600
    assert needs.task_name(WASHER, own.active) == "Washer asked 2026-01-12 12:00"
    turn = Turn(WASHER, own, ApplianceReading(), moment=moment, steers=True)
    assert turn.moment is moment
    assert is_due(turn=turn, run=own.active)


def test_it_asks_what_a_kind_is():
    assert {Kind.PLUG, Kind.CONNECTED} == MACHINES
    assert {Kind.HEATING, Kind.CAR} == LOADS - TIMED
    advised = Appliance(id="a", name="A", kind=Kind.ADVICE, metered=True, curve=WASHER.curve)
    assert (advised.follows_power, advised.ends_itself, WASHER.ends_itself) == (True, True, False)


def test_it_steps_the_fuse_guard():
    meters = MeterReading(grid_w=6000)
    moment = Moment(now=NOW, zone=UTC, meters=meters, control=True, in_control=frozenset("b"))
    boiler = Sheddable(
        appliance_id="b",
        kind="load",
        priority=0,
        power_w=2000,
        wanted_w=2000,
        min_w=2000,
        has_slack=True,
    )
    outcome = guard.step(
        guard.GuardSettings(react_seconds=0),
        guard.GuardState(),
        moment=moment,
        limit_w=5000,
        peak_allowed_w=None,
        loads=[boiler],
        batteries=[],
        battery_states={},
        battery_readings={},
    )
    assert outcome.state.caps_w == {"b": 0}


def test_it_imports_with_a_star_and_pickles_a_function():
    for module, name in (("planner.model", "Kind"), ("home.appliances", "Schedule")):
        names = {}
        exec(f"from spotplan.{module} import *", names)
        assert name in names
    assert "step" in dir(appliances)
    assert pickle.loads(pickle.dumps(appliances.step)) is appliances.step
