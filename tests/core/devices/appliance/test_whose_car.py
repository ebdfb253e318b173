"""A car is not its charger: two cars on one, guests, cars elsewhere, and others' schedules."""

from dataclasses import replace
from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.appliance import RunNow, ScheduleRun, power_w
from custom_components.spotplan.core.devices.appliance.runs.charger_state import Dispatch, OwnModes
from custom_components.spotplan.core.devices.appliance.runs.messages import ClaimCharger
from custom_components.spotplan.core.devices.battery import Driver, HomeBattery
from custom_components.spotplan.core.home.state import context_of
from tests.core.devices.appliance.devices import Charger, Switch
from tests.core.devices.appliance.kit import Sim, appliance, at, cheap
from tests.core.devices.appliance.test_car import CAR

SENSORS = {"home_entity": "device_tracker.it", "car_plug_entity": "binary_sensor.own"}
SLOTS = 60


class Telling(Charger):
    """With whatever else is to be read."""

    def __init__(self, **says):
        super().__init__()
        self.says = says

    def shown(self):
        return super().shown() | self.says


class Parked(Switch):
    """One car's view of a charger that is shared. The first also lets the time pass."""

    def __init__(self, garage, level):
        super().__init__()
        self.garage, self.level = garage, level
        self.says = {"at_home": False, "car_plugged": False}

    @property
    def _first(self):
        return self is self.garage.cars["A"]

    @property
    def power_w(self):
        return self.garage.power_w * self._first

    @property
    def working(self):
        return self.garage.working

    @property
    def seconds_to_change(self):
        return self.garage.seconds_to_change

    def obey(self, command):
        self.garage.obey(command)

    def read(self):
        level = self.garage.level if self.garage.car is self else self.level
        return replace(self.garage.read(), **{"level_percent": round(level, 1), **self.says})

    def run(self, start, seconds):
        if self._first:
            self.garage.run(start, seconds)


class Garage(Charger):
    """A wants 80 % by 07:00, and B 60 % by 03:00. Both have 50 %."""

    def __init__(self, sensors=SENSORS):
        super().__init__()
        self.car, self.current_a, self.counted_from_kwh = None, 15, 0.0
        self.cars = {name: Parked(self, 50.0) for name in "AB"}
        own = {
            "A": {"energy_kwh": 11},
            "B": {"target_percent": 60, "departures": [{"time": "3:00"}]},
        }
        shared = CAR | sensors | {"shared_charger": "garage"}
        devices = {appliance("car", n, **shared, **own[n]): car for n, car in self.cars.items()}
        for car in () if sensors else self.cars.values():
            car.says = {}
        self.sim = Sim(devices, at("22:00"), cheap((1, 2.5), (3, 6), low=0.1), slots=SLOTS)
        self.sim.wait(minutes=5)

    def shown(self):
        return super().shown() | {"session_kwh": self.energy_kwh - self.counted_from_kwh}

    def plug(self, name, **says):
        """None is a stranger."""
        self.leave(seen=False)
        self.car, self.plugged, self.counted_from_kwh = self.cars.get(name), True, self.energy_kwh
        self.level = self.car.level if self.car else 10.0
        if self.car and self.car.says:
            self.car.says = {"at_home": True, "car_plugged": True} | says
        self.sim.tick()

    def leave(self, *, seen=True):
        if self.car:
            self.car.level = self.level
            self.car.says = self.car.says and {"at_home": False, "car_plugged": False}
        self.car, self.plugged = None, False
        if seen:
            self.sim.tick()

    @property
    def holder(self):
        """The cars that have a run, and whether that is a guest's."""
        views = (self.sim.view(name) for name in self.cars)
        return [(view.name, view.guest) for view in views if view.present]


@pytest.mark.parametrize(("name", "level", "by"), [("A", 80, "06:30"), ("B", 60, "02:30")])
def test_each_car_on_a_charger_has_its_own_target_and_departure(name, level, by):
    garage = Garage()
    garage.plug(name)
    assert garage.holder == [(name, False)]
    garage.sim.until(at("07:00", 1))
    assert garage.level == pytest.approx(level, abs=0.5)
    assert garage.periods[-1][1] <= at(by, 1)
    assert not garage.cars["AB".replace(name, "")].commands
    garage.leave()
    garage.sim.wait(minutes=5)
    assert (garage.on, garage.current_a) == (True, 15)


def test_a_guest_gets_no_trial_charge():
    garage = Garage()
    garage.sim.price = cheap((5, 7))
    garage.plug(None)
    garage.sim.until(at("04:55", 1))
    assert (garage.holder, garage.energy_kwh) == ([("A", True)], 0)


