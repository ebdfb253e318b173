"""Keeps a repair issue open for each of a home's problems, for as long as it lasts."""

from collections.abc import Iterable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..common.phrases import mode_name
from ..const import DOMAIN, LOGGER
from ..core.devices.api import Problem
from .coordinator import SpotplanCoordinator

# Entities that went away. Prices, the solver and commands log their own outages, with the cause.
LOGGED = ("meter_", "no_forecast", "battery_level_", "battery_unreachable", "appliance_entity")


@callback
def async_follow_problems(hass: HomeAssistant, coordinator: SpotplanCoordinator) -> CALLBACK_TYPE:
    entry = coordinator.config_entry
    shown: tuple[Problem, ...] | None = None

    @callback
    def update() -> None:
        nonlocal shown
        if coordinator.data.problems == shown:
            return
        _log_outages(entry.title, shown or (), coordinator.data.problems)
        shown = coordinator.data.problems
        async_show_problems(hass, entry, shown)

    return coordinator.async_add_listener(update)


@callback
def async_show_problems(
    hass: HomeAssistant, entry: ConfigEntry, problems: Iterable[Problem]
) -> None:
    """Closes the home's other issues."""
    wanted = {f"{entry.entry_id}_{each.key}_{each.subject}": each for each in problems}
    async_clear_issues(hass, entry.entry_id, keep=set(wanted))
    for issue_id, problem in wanted.items():
        placeholders = {"home": entry.title, **problem.placeholders}
        if "mode" in placeholders:
            placeholders["mode"] = mode_name(hass, placeholders["mode"])
        ir.async_create_issue(
            hass,
            DOMAIN,
            issue_id,
            is_fixable=False,
            severity=ir.IssueSeverity.WARNING,
            translation_key=problem.key,
            translation_placeholders=placeholders,
        )


def _log_outages(home: str, before: Iterable[Problem], now: Iterable[Problem]) -> None:
    old, new = (
        {(each.key, each.placeholders.get("name", each.subject)) for each in problems}
        for problems in (before, now)
    )
    for key, subject in sorted(old ^ new):
        if key.startswith(LOGGED):
            began = (key, subject) in new
            LOGGER.info("%s, %s: %s %s", home, subject, key, "began" if began else "is over")


@callback
def async_clear_issues(hass: HomeAssistant, entry_id: str, keep: set[str] | None = None) -> None:
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(entry_id) and issue_id not in (keep or ()):
            ir.async_delete_issue(hass, DOMAIN, issue_id)
