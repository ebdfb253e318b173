"""Diagnostics, which `spotplan plan` replays."""

import re
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.redact import REDACTED

from .common.entry_settings import settings_of
from .core.formats import dump_plan, dump_scenario
from .core.home.kinds import KINDS
from .core.home.state import Memory
from .prices import PRIVATE_KEYS
from .runtime.coordinator import SpotplanConfigEntry
from .runtime.leftovers import MEMORY
from .runtime.platforms import PLATFORMS

TEMPLATE_OR_URL = re.compile(r"\{[{%]|://")


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: SpotplanConfigEntry
) -> dict[str, Any]:
    set_up = {
        "settings": _redacted(settings_of(entry)),
        "devices": [
            {"type": each.subentry_type, "name": each.title, "settings": _redacted(dict(each.data))}
            for each in entry.subentries.values()
        ],
    }
    if entry.state is not ConfigEntryState.LOADED:
        return {"status": entry.state.value, "last_error": _without_urls(entry.reason), **set_up}
    coordinator = entry.runtime_data
    state, latest = coordinator.state, coordinator.state.standing.latest
    return {
        "status": coordinator.data.status,
        "problems": [problem.key for problem in coordinator.data.problems],
        "last_error": _without_urls(state.planning.error),
        **set_up,
        "prices": coordinator.prices.diagnostics(),
        "household": coordinator.links.household.diagnostics(),
        "memory": MEMORY.dump(_without_quotes(state.memory)),
        "scenario": latest and dump_scenario(latest.scenario),
        "plan": latest and dump_plan(latest.plan),
    }


def _redacted(value: Any) -> Any:
    """Users' own actions and templates may hold anything, such as a token, so they are left out."""
    if isinstance(value, dict):
        if _is_action(value):
            return {"action": _redacted(value.get("action", REDACTED)), "details": REDACTED}
        return {
            key: REDACTED if key in PRIVATE_KEYS else _redacted(each) for key, each in value.items()
        }
    if isinstance(value, list):
        return [_redacted(each) for each in value]
    return _without_urls(value)


def _without_quotes(memory: Memory) -> Memory:
    for row in KINDS:
        for platform in (each for each in PLATFORMS if each.kind is row.kind):
            states = {key: platform.redacted(each) for key, each in row.by_id(memory).items()}
            memory = row.with_by_id(memory, states)
    # Diagnostics get posted in public, where nobody need read when a home is empty.
    return replace(memory, arrangements=replace(memory.arrangements, away=()))


def _without_urls(value: Any) -> Any:
    return REDACTED if isinstance(value, str) and TEMPLATE_OR_URL.search(value) else value


def _is_action(value: dict[str, Any]) -> bool:
    """Whether it is a step of a script. A `device_id` without a domain is a setting."""
    keys = value.keys() - {"device_id"}
    return ("domain" in keys and "device_id" in value) or bool(keys & cv.ACTIONS_MAP.keys())
