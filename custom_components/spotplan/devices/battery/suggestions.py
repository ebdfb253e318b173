"""What a battery's form can fill in by itself."""

import math
import re
from collections.abc import Iterable, Sequence
from itertools import count

from homeassistant.core import HomeAssistant

from ...common import controls as entities
from ...common.readings import Kind, convert, read, unit_of
from ...core.scenario import Mode
from ...household.energy_dashboard import async_dashboard_batteries
from .config import SIGNS, BatteryConfig
from .presets import PRESETS
from .presets.discovery import LEVEL, POWER, Inverter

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


def from_inverter(hass: HomeAssistant, inverter: Inverter) -> dict[str, object]:
    preset = PRESETS[inverter.preset]
    values: dict[str, object] = {"level_sensor": inverter.entities[LEVEL]}
    if POWER in inverter.entities:
        values |= {"power_sensor": inverter.entities[POWER], "power_sign": preset.power_sign}
    for key, source in preset.fills.items():
        role, _, top = source.partition(".")
        if entity_id := inverter.entities.get(role):
            kind: Kind = "energy" if key.endswith("kwh") else "power"
            value = most_w(hass, entity_id) if top else read(hass, entity_id, kind)
            # Inverters report 0 for what they do not know.
            if value and value > 0:
                values[key] = round(value, 2)
    return values


def most_w(hass: HomeAssistant, entity_id: str) -> float | None:
    """The top of a power number's range."""
    state = hass.states.get(entity_id)
    top = entities.bounds(state)[1] if state else math.inf
    return convert(top, unit_of(hass, entity_id), "power")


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
