"""A battery's subentry data: its keys and defaults, and what the core and drivers make of it."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...core.devices.battery import Driver, HomeBattery
from ...core.scenario import Mode
from .presets import PRESETS
from .presets import recipe as battery_recipe
from .presets.recipe import Recipe

ADVICE = "advice"
ACTIONS = "actions"
SIGNED_POWER = "signed_power"
MODE_SELECT = "mode_select"
PRESET = "preset"

CHARGE_POSITIVE = "charge_positive"
SIGNS = (CHARGE_POSITIVE, "discharge_positive")
NUMBER_KEYS = {Mode.CHARGE: "charge_number", Mode.DISCHARGE: "discharge_number"}

TUNING_DEFAULTS: dict[str, Any] = {
    "reserve_percent": 10,
    "max_percent": 100,
    "efficiency_percent": 95,
    "wear_per_kwh": 0.02,
    "grid_charge": True,
    "grid_export": False,
}

type Data = Mapping[str, Any]


def home_battery(battery_id: str, name: str, data: Data) -> HomeBattery:
    tuning = TUNING_DEFAULTS | dict(data.get("tuning", {}))
    capacity_kwh = float(data["capacity_kwh"])
    final, switches = tuning.get("final_percent"), tuning.get("max_switches_per_day")
    return HomeBattery(
        id=battery_id,
        name=name,
        capacity_kwh=capacity_kwh,
        charge_w=float(data["charge_w"]),
        discharge_w=float(data["discharge_w"]),
        min_kwh=capacity_kwh * (tuning["reserve_percent"] / 100),
        max_kwh=capacity_kwh * (tuning["max_percent"] / 100),
        final_kwh=None if final is None else capacity_kwh * (final / 100),
        charge_efficiency=tuning["efficiency_percent"] / 100,
        discharge_efficiency=tuning["efficiency_percent"] / 100,
        wear_per_kwh=tuning["wear_per_kwh"],
        grid_charge=tuning["grid_charge"],
        grid_export=tuning["grid_export"],
        max_cycles_per_day=tuning.get("max_cycles_per_day"),
        max_switches_per_day=None if switches is None else int(switches),
        driver=driver_of(data),
    )


def recipe_of(data: Data) -> tuple[Recipe, dict[str, str]] | None:
    """The recipe and its entities by role; None for advice and for the user's own actions."""
    kind, control = data["driver"], data.get("control", {})
    if kind == PRESET:
        recipe, roles = PRESETS[control["preset"]].recipe, control["entities"]
    elif kind == SIGNED_POWER:
        positive = control.get("sign", CHARGE_POSITIVE) == CHARGE_POSITIVE
        has_switch = bool(control.get("switch"))
        recipe = battery_recipe.signed_power(charge_positive=positive, has_switch=has_switch)
        roles = control
    elif kind == MODE_SELECT:
        options = {mode: control[mode] for mode in Mode if control.get(mode)}
        numbers = {mode: key for mode, key in NUMBER_KEYS.items() if control.get(key)}
        recipe, roles = battery_recipe.mode_select(options, numbers), control
    else:
        return None
    return recipe, {role: roles[role] for role in sorted(recipe.roles) if role in roles}


def driver_of(data: Data) -> Driver | None:
    """None for advice."""
    kind, control = data["driver"], data.get("control", {})
    if kind == ADVICE:
        return None
    driver = PRESETS[control["preset"]].driver if kind == PRESET else Driver()
    found = recipe_of(data)
    modes = tuple(mode for mode in Mode if (mode in found[0].modes if found else control.get(mode)))
    forced = [mode for mode in NUMBER_KEYS if mode in modes]
    if kind == ACTIONS:
        driver = replace(driver, sets_power=all(_uses_power(control[mode]) for mode in forced))
    elif kind == MODE_SELECT:
        driver = replace(driver, sets_power=all(control.get(NUMBER_KEYS[mode]) for mode in forced))
    elif kind == SIGNED_POWER:
        driver = replace(driver, hold_stores_solar=False, rests_at_zero=Mode.HOLD in modes)
    if budget := control.get("writes_per_day"):
        driver = replace(driver, writes_per_day=int(budget))
    if minutes := control.get("renew_minutes"):
        driver = replace(driver, renew_seconds=minutes * 60)
    return replace(driver, modes=modes)


def _uses_power(actions: Any) -> bool:
    return any(variable in str(actions) for variable in ("power_w", "power_kw"))
