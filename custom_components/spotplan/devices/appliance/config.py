"""An appliance's stored settings: their defaults, and what they mean to the core."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.const import WEEKDAYS
from homeassistant.helpers import config_validation as cv

from ...core.devices.appliance import Appliance, Car, Kind, Window
from ...core.devices.appliance.runs.settings import EVERY_DAY, LOADS, TIMED
from ...core.forecast.profile import Curve, flat
from ...core.slots import SLOT_MINUTES
from .reader import is_thermostat

# Below this, a car may not be charged at all (IEC 61851).
LEAST_CURRENT_A = 6
WHOLE_DAY = [{"start": "00:00:00", "end": "00:00:00"}]

_PROGRAMME = {"power_w": 1000, "minutes": 120, "ready_by": "07:00:00", "interruptible": False}
_MACHINE = {"power_w": 600, "minutes": 120, "ready_by": "07:00:00"}
_TIMED = {"hours": 3, "windows": WHOLE_DAY, "ready_by": "07:00:00", "only_surplus": False}
DEFAULTS: dict[Kind, dict[str, Any]] = {
    Kind.PROGRAMME: _PROGRAMME,
    Kind.ADVICE: _PROGRAMME,
    Kind.ACTIONS: _PROGRAMME,
    Kind.PLUG: _MACHINE
    | {"least_saving": 0.05, "longest_wait_hours": 12, "idle_w": 15, "quiet_minutes": 5},
    Kind.CONNECTED: _MACHINE | {"longest_wait_hours": 24},
    Kind.HOURS: _TIMED | {"power_w": 1000, "shift_c": 2},
    Kind.BOILER: _TIMED | {"power_w": 2000, "longest_pause_hours": 12, "shift_c": 10},
    Kind.HEATING: {"power_w": 1000, "longest_pause_hours": 2, "recovery_hours": 2, "shift_c": 3},
    Kind.CAR: {
        "phases": 3,
        "max_current_a": 16,
        "voltage": 230,
        "energy_kwh": 20,
        "departures": [{"time": "07:00:00"}],
        "capacity_kwh": 60,
        "target_percent": 80,
        "minimum_percent": 20,
        "margin_minutes": 30,
        "min_on_minutes": 30,
    },
}
_COMMANDED_BY = ("switch", "device", "start_action", "current_entity", "current_action")


def with_defaults(data: Mapping[str, Any]) -> dict[str, Any]:
    return {**DEFAULTS[Kind(data["kind"])], **data}


def shift_c(data: Mapping[str, Any]) -> float:
    shift: float = data.get("shift_c", 0)
    return -shift if data["kind"] == Kind.HEATING else shift


def appliance_of(appliance_id: str, name: str, data: Mapping[str, Any]) -> Appliance:
    """`data` has its defaults."""
    kind = Kind(data["kind"])
    car = _car(data) if kind is Kind.CAR else None
    pause_minutes = 60 * data.get("longest_pause_hours", 0)
    return Appliance(
        id=appliance_id,
        name=name,
        kind=kind,
        switched=any(data.get(key) for key in _COMMANDED_BY),
        reports=any(data.get(key) for key in ("switch", "device", "running_entity")),
        metered=bool(data.get("power_sensor")),
        thermostat=is_thermostat(data.get("switch")),
        renew_minutes=data.get("expiry_minutes", 0) / 2 or None,
        curve=replace(_curve(kind, data, car), peak_w=data.get("peak_w")),
        curve_is_fixed=bool(data.get("profile_w")),
        idle_w=data.get("idle_w", Appliance.idle_w) if car is None else car.min_w / 4,
        quiet_minutes=data.get("quiet_minutes", Appliance.quiet_minutes),
        windows=_windows(data.get("windows", ())),
        ready_by=cv.time(data.get("ready_by", Appliance.ready_by)),
        longest_wait_hours=data.get("longest_wait_hours"),
        least_saving=data.get("least_saving", 0.0),
        interruptible=kind in LOADS or bool(data.get("interruptible")),
        min_on_minutes=data.get("min_on_minutes") or 60 * data.get("recovery_hours", 0) or None,
        min_off_minutes=data.get("min_off_minutes") or None,
        max_off_minutes=pause_minutes or None,
        pause_spans_runs=kind in TIMED and pause_minutes > 0,
        max_starts=int(data.get("max_starts", 0)) or None,
        floor_c=data.get("floor_c"),
        value_per_kwh=data.get("max_price"),
        only_surplus=bool(data.get("only_surplus")),
        after=data.get("after"),
        max_gap_minutes=data.get("max_gap_minutes"),
        group=data.get("group") or None,
        priority=int(data.get("priority", 0)),
        car=car,
    )


def _windows(rows: Any) -> tuple[Window, ...]:
    return tuple(Window(cv.time(row["start"]), cv.time(row["end"]), days_of(row)) for row in rows)


def days_of(row: Mapping[str, Any]) -> frozenset[int]:
    return frozenset(WEEKDAYS.index(day) for day in row.get("days") or ()) or EVERY_DAY


def _curve(kind: Kind, data: Mapping[str, Any], car: Car | None) -> Curve:
    if car:
        return flat(car.max_w, SLOT_MINUTES)
    if kind is Kind.HEATING:
        return flat(data["power_w"], SLOT_MINUTES)
    if profile_w := data.get("profile_w"):
        return Curve(profile_w=tuple(profile_w), minutes=len(profile_w) * SLOT_MINUTES)
    return flat(data["power_w"], data["hours"] * 60 if kind in TIMED else data["minutes"])


def _sets_current(data: Mapping[str, Any]) -> bool:
    return bool(data.get("current_entity") or data.get("current_action"))


def least_charging_w(data: Mapping[str, Any]) -> float:
    current_a = LEAST_CURRENT_A if _sets_current(data) else data["max_current_a"]
    return float(current_a * data["voltage"] * int(data["phases"]))


def _car(data: Mapping[str, Any]) -> Car:
    watts_per_amp = data["voltage"] * int(data["phases"])
    max_w = data["max_current_a"] * watts_per_amp
    departures = [(cv.time(row["time"]), days_of(row)) for row in data["departures"]]
    return Car(
        energy_kwh=data["energy_kwh"],
        min_w=least_charging_w(data),
        max_w=max_w,
        watts_per_amp=watts_per_amp if _sets_current(data) else None,
        capacity_kwh=data["capacity_kwh"] if data.get("level_sensor") else None,
        target_percent=data["target_percent"],
        minimum_percent=data["minimum_percent"],
        departures=tuple(
            min((clock for clock, days in departures if day in days), default=None)
            for day in range(7)
        ),
        margin_minutes=data["margin_minutes"],
        senses_plug=bool(data.get("plugged_entity")),
    )