def test_a_shared_chargers_power_is_counted_once():
    garage = Garage()
    garage.plug("B")
    sim = garage.sim
    sim.ask(RunNow(), "B")
    context = context_of(sim.home, sim.state, sim.now, readings := sim._readings())
    assert [
        power_w(car, sim.state.memory.appliances[car.id], readings.appliances[car.id], context)
        for car in sim.home.appliances
    ] == [0, 11040]
    with pytest.raises(RefusedError, match="not_plugged_in"):
        sim.ask(RunNow(), "A")


def test_an_outage_of_either_car_ends_no_charge():
    garage = Garage()
    garage.plug("B")
    garage.sim.ask(RunNow(), "B")
    for car in garage.cars.values():
        car.says = dict.fromkeys(("at_home", "car_plugged", "level_percent"))
    garage.sim.wait(minutes=10)
    garage.sim.restart(crash=True, minutes=1)
    garage.sim.wait(minutes=10)
    assert (garage.holder, len(garage.periods), garage.on) == ([("B", False)], 1, True)


def test_the_owner_is_kept_when_the_other_car_is_plugged_in_somewhere():
    garage = Garage()
    garage.plug("A", car_plugged=None)
    garage.sim.wait(hours=1)
    garage.cars["B"].says = {"at_home": True, "car_plugged": True}
    garage.sim.wait(minutes=5)
    assert garage.holder == [("A", False)]


def test_a_swap_that_the_plug_missed_is_seen_by_the_count_of_energy():
    garage = Garage()
    garage.plug("A")
    garage.sim.ask(RunNow(), "A")
    garage.sim.wait(minutes=40)
    garage.plug("B")
    assert (garage.holder, garage.on) == ([("B", False)], False)
    assert garage.sim.endings("A") == [("done", "unplugged")]
    # What A's charge found is what B's gives back.
    garage.sim.set_control(False)
    assert (garage.on, garage.current_a) == (True, 15)


def test_a_count_that_begins_anew_for_the_same_car_changes_nothing():
    garage = Garage()
    garage.plug("A")
    garage.sim.ask(RunNow(), "A")
    garage.sim.wait(minutes=40)
    garage.plug("A")
    assert (garage.holder, garage.sim.endings("A"), garage.on) == ([("A", False)], [], True)


def test_a_guest_gets_the_energy_per_charge_and_teaches_nothing(monkeypatch):
    garage = Garage()
    monkeypatch.setattr(garage, "WATTS_PER_AMP", 230)
    garage.plug(None)
    assert garage.holder == [("A", True)]
    garage.sim.until(at("08:00", 1))
    assert garage.energy_kwh == pytest.approx(11, abs=0.2)
    garage.leave()
    garage.sim.wait(minutes=5)
    view = garage.sim.view("A")
    assert (view.guest, view.learned_max_w, garage.on) == (False, None, True)


@pytest.mark.parametrize("mode", ["off", "solar"])
def test_a_guest_goes_to_the_car_whose_mode_charges_it(mode):
    garage = Garage()
    sim, (first, second) = garage.sim, garage.sim.home.appliances
    first = replace(first, car=replace(first.car, mode=mode))
    sim.home = replace(sim.home, appliances=(first, second))
    garage.plug(None)
    sim.until(at("03:00", 1))
    assert garage.energy_kwh == pytest.approx(second.car.energy_kwh, abs=0.2)


def test_a_guest_does_not_take_a_request_that_waits_for_its_car():
    garage = Garage()
    garage.sim.ask(ScheduleRun(energy_kwh=30), "A")
    garage.plug(None)
    assert garage.holder == [("A", False), ("B", True)]
    assert garage.sim.view("A").present.waits_for == "car"


def test_a_car_whose_cloud_is_late_is_a_guest_until_it_speaks():
    garage = Garage()
    garage.plug("B", at_home=False, car_plugged=False)
    garage.sim.wait(minutes=45)
    assert garage.holder == [("A", True)]
    garage.cars["B"].says = {"at_home": True, "car_plugged": True}
    garage.sim.until(at("03:00", 1))
    assert garage.level == pytest.approx(60, abs=0.5)


def test_of_two_cars_at_home_it_is_the_one_that_has_just_come():
    garage = Garage({"home_entity": "device_tracker.it"})
    garage.cars["A"].says, garage.cars["B"].says = {"at_home": True}, {"at_home": False}
    garage.sim.wait(hours=1)
    garage.plug("B", car_plugged=None)
    assert garage.holder == [("B", False)]


def test_where_nothing_tells_the_cars_apart_a_person_does():
    garage = Garage({})
    with pytest.raises(RefusedError, match="not_plugged_in"):
        garage.sim.ask(ClaimCharger(), "B")
    garage.plug("B")
    assert (garage.holder, garage.sim.view("B").may_claim) == ([("A", True)], True)
    garage.sim.ask(ClaimCharger(), "B")
    garage.sim.until(at("03:00", 1))
    assert garage.level == pytest.approx(60, abs=0.5)


