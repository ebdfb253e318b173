"""What is wrong with a battery's form."""

from collections.abc import Iterator, Sequence

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from ...common import controls as entities
from ...common.readings import convert, has_unit, read_energy_kwh, unit_of
from ...common.scripts import async_make_script
from ...common.sections import in_section
from ...core.devices.battery.model import LEAST_W
from ...core.scenario import Mode
from ...forms import in_use
from . import config as settings
from .action_driver import RELEASE
from .config import Data
from .presets import PRESETS
from .suggestions import driven_entities, most_w

MOST_BATTERIES = 10
# Renewals alone must not use up a day's writes sooner.
BUDGET_LASTS_SECONDS = 2 * 3600
_LIMITS = {Mode.CHARGE: "charge_w", Mode.DISCHARGE: "discharge_w"}

type Errors = Iterator[tuple[str, str]]


async def async_check(
    hass: HomeAssistant, own_id: str | None, data: Data, others: Sequence[Data]
) -> tuple[dict[str, str], dict[str, str]]:
    """The errors by field, and the placeholders of their texts. `others` are in the same home."""
    details: dict[str, str] = {}
    errors = dict(_main(hass, data, others)) | dict(_ranges(hass, data, details))
    control = dict(_control(hass, data, others, details))
    if data["driver"] == settings.ACTIONS:
        control |= await _async_actions(hass, data["control"], details)
    errors |= in_section("control", control) | in_section("tuning", dict(_tuning(data)))
    if not errors:
        commanded = in_use.commanded(hass, but=own_id)
        if entity_id := next((each for each in driven_entities(data) if each in commanded), None):
            return {"base": "in_use"}, {"entity": entity_id, "other": commanded[entity_id]}
    return errors, details


def _main(hass: HomeAssistant, data: Data, others: Sequence[Data]) -> Errors:
    if len(others) >= MOST_BATTERIES:
        yield "base", "too_many"
    if not data["name"]:
        yield "name", "name_empty"
    elif data["name"].casefold() in {each["name"].casefold() for each in others}:
        yield "name", "name_taken"
    level = data["level_sensor"]
    if not (has_unit(hass, level, "percent") or has_unit(hass, level, "energy")):
        yield "level_sensor", "level_unit"
    elif level in {each["level_sensor"] for each in others}:
        yield "level_sensor", "entity_taken"
    if data["capacity_kwh"] < 0.1:
        yield "capacity_kwh", "capacity_too_small"
    elif (read_energy_kwh(hass, level) or 0.0) > data["capacity_kwh"] * 1.05:
        yield "capacity_kwh", "capacity_below_level"
    yield from ((key, "power_too_small") for key in _LIMITS.values() if data[key] < LEAST_W)
    if data.get("power_sensor") and not has_unit(hass, data["power_sensor"], "power"):
        yield "power_sensor", "power_unit"


def _ranges(hass: HomeAssistant, data: Data, details: dict[str, str]) -> Errors:
    """A limit that the driver's number cannot reach would be planned and never delivered."""
    control = data.get("control", {})
    for mode, key in _LIMITS.items():
        number = control.get(settings.NUMBER_KEYS[mode]) or control.get("number")
        if data["driver"] == settings.PRESET:
            role, _, top = PRESETS[control["preset"]].fills.get(key, "").partition(".")
            number = control["entities"].get(role) if top else None
        top_w = _reach_w(hass, number, mode, control) if number else None
        if top_w is not None and data[key] > top_w:
            details[f"most_{key}"] = f"{top_w:g}"
            yield key, f"{mode}_above_range"


def _reach_w(hass: HomeAssistant, number: str, mode: Mode, control: Data) -> float | None:
    """The most power that the number can ask for in that mode; None where that is not known."""
    if "sign" not in control:
        # Inverters report 0 for what they do not know.
        return most_w(hass, number) or None
    if (control["sign"] == settings.CHARGE_POSITIVE) == (mode is Mode.CHARGE):
        return most_w(hass, number)
    state = hass.states.get(number)
    lowest_w = convert(entities.bounds(state)[0], unit_of(hass, number), "power") if state else None
    # One that cannot go below zero has an error of its own.
    return -lowest_w if lowest_w is not None and lowest_w < 0 else None


def _control(
    hass: HomeAssistant, data: Data, others: Sequence[Data], details: dict[str, str]
) -> Errors:
    driver, control = data["driver"], data.get("control", {})
    if driver in (settings.ACTIONS, settings.MODE_SELECT):
        given = [control[mode] for mode in Mode if control.get(mode)]
        if not control.get(Mode.AUTO):
            yield Mode.AUTO.value, "auto_needed"
        elif len(given) < 2:
            yield Mode.CHARGE.value, "mode_needed"
        elif driver == settings.MODE_SELECT and len(set(given)) < len(given):
            yield Mode.CHARGE.value, "option_twice"
    taken = {entity_id for each in others for entity_id in driven_entities(each)}
    for key in ("number", *settings.NUMBER_KEYS.values()):
        if not (number := control.get(key)):
            continue
        state = hass.states.get(number)
        if not has_unit(hass, number, "power"):
            details.setdefault("number", number)
            yield key, "number_unit"
        elif number in taken:
            yield key, "number_taken"
        elif key == "number" and state and entities.bounds(state)[0] >= 0:
            yield key, "number_not_signed"
    if control.get("switch") in taken:
        yield "switch", "entity_taken"
    if _runs_out_of_writes(data):
        yield "writes_per_day", "budget_too_small"


def _runs_out_of_writes(data: Data) -> bool:
    """Either figure may be the preset's."""
    driver = settings.driver_of(data)
    if not driver or not driver.writes_per_day or not driver.renew_seconds:
        return False
    return driver.writes_per_day * driver.renew_seconds < BUDGET_LASTS_SECONDS


async def _async_actions(
    hass: HomeAssistant, control: Data, details: dict[str, str]
) -> dict[str, str]:
    for key in (*map(str, Mode), RELEASE):
        if not control.get(key):
            continue
        try:
            await (await async_make_script(hass, key, control[key])).async_unload()
        except HomeAssistantError as error:
            details |= {"mode": key, "error": str(error)}
            return {key: "actions_invalid"}
    return {}


def _tuning(data: Data) -> Errors:
    tuning = settings.TUNING_DEFAULTS | data.get("tuning", {})
    if tuning["reserve_percent"] >= tuning["max_percent"]:
        yield "reserve_percent", "reserve_above_top"
    if tuning.get("final_percent", 0) > tuning["max_percent"]:
        yield "final_percent", "final_above_top"
