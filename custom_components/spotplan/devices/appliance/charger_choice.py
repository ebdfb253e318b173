"""The chargers that a car's form offers, and what is stored of the one that is chosen."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant
from homeassistant.util.ulid import ulid_now

from ...common.controls import bounds
from ...common.fields import without_blanks
from ...common.phrases import say
from .chargers import CHARGERS, CURRENT, LEAST_CURRENT_A, PHASES, POWER, STATUS
from .chargers.discovery import FoundCharger, find_chargers

BY_HAND = "by_hand"
# Cars with the same value here share a charger.
SHARED = "shared_charger"
# The form's fields that a chosen charger fills in.
FILLED_IN = (
    *("switch", "current_entity", "plugged_entity", "power_sensor"),
    *("start_action", "stop_action", "current_action", "expiry_minutes"),
)
# All that is stored of a charger, and is the same for the cars on it.
OF_CHARGER = (*FILLED_IN, "car_states", "no_car_states", "preset", "charger_entities", SHARED)
# What a second car starts with.
_LIKELY_SAME = ("phases", "max_current_a", "voltage", "switches_phases")


@dataclass(frozen=True, kw_only=True)
class ChargerChoice:
    label: str
    data: Mapping[str, Any] = field(default_factory=dict)
    suggested: Mapping[str, Any] = field(default_factory=dict)
    found: FoundCharger | None = None
    # The car whose charger it is.
    mate: ConfigSubentry | None = None


def charger_choices(
    hass: HomeAssistant, others: Iterable[ConfigSubentry]
) -> dict[str, ChargerChoice]:
    """By the entity of their status. One that another car has can only be shared."""
    choices = {
        key: ChargerChoice(
            label=found.label, data=_of_found(found), suggested=_most(hass, found), found=found
        )
        for key, found in find_chargers(hass).items()
    }
    for car in reversed(list(others)):
        if status := car.data.get("plugged_entity"):
            choices[status] = ChargerChoice(
                label=say(hass, "charger_of", name=car.title),
                data={SHARED: ulid_now(), **of_charger(car.data)},
                suggested={key: car.data[key] for key in _LIKELY_SAME if key in car.data},
                mate=car,
            )
    return choices


def of_charger(data: Mapping[str, Any]) -> dict[str, Any]:
    return {key: data[key] for key in OF_CHARGER if key in data}


def hidden_fields(charger: Mapping[str, Any], *, chosen: bool) -> set[str]:
    """Those that the charger has settled, or has no use for."""
    preset = CHARGERS.get(charger.get("preset", ""))
    hidden = set(FILLED_IN) if preset or chosen else set()
    if preset and not preset.current:
        hidden.add("min_current_a")
    # Only measured power shows whether a switch was made.
    if not {PHASES, POWER} <= {*charger.get("charger_entities", ())}:
        hidden.add("switches_phases")
    return hidden


def mates_of(others: Iterable[ConfigSubentry], data: Mapping[str, Any]) -> list[ConfigSubentry]:
    return [car for car in others if SHARED in data and car.data.get(SHARED) == data[SHARED]]


def share(
    hass: HomeAssistant, entry: ConfigEntry, cars: Iterable[ConfigSubentry], data: Mapping[str, Any]
) -> None:
    """Each car keeps the whole charger, so that it outlasts the removal of any other."""
    for car in cars:
        own = {key: value for key, value in car.data.items() if key not in OF_CHARGER}
        hass.config_entries.async_update_subentry(entry, car, data=own | of_charger(data))


def _of_found(found: FoundCharger) -> dict[str, Any]:
    entities = found.entities
    return without_blanks(
        {
            "preset": found.preset,
            "charger_entities": dict(entities),
            "plugged_entity": entities.get(STATUS),
            "power_sensor": entities.get(POWER),
        }
    )


def _most(hass: HomeAssistant, found: FoundCharger) -> dict[str, Any]:
    """A range above 16 A is often the make's, and says nothing of this one's fuse."""
    state = hass.states.get(found.entities.get(CURRENT, "none.none"))
    top_a = bounds(state)[1] if state else 0
    return {"max_current_a": top_a} if LEAST_CURRENT_A <= top_a < 16 else {}