def alone(charger, now="22:00", sim=None, **data):
    car = appliance("car", **(CAR | data))
    charger.plugged = True
    return Sim({car: charger}, at(now), cheap((1, 4)), slots=SLOTS, **(sim or {}))


@pytest.mark.parametrize("at_home", [False, None])
def test_a_car_that_is_not_known_to_be_at_home_is_never_commanded(at_home):
    car = Telling(at_home=at_home)
    sim = alone(car, home_entity="device_tracker.it")
    sim.wait(hours=1)
    sim.set_control(False)
    assert (car.commands, sim.view().absent, sim.view().runs) == ([], True, ())


def test_a_car_that_left_unseen_is_not_stopped_at_a_fast_charger_nor_given_back_there():
    car = Telling(at_home=True)
    sim = alone(car, home_entity="device_tracker.it")
    sim.wait(minutes=20)
    sent = len(car.commands)
    car.says["at_home"], car.on = False, True
    sim.wait(hours=1)
    assert (len(car.commands), sim.problems()) == (sent, [])
    car.says["at_home"], car.plugged, car.current_a = True, False, 8
    sim.wait(minutes=5)
    assert (car.on, car.current_a) == (True, 16)


@pytest.mark.parametrize("found_on", [True, False])
def test_a_charger_that_may_be_the_cars_own_is_given_back_before_the_car_has_left(found_on):
    car = Telling(at_home=True)
    car.on = found_on
    sim = alone(car, home_entity="device_tracker.it")
    sim.wait(minutes=20)
    assert not car.on
    car.plugged = False
    sim.tick()
    sim.wait(seconds=30)
    sent, car.says["at_home"] = len(car.commands), False
    sim.tick()
    sim.wait(minutes=30)
    assert (car.on, len(car.commands), sim.problems()) == (found_on, sent, [])


@pytest.mark.parametrize("clock", ["00:30", "01:30"])
def test_a_blip_of_such_a_chargers_plug_leaves_its_run_as_it_was(clock):
    car = Telling(at_home=True)
    sim = alone(car, home_entity="device_tracker.it")
    sim.until(at(clock, 1))
    before = car.on
    for car.plugged in (False, True):
        sim.tick()
        sim.wait(seconds=30)
    assert (car.on, sim.endings()) == (before, [])
    sim.until(at("05:00", 1))
    assert (car.level, sim.problems()) == (pytest.approx(80, abs=0.5), [])


def test_a_tracker_that_drops_out_at_home_ends_no_charge():
    car = Telling(at_home=True)
    sim = alone(car, home_entity="device_tracker.it")
    car.says["at_home"] = None
    sim.until(at("05:00", 1))
    assert car.level == pytest.approx(80, abs=0.5)


def test_the_target_is_capped_at_the_cars_own_limit_also_while_it_sleeps():
    car = Telling(limit_percent=65)
    car.own_limit = 65
    sim = alone(car, limit_entity="number.limit", cheap_percent=95, cheap_price=0.2)
    car.says["limit_percent"] = None
    sim.replan()
    assert [task.energy_kwh for task in sim.planned.scenario.tasks] == [pytest.approx(10)]
    sim.until(at("08:00", 1))
    assert ([state for state, _ in sim.endings()], sim.problems()) == (["done"], [])


class Moded(Charger):
    """Has a solar mode of its own, and takes no current."""

    mode = "eco"

    def obey(self, command):
        own = command.own_modes.charging if command.release else None
        self.choose(own or ("fast" if command.on else "stopped"))

    def choose(self, mode):
        self.mode, self.on = mode, mode == "fast"

    def shown(self):
        own = OwnModes(charging="eco" if self.mode == "eco" else None)
        on = None if own.charging else self.on
        return super().shown() | {"on": on, "setting": None, "own_modes": own}


@pytest.mark.parametrize("way_out", ["unplugged", "control_off"])
def test_a_chargers_own_mode_is_given_back_after_a_crash_and_a_lost_command(way_out):
    charger = Moded()
    sim = alone(charger, current_entity=None)
    sim.wait(minutes=10)
    assert charger.mode == "stopped"
    sim.restart(crash=True, minutes=1)
    charger.fault, charger.plugged = "drop", way_out != "unplugged"
    sim.set_control(way_out != "control_off")
    sim.wait(minutes=3)
    charger.fault = None
    sim.wait(minutes=10)
    assert (charger.mode, sim.problems()) == ("eco", [])
    sent = len(charger.commands)
    sim.wait(minutes=30)
    assert len(charger.commands) == sent


