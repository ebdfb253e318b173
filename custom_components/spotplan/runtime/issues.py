"""Keeps a repair issue open for each of a home's problems, for as long as it lasts."""

from collections.abc import Iterable
from dataclasses import replace

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.update_coordinator import DataUpdateCoordinator

from ..common.phrases import as_markdown
from ..const import DOMAIN, LOGGER
from ..core.devices.api import Problem
from ..core.home.views import Snapshot

# Entities that went away. Prices, the solver and commands log their own outages, with the cause.
LOGGED = ("meter_", "no_forecast", "battery_level_", "battery_unreachable", "appliance_entity")
_IN_TITLES = ("name", "home", "source")


@callback
def async_follow_problems(
    hass: HomeAssistant, entry: ConfigEntry, coordinator: DataUpdateCoordinator[Snapshot]
) -> CALLBACK_TYPE:
    shown: tuple[Problem, ...] | None = None
    title = entry.title

    @callback
    def update() -> None:
        nonlocal shown, title
        if (coordinator.data.problems, entry.title) == (shown, title):
            return
        title = entry.title
        _log_outages(entry.title, shown or (), coordinator.data.problems)
        shown = coordinator.data.problems
        async_show_problems(hass, entry, shown)

    return coordinator.async_add_listener(update)


@callback
def async_show_problems(
    hass: HomeAssistant, entry: ConfigEntry, problems: Iterable[Problem]
) -> None:
    """Closes the home's other issues."""
    wanted = {_issue_id(entry, each): each for each in problems}
    async_clear_issues(hass, entry.entry_id, keep=set(wanted))
    for issue_id, problem in wanted.items():
        placeholders = {"home": entry.title, **problem.placeholders}
        async_show_issue(hass, issue_id, replace(problem, placeholders=placeholders))


@callback
def async_show_issue(
    hass: HomeAssistant, issue_id: str, problem: Problem, *, persistent: bool = False
) -> None:
    """A description is Markdown and a title is not, so titles have `plain_` placeholders."""
    plain = problem.placeholders
    ir.async_create_issue(
        hass,
        DOMAIN,
        issue_id,
        is_fixable=False,
        is_persistent=persistent,
        severity=ir.IssueSeverity.WARNING,
        translation_key=problem.key,
        translation_placeholders={key: as_markdown(each) for key, each in plain.items()}
        | {f"plain_{key}": each for key, each in plain.items() if key in _IN_TITLES},
    )


def is_told(hass: HomeAssistant, entry: ConfigEntry, problem: Problem) -> bool:
    """Whether its issue is open, or was before a restart."""
    return ir.async_get(hass).async_get_issue(DOMAIN, _issue_id(entry, problem)) is not None


def _issue_id(entry: ConfigEntry, problem: Problem) -> str:
    return f"{entry.entry_id}_{problem.key}_{problem.subject}"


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
