"""What a battery's form can fill in by itself."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from typing import Any

from homeassistant.core import HomeAssistant

from ...common.readings import Kind, read
from ...core.scenario import Mode
from ...household.energy_dashboard import async_dashboard_batteries
from .config import SIGNS, BatteryConfig, Tuning
from .presets import CEILING, DIRECTION, FLOOR, LEVEL, POWER, PRESETS
from .presets.discovery import Inverter
from .ranges import preset_most_w

# The first pattern that fits an option says which mode it is.
_MODE_WORDS = {
    Mode.NO_CHARGE: r"\bno charg|feed ?in",
    Mode.HOLD: r"\bno discharg|hold|idle|standby|back ?up",
    Mode.DISCHARGE: r"discharg",
    Mode.CHARGE: r"charg",
    Mode.AUTO: r"auto|self|general|normal",
}


async def async_new(
    hass: HomeAssistant, others: Sequence[BatteryConfig], level_sensor: str | None
) -> dict[str, object]:
    """A free name, and what the Energy dashboard knows of a battery that is not yet here."""
    names = {each.name.casefold() for each in others}
    taken = {each.level_sensor for each in others}
    known = await async_dashboard_batteries(hass)
    # Without level sensors, the dashboard's batteries can be told apart only by their order.
    free = [
        each
        for index, each in enumerate(known)
        if (each.level_sensor not in taken if each.level_sensor else index >= len(others))
        and (not level_sensor or each.level_sensor in (None, level_sensor))
    ]
    values: dict[str, object] = {}
    if free:
        values = {
            "name": free[0].name,
            "level_sensor": free[0].level_sensor,
            "capacity_kwh": free[0].capacity_kwh,
            "power_sensor": free[0].power_sensor,
            "power_sign": free[0].power_sensor and SIGNS[free[0].power_inverted],
        }
    base = str(values.get("name") or BatteryConfig.name)
    numbered = (base if number == 1 else f"{base} {number}" for number in count(1))
    values["name"] = next(name for name in numbered if name.casefold() not in names)
    return {key: value for key, value in values.items() if value}


def from_inverter(
    hass: HomeAssistant, inverter: Inverter, tuning: Mapping[str, Any]
) -> dict[str, object]:
    """`tuning` is what is stored, and is kept within the inverter's own bounds."""
    preset, roles = PRESETS[inverter.preset], inverter.entities
    values: dict[str, object] = {"level_sensor": roles[LEVEL]}
    if POWER in roles and (DIRECTION in roles or not preset.charging):
        values |= {"power_sensor": roles[POWER], "power_sign": preset.power_sign}
    for key, source in preset.fills.items():
        kind: Kind = "energy" if key.endswith("kwh") else "power"
        value = preset_most_w(hass, preset, roles, key) or read(hass, roles.get(source), kind)
        # Inverters report 0 for what they do not know.
        if value and value > 0:
            values[key] = round(value, 2)
    floor, ceiling = (read(hass, roles.get(role), "percent") for role in (FLOOR, CEILING))
    reserve = tuning.get("reserve_percent", Tuning.reserve_percent)
    values["tuning"] = {
        **tuning,
        "reserve_percent": max(reserve, floor or 0, preset.lowest_percent),
        "max_percent": min(tuning.get("max_percent", Tuning.max_percent), ceiling or 100),
    }
    return values


def modes_among(options: Iterable[str]) -> dict[str, str]:
    """A first guess at a select's option for each mode."""
    guesses: dict[str, str] = {}
    for option in options:
        words = re.sub(r"[\W_]+", " ", option.casefold())
        if mode := next(
            (m for m, pattern in _MODE_WORDS.items() if re.search(pattern, words)), None
        ):
            guesses.setdefault(mode.value, option)
    return guesses