def test_a_person_who_chooses_its_own_mode_is_not_overruled():
    charger = Moded()
    sim = alone(charger, "00:50", current_entity=None, target_percent=100)
    sim.until(at("01:30"))
    assert charger.mode == "fast"
    charger.choose("eco")
    sim.wait(hours=2)
    assert charger.mode == "eco"


def elsewhere(*spans, **says):
    """Beside a home battery that can be held."""
    dispatches = tuple(Dispatch(start=at(start), end=at(end)) for start, end in spans)
    car = Telling(scheduled_elsewhere=True, dispatches=dispatches, **says)
    car.on = False
    battery = HomeBattery(
        id="b", name="B", capacity_kwh=10, charge_w=5000, discharge_w=5000, driver=Driver()
    )
    battery = replace(battery, grid_charge=False, grid_export=False)
    home = {"batteries": (battery,)}
    return alone(car, "18:00", home, external_entity="binary_sensor.other"), car


def wanted_mode(sim):
    return sim.state.memory.batteries["b"].wanted.mode


def planned_kwh(sim):
    return sum(sum(task.power_w) for task in sim.planned.plan.tasks) / 4000


def test_someone_elses_schedule_is_a_load_and_nothing_is_commanded():
    sim, car = elsewhere(("20:00", "21:00"))
    (task,) = sim.planned.plan.tasks
    assert (task.start, planned_kwh(sim)) == (at("20:00"), pytest.approx(11.04))
    assert (sim.view().next_start, sim.view().reason.key) == (
        at("20:00"),
        "run_scheduled_elsewhere",
    )
    for request in (RunNow(), ScheduleRun()):
        with pytest.raises(RefusedError, match="scheduled_elsewhere"):
            sim.ask(request)
    sim.until(at("22:00"))
    assert (car.commands, sim.events) == ([], [])


def test_the_battery_is_held_on_measured_power_before_any_dispatch_or_plan():
    sim, car = elsewhere()
    sim.wait(minutes=20)
    assert wanted_mode(sim) == "auto"
    plan, sim.price, car.on = sim.planned, None, True
    sim.tick()
    assert (wanted_mode(sim), sim.planned) == ("hold", plan)
    car.on = False
    sim.tick()
    assert wanted_mode(sim) == "auto"


def test_the_battery_is_not_held_for_a_car_that_takes_nothing():
    sim, _ = elsewhere(("18:30", "21:00"))
    sim.until(at("18:35"))
    assert wanted_mode(sim) == "hold"
    sim.until(at("18:42"))
    assert (wanted_mode(sim), planned_kwh(sim)) == ("auto", 0)


@pytest.mark.parametrize(
    ("change", "price"),
    [
        ({}, 0.1),
        ({"level_percent": 100}, 0.3),
        ({"plugged": False}, 0.3),
        ({"dispatches": ()}, 0.3),
    ],
)
def test_an_extra_cheap_slot_is_trusted_only_while_the_car_needs_energy(change, price):
    sim, car = elsewhere(("20:00", "21:00"), dispatch_rates=((at("20:00"), at("21:00")),))
    sim.price = cheap((20, 21), (1, 4))
    sim.replan()
    car.says |= change
    sim.tick()
    sim.wait(minutes=3)
    scenario = sim.planned.scenario
    prices = {scenario.time_of(slot): each for slot, each in enumerate(scenario.import_price)}
    assert (prices[at("20:30")], prices[at("02:00", 1)]) == (price, 0.1)
    assert bool(planned_kwh(sim)) is (not change)


def test_a_timer_without_an_end_is_planned_until_the_car_is_at_its_limit():
    sim, car = elsewhere()
    car.says |= {"dispatches": (Dispatch(start=at("23:00")),), "level_percent": 85}
    sim.wait(minutes=1)
    assert sim.view().present.periods == ((at("23:00"), at("23:00") + timedelta(hours=1)),)


def test_a_car_is_given_back_when_someone_else_takes_it_and_planned_when_they_let_go():
    car = Telling(scheduled_elsewhere=False)
    sim = alone(car, external_entity="binary_sensor.other")
    assert not car.on
    car.says["scheduled_elsewhere"] = True
    sim.wait(minutes=1)
    assert (car.on, car.commands[-1][1].release) == (True, True)
    sent = len(car.commands)
    car.says["scheduled_elsewhere"] = None
    sim.wait(minutes=20)
    assert (len(car.commands), sim.endings()) == (sent, [("skipped", "scheduled_elsewhere")])
    car.says["scheduled_elsewhere"] = False
    sim.until(at("05:00", 1))
    assert car.level == pytest.approx(80, abs=0.5)
