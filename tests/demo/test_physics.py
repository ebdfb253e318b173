"""The simulated house behaves as real devices do."""

import subprocess
import sys
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest

from demo.house.physics.devices import Boiler, Car, Dishwasher, Inverter
from demo.house.physics.house import House
from demo.house.physics.past import simulate

RIGA = ZoneInfo("Europe/Riga")
MINUTE = 1 / 60


@pytest.mark.parametrize(
    ("mode", "in_sun_w", "in_dark_w"),
    [
        ("auto", 900, -600),
        ("charge", 2500, 2500),
        ("discharge", -2500, -2500),
        ("hold", 900, 0),
        ("no_charge", 0, -600),
    ],
)
def test_inverter_follows_its_mode(mode, in_sun_w, in_dark_w):
    house = Inverter(mode=mode, setpoint_w=2500).simulated()
    assert house.meters(100, 1000).battery_w == [in_sun_w]
    assert house.meters(600, 0).battery_w == [in_dark_w]


def test_inverter_loses_energy_and_stops_when_full():
    house = House(inverter=Inverter(mode="charge", setpoint_w=4000, level_kwh=9.05))
    night = datetime(2026, 1, 12, tzinfo=RIGA)
    assert house.advance(night, 1)["inverter"] == pytest.approx(1000)
    assert (house.inverter.level_kwh, house.powers_w(night)["inverter"]) == pytest.approx((10, 0))


def test_the_house_loads_neither_the_integration_nor_numpy():
    """The footprint benchmark's Home Assistant without Spotplan still has the house."""
    script = (
        "import sys, demo.house.physics.past, demo.house.physics.market; "
        "print({'numpy', 'custom_components.spotplan'} & sys.modules.keys())"
    )
    root = Path(__file__).parents[2]
    assert subprocess.check_output([sys.executable, "-c", script], cwd=root, text=True) == "set()\n"


def test_dishwasher_goes_on_after_a_power_cut():
    dishwasher = Dishwasher()
    dishwasher.press_start()
    dishwasher.advance(10 * MINUTE)
    dishwasher.switch(False)
    dishwasher.advance(5)
    assert (dishwasher.power_w, dishwasher.status) == (0, "interrupted")
    dishwasher.switch(True)
    assert dishwasher.power_w == 1900
    dishwasher.advance(96 * MINUTE)
    assert (dishwasher.power_w, dishwasher.status) == (1, "idle")


def test_boiler_thermostat_cuts_out_and_in():
    boiler = Boiler(temperature_c=69.9)
    boiler.advance(2 * MINUTE, 3)
    assert (boiler.plug, boiler.power_w) == (True, 0)
    boiler.advance(1, 7)
    assert boiler.power_w == 2000


def test_car_comes_home_emptier_and_stops_when_full():
    car = Car(current_a=10)
    assert car.power_w == 0
    car.connect(True)
    assert (car.percent, car.power_w) == (50, 2300)
    car.advance(13)
    assert (car.percent, car.power_w) == (100, 0)


def test_the_counters_add_up_to_what_the_house_used():
    start = datetime(2026, 3, 27, tzinfo=UTC)
    samples = simulate(start, start + timedelta(days=4), RIGA)
    kwh = samples[-1].counters_kwh
    used_kwh = sum(sample.powers_w["house"] for sample in samples) / 12_000
    given_kwh = kwh["grid_import"] + kwh["solar"] + kwh["inverter_discharge"]
    assert min(kwh.values()) > 0
    assert given_kwh - kwh["grid_export"] - kwh["inverter_charge"] == pytest.approx(used_kwh)


def test_a_stored_house_is_the_same_house():
    house = House()
    house.washer.switch(True)
    house.advance(datetime(2026, 6, 1, 12, tzinfo=RIGA), 0.5)
    assert House.from_dict(house.to_dict()) == house
