"""Validators for single fields, and errors that name the field in one line."""

from __future__ import annotations

import difflib
import math
from collections.abc import Callable, Collection, Mapping, Sequence
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

import voluptuous as vol

from ..errors import InputError

MAX_SLOTS = 3000
MAX_TASKS = 200
MAX_BATTERIES = 10
MAX_ZONES = 20
# Of all zones together.
MAX_ZONE_SLOTS = 20_000
MAX_SCENARIO_BYTES = 5_000_000
_MAX_NAME = 200

Validator = Callable[[Any], Any]


def validate(validator: Validator, data: Any, what: str) -> Any:
    """The validated data, or an InputError that names the field."""
    try:
        return validator(data)
    except vol.Invalid as error:
        path = "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in error.path)
        raise InputError(f"{path.removeprefix('.') or what}: {error.msg}") from error


def shown(value: Any) -> str:
    if isinstance(value, Mapping | list | tuple):
        return "an object" if isinstance(value, Mapping) else "a list"
    if isinstance(value, int) and abs(value) > 1e30:
        return "a huge number"
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."


def suggestion(word: str, known: Collection[str]) -> str:
    nearest = difflib.get_close_matches(word[:_MAX_NAME], known, n=1, cutoff=0.5)
    return f"; did you mean {nearest[0]!r}?" if nearest else ""


def number(least: float, most: float, *, above: bool = False) -> Validator:
    def check(value: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise vol.Invalid(f"must be a number, not {shown(value)}")
        if isinstance(value, float) and not math.isfinite(value):
            raise vol.Invalid(f"must be a finite number, not {value}")
        if value < least or (above and value == least):
            bound = "above" if above else "at least"
            raise vol.Invalid(f"must be {bound} {least:,.10g}, not {shown(value)}")
        if value > most:
            raise vol.Invalid(f"must be at most {most:,.10g}, not {shown(value)}")
        return float(value)

    return check


def whole(least: int, most: int) -> Validator:
    in_range = number(least, most)

    def check(value: Any) -> int:
        if in_range(value) % 1:
            raise vol.Invalid(f"must be a whole number, not {value}")
        return int(value)

    return check


def one_of(*options: Any) -> Validator:
    def check(value: Any) -> Any:
        if isinstance(value, bool) or value not in options:
            listed = ", ".join(str(option) for option in options)
            raise vol.Invalid(f"must be one of {listed}, not {shown(value)}")
        return options[options.index(value)]

    return check


def flag(value: Any) -> bool:
    if not isinstance(value, bool):
        raise vol.Invalid(f"must be true or false, not {shown(value)}")
    return value


def name(value: Any) -> str:
    if not isinstance(value, str) or not value.strip() or len(value) > _MAX_NAME:
        raise vol.Invalid(f"must be a text of 1 to {_MAX_NAME} characters, not {shown(value)}")
    if any("\ud800" <= character <= "\udfff" for character in value):
        raise vol.Invalid(f"is not valid Unicode: {shown(value)}")
    return str(value)


def local_time(value: Any) -> datetime:
    """A time with its own offset. YAML hands over ready-made ones."""
    try:
        when = value if isinstance(value, datetime) else datetime.fromisoformat(value)
    except (TypeError, ValueError):
        raise vol.Invalid(
            f"must be a time such as 2026-01-12T18:00:00+02:00, not {shown(value)}"
        ) from None
    if when.utcoffset() is None:
        raise vol.Invalid(f"needs a UTC offset, as in {when.isoformat()}+02:00")
    if not 1970 <= when.year <= 2200:
        raise vol.Invalid(f"must lie in the years 1970 to 2200, not in {when.year}")
    return when


def instant(value: Any) -> datetime:
    return local_time(value).astimezone(UTC)


def zone(value: Any) -> tzinfo:
    try:
        if value[0] in "+-":
            offset = datetime.strptime(value, "%z").utcoffset()
            return timezone(offset or timedelta())
        return ZoneInfo(value)
    except (LookupError, TypeError, ValueError, OSError):
        raise vol.Invalid(
            f"must be a time zone such as Europe/Riga or +02:00, not {shown(value)}"
        ) from None


def _at(key: str | int, validator: Validator, value: Any) -> Any:
    try:
        return validator(value)
    except vol.Invalid as error:
        raise vol.Invalid(error.msg, path=[key, *error.path]) from None


def list_of(item: Validator, most: int, least: int = 0) -> Validator:
    def check(value: Any) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple):
            raise vol.Invalid(f"must be a list, not {shown(value)}")
        if len(value) > most:
            raise vol.Invalid(f"has {len(value):,} entries; the limit is {most:,}")
        if len(value) < least:
            raise vol.Invalid("must not be empty")
        return tuple(_at(index, item, entry) for index, entry in enumerate(value))

    return check


def number_or_series(item: Validator) -> Validator:
    series = list_of(item, MAX_SLOTS, least=1)
    return lambda value: series(value) if isinstance(value, list | tuple) else item(value)


def record(
    build: Callable[..., Any], fields: Mapping[str, Validator], required: Sequence[str] = ()
) -> Validator:
    """An object with these keys, handed to `build` as keywords. Null is the same as left out."""

    def check(value: Any) -> Any:
        if not isinstance(value, Mapping):
            raise vol.Invalid(f"must be an object, not {shown(value)}")
        for key in value:
            if key not in fields:
                raise vol.Invalid(f"unknown key {shown(key)}{suggestion(str(key), fields)}")
        given = {
            str(key): _at(key, fields[key], entry)
            for key, entry in value.items()
            if entry is not None
        }
        for key in required:
            if key not in given:
                raise vol.Invalid("is required", path=[key])
        return build(**given)

    return check
