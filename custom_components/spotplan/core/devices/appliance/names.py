"""The planner names tasks, such as "Washer 2026-01-12 17:00"; people know the appliance."""

from __future__ import annotations

import re
from functools import lru_cache

from ...frozen import replace
from ...plan import Reason, Sentence, Shortfall, sentence
from ..active_plan import AFTERWARDS, Planned
from .runs.needs import AT_ONCE, EXTRA, own_group

_LABEL = re.compile(
    rf"(( asked| top-up| boost)? [\d-]{{10}} \d\d:\d\d( \(\d+\))?|{EXTRA})"
    rf"({AT_ONCE}|{AFTERWARDS})?$"
)


def in_users_names(planned: Planned, text: str) -> str:
    """A text of that plan, such as a shortfall's message, with appliances in place of tasks."""
    names, pattern = _names(tuple((task.name, task.group) for task in planned.scenario.tasks))
    return pattern.sub(lambda found: names[found[0]], text) if names else text


@lru_cache(maxsize=4)
def _names(tasks: tuple[tuple[str, str | None], ...]) -> tuple[dict[str, str], re.Pattern[str]]:
    names = {}
    for task, group in tasks:
        names[task] = name = _LABEL.sub("", task)
        if group == own_group(name):
            names[f"its group {group}"] = "its other runs"
    longest_first = sorted(names, key=len, reverse=True)
    return names, re.compile("|".join(map(re.escape, longest_first)))


def named_shortfall(planned: Planned, shortfall: Shortfall) -> Shortfall:
    name = in_users_names(planned, shortfall.name)

    def named(said: Sentence) -> Sentence:
        if said.values.get("group") == own_group(name):
            return sentence("given_own_runs")
        tasks = {
            key: in_users_names(planned, str(value))
            for key, value in said.values.items()
            if key in ("name", "other")
        }
        return replace(said, values=said.values | tasks)

    return replace(
        shortfall,
        name=name,
        message=in_users_names(planned, shortfall.message),
        sentences=tuple(map(named, shortfall.sentences)),
    )


def named_reason(planned: Planned, reason: Reason) -> Reason:
    if (other := reason.values.get("other")) is None:
        return reason
    values = {**reason.values, "other": in_users_names(planned, str(other))}
    return replace(reason, text=in_users_names(planned, reason.text), values=values)
