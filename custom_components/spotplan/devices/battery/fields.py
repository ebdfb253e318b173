"""The fields of a battery's form."""

from collections.abc import Container
from functools import partial

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...common.controls import NUMBERS, SWITCHES, options_of
from ...common.fields import Fields, choice, entity, labelled, number, usual
from ...core.scenario import Mode
from . import config as settings
from .action_driver import RELEASE
from .config import BatteryConfig, Control, Tuning

_SENSORS = ("sensor", *NUMBERS)
_SIGN = choice("battery_sign", settings.SIGNS)


def schema(hass: HomeAssistant, driver: str, select: str, errors: Container[str]) -> vol.Schema:
    """`select` is the entity whose options are the modes. A section with an error is shown open."""
    # What an inverter does not report is asked for, since a default would pass for its figure.
    figure = vol.Required if driver == settings.PRESET else partial(usual, BatteryConfig)
    fields: Fields = {
        usual(BatteryConfig, "name"): selector.TextSelector(),
        vol.Required("level_sensor"): entity(*_SENSORS),
        # Their ranges are in `checks`, whose errors name the unit.
        figure("capacity_kwh"): number(unit="kWh"),
        figure("charge_w"): number(unit="W"),
        figure("discharge_w"): number(unit="W"),
        vol.Optional("power_sensor"): entity(*_SENSORS),
        usual(BatteryConfig, "power_sign"): _SIGN,
    }
    if driver != settings.ADVICE:
        control = vol.Schema(_control(hass, driver, select) | _writes())
        collapsed = driver == settings.PRESET and "control" not in errors
        fields[vol.Required("control")] = section(control, {"collapsed": collapsed})
    fields[vol.Required("tuning")] = section(
        vol.Schema(_tuning(hass)), {"collapsed": "tuning" not in errors}
    )
    return vol.Schema(fields)


def _control(hass: HomeAssistant, driver: str, select: str) -> Fields:
    if driver == settings.ACTIONS:
        return {vol.Optional(str(key)): selector.ActionSelector() for key in (*Mode, RELEASE)}
    if driver == settings.SIGNED_POWER:
        return {
            vol.Required("number"): entity(*NUMBERS),
            usual(Control, "sign"): _SIGN,
            vol.Optional("switch"): entity(*SWITCHES),
        }
    if driver == settings.MODE_SELECT:
        options = labelled({each: each for each in options_of(hass, select)})
        return {
            **{vol.Optional(mode.value): options for mode in Mode},
            **{vol.Optional(key): entity(*NUMBERS) for key in settings.NUMBER_KEYS.values()},
        }
    return {}


def _writes() -> Fields:
    return {
        vol.Optional("writes_per_day"): number(4, 10_000, whole=True),
        vol.Optional("renew_minutes"): number(0.5, 1440, "min"),
    }


def _tuning(hass: HomeAssistant) -> Fields:
    return {
        usual(Tuning, "reserve_percent"): number(0, 100, "%"),
        usual(Tuning, "max_percent"): number(0, 100, "%"),
        vol.Optional("final_percent"): number(0, 100, "%"),
        usual(Tuning, "efficiency_percent"): number(50, 100, "%"),
        usual(Tuning, "wear_per_kwh"): number(0, 1000, f"{hass.config.currency}/kWh"),
        usual(Tuning, "grid_charge"): selector.BooleanSelector(),
        usual(Tuning, "grid_export"): selector.BooleanSelector(),
        vol.Optional("max_cycles_per_day"): number(0.1, 24),
        vol.Optional("max_switches_per_day"): number(1, 96, whole=True),
    }
