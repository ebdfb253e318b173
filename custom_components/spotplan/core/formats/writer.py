"""Writes a scenario so that reading it gives the same one."""

from __future__ import annotations

from dataclasses import fields, is_dataclass
from datetime import datetime, tzinfo
from enum import Enum
from typing import Any

from ..scenario import Peak, Scenario, Task
from .reader import VERSION

# Written even at their defaults: a reader needs them, or the file's default is another.
_ALWAYS = {(Scenario, "slot_minutes"), (Task, "interruptible"), (Peak, "price_per_kw")}


def dump_scenario(scenario: Scenario) -> dict[str, Any]:
    zone = scenario.time_zone
    data = {"version": VERSION, **_plain(scenario, zone)}
    data.pop("time_zone", None)
    if key := getattr(zone, "key", None):
        data["time_zone"] = key
    return data


def _plain(value: Any, zone: tzinfo) -> Any:
    if isinstance(value, float):
        return float(value)
    if isinstance(value, tuple):
        return [_plain(entry, zone) for entry in value]
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, datetime):
        return value.astimezone(zone).isoformat()
    if is_dataclass(value):
        return {
            field.name: _plain(entry, zone)
            for field in fields(value)
            if (entry := getattr(value, field.name)) != field.default
            or (type(value), field.name) in _ALWAYS
        }
    return value
