"""A plan as JSON."""

from __future__ import annotations

from dataclasses import fields
from datetime import UTC, datetime, tzinfo
from typing import Any

from ..errors import InputError
from ..plan import BatteryPlan, Plan, Reason, Shortfall, TaskPlan
from ..scenario import Mode


def dump_plan(plan: Plan, zone: tzinfo = UTC) -> dict[str, Any]:
    """The plan's JSON, with the tasks' times written in that zone."""
    return _fields(plan) | {
        "batteries": [_dump_battery(battery) for battery in plan.batteries],
        "tasks": [_dump_task(task, zone) for task in plan.tasks],
        "shortfalls": [_fields(shortfall) for shortfall in plan.shortfalls],
    }


def parse_plan(data: Any) -> Plan:
    """The plan that `dump_plan` wrote. Raises InputError."""
    try:
        parts: dict[str, Any] = {
            "batteries": tuple(_parse_battery(battery) for battery in data["batteries"]),
            "tasks": tuple(_parse_task(task) for task in data["tasks"]),
            "shortfalls": tuple(Shortfall(**shortfall) for shortfall in data["shortfalls"]),
        }
        return Plan(**_keywords(Plan, data) | parts)
    except KeyError as error:
        raise InputError(f"plan: {error} is missing") from error
    except (TypeError, ValueError, AttributeError) as error:
        raise InputError(f"plan: {error}") from error


def _fields(record: Any) -> dict[str, Any]:
    values = ((field.name, getattr(record, field.name)) for field in fields(record))
    return {name: list(value) if isinstance(value, tuple) else value for name, value in values}


def _keywords(kind: type[Any], data: Any) -> dict[str, Any]:
    values = ((field.name, data[field.name]) for field in fields(kind))
    return {name: tuple(value) if isinstance(value, list) else value for name, value in values}


def _dump_battery(battery: BatteryPlan) -> dict[str, Any]:
    return _fields(battery) | {
        "mode": [mode.value for mode in battery.mode],
        "reason": [reason.text for reason in battery.reason],
        "reason_key": [reason.key for reason in battery.reason],
        "reason_values": [dict(reason.values) for reason in battery.reason],
    }


def _parse_battery(data: Any) -> BatteryPlan:
    reasons = zip(data["reason_key"], data["reason"], data["reason_values"], strict=True)
    parts: dict[str, Any] = {
        "mode": tuple(Mode(mode) for mode in data["mode"]),
        "reason": tuple(Reason(key=key, text=text, values=values) for key, text, values in reasons),
    }
    return BatteryPlan(**_keywords(BatteryPlan, data) | parts)


def _dump_task(task: TaskPlan, zone: tzinfo) -> dict[str, Any]:
    return _fields(task) | {
        "start": task.start and task.start.astimezone(zone).isoformat(),
        "end": task.end and task.end.astimezone(zone).isoformat(),
        "reason": task.reason.text,
        "reason_key": task.reason.key,
        "reason_values": dict(task.reason.values),
    }


def _parse_task(data: Any) -> TaskPlan:
    parts: dict[str, Any] = {
        "start": data["start"] and datetime.fromisoformat(data["start"]).astimezone(UTC),
        "end": data["end"] and datetime.fromisoformat(data["end"]).astimezone(UTC),
        "reason": Reason(key=data["reason_key"], text=data["reason"], values=data["reason_values"]),
    }
    return TaskPlan(**_keywords(TaskPlan, data) | parts)
