"""What the outdoor temperature adds to the load forecast, in real homes with simulated heating."""

import argparse
from datetime import UTC
from pathlib import Path

import numpy as np

from custom_components.spotplan.core.arrays import Floats
from custom_components.spotplan.core.forecast.household import household_outlook
from custom_components.spotplan.core.forecast.timeline import DAY_SLOTS, Timeline
from custom_components.spotplan.core.simulation import building
from custom_components.spotplan.core.simulation.thermostat import SimulatedThermostat
from custom_components.spotplan.core.slots import SLOT, SLOT_HOURS

from .data import DATA, present
from .load import HOUSEHOLDS, WARM_UP_DAYS, read_household

DAYS = 120
FORECAST_ERROR_K = 1.5
HEATING = {
    "none": None,
    "underfloor": building.UNDERFLOOR_HOUSE,
    "radiators": building.RADIATOR_HOUSE,
    "resistive": building.RESISTIVE_HOUSE,
}


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench weather", description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA / "household", help="the homes' folder")
    folder = parser.parse_args(argv).data
    outdoor_c = _outdoor_c()
    heating_w = {name: _heating_w(built, outdoor_c) for name, built in HEATING.items()}
    print(f"{'Error of the energy in the next 24 h':38}{'Neither':>9}{'Sensor':>9}{'Forecast':>9}")
    for home, (file, _, _) in HOUSEHOLDS.items():
        if not present(folder / file):
            continue
        own, _ = read_household(folder, home)
        for name, power_w in heating_w.items():
            load = Timeline(own.start, own.window(own.start, len(power_w)) + power_w)
            errors = "".join(f"{each:9.1%}" for each in _errors(load, outdoor_c))
            print(f"{f'{home}, heating: {name}':38}{errors}")


def _outdoor_c() -> Floats:
    """Around 0 °C, with spells of some days and a daily swing."""
    days = np.arange(DAYS * DAY_SLOTS) / DAY_SLOTS
    turns = np.arange(0, DAYS + 2, 2)
    spells_c = np.interp(days, turns, np.random.default_rng(0).normal(0, 5, len(turns)))
    return np.asarray(spells_c + 2 * np.cos(2 * np.pi * (days - 0.6)))


def _heating_w(built: building.Construction | None, outdoor_c: Floats) -> Floats:
    if built is None:
        return np.zeros(len(outdoor_c))
    house = building.SimulatedBuilding(built, SimulatedThermostat(setpoint_c=21))
    weather = (building.Surroundings(outdoor_c=each) for each in outdoor_c.tolist())
    return np.array([house.advance(around, SLOT_HOURS) for around in weather])


def _errors(load: Timeline, outdoor_c: Floats) -> Floats:
    """Without any temperature, with a thermometer, and with a weather forecast too."""
    noise, outdoor, rows = np.random.default_rng(1), Timeline(load.start, outdoor_c), []
    for slot in range(WARM_UP_DAYS * DAY_SLOTS, len(outdoor_c) - DAY_SLOTS, DAY_SLOTS):
        start, real_w = load.start + slot * SLOT, load.power_w[slot : slot + DAY_SLOTS]
        if np.isnan(real_w).any():
            continue
        told = Timeline(start, outdoor.window(start, DAY_SLOTS) + noise.normal(0, FORECAST_ERROR_K))
        outlooks = [
            household_outlook(
                start, DAY_SLOTS, UTC, load=load, outdoor=past, outdoor_forecast=ahead
            )
            for past, ahead in ((Timeline(), Timeline()), (outdoor, Timeline()), (outdoor, told))
        ]
        rows.append([real_w.sum(), *(abs(sum(o.base_load_w) - real_w.sum()) for o in outlooks)])
    real, *errors = np.sum(rows, axis=0)
    return np.asarray(np.array(errors) / real)
