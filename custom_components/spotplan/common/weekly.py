"""Lists of weekly times, as they are stored and as a form asks for them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import time
from typing import Any

from homeassistant.const import WEEKDAYS
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.selector import Selector, selector

from ..core.devices.windows import EVERY_DAY, Window
from .fields import ClockField

# The clock times in each row of a list.
ROWS = {"windows": ("start", "end"), "quiet_hours": ("start", "end"), "departures": ("time",)}
# A clock time is stored as it was typed, such as 8:00.
CLOCK = {"deserialize": cv.time}


@dataclass(frozen=True, kw_only=True)
class Weekly:
    days: tuple[str, ...] | None = None

    @property
    def weekdays(self) -> frozenset[int]:
        return frozenset(WEEKDAYS.index(day) for day in self.days or ()) or EVERY_DAY


@dataclass(frozen=True, kw_only=True)
class WeeklyWindow(Weekly):
    start: time = field(metadata=CLOCK)
    end: time = field(metadata=CLOCK)

    @property
    def window(self) -> Window:
        return Window(self.start, self.end, self.weekdays)


def rows_field(key: str, texts: Mapping[str, str]) -> Selector[Any]:
    """The front end does not translate the options of a selector within another."""
    options = [{"value": d, "label": texts.get(f"appliance_days.options.{d}", d)} for d in WEEKDAYS]
    fields = {
        **{name: {"required": True, "selector": ClockField()} for name in ROWS[key]},
        "days": {"selector": {"select": {"options": options, "multiple": True, "mode": "list"}}},
    }
    return selector(
        {"object": {"multiple": True, "translation_key": f"appliance_{key}", "fields": fields}}
    )
