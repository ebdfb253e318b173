"""The shapes in which other integrations keep prices in an entity's attributes."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from datetime import datetime, time
from typing import Any

from homeassistant.core import State
from homeassistant.util import dt as dt_util

from ..core.forecast.series import PriceRow
from ..core.forecast.tariff import Includes
from .rows import Keys, Point, as_rows, as_time
from .source import DAY, Mark
from .units import Unit

_PVPC_KEY = re.compile(r"price_(next_day_)?([01]\d|2[0-3])h(_d)?")


@dataclass(frozen=True)
class Lists:
    """Prices in attributes that are lists of mappings."""

    names: tuple[str, ...]
    keys: Keys

    def __call__(self, state: State) -> list[list[Point]]:
        found: list[Any] = [state.attributes.get(name) for name in self.names]
        return [self.keys.points(items) for items in found if self.keys.fit(items)]


type Finder = Callable[[State], list[list[Point]]]


@dataclass(frozen=True)
class Shape:
    name: str
    published: Finder | None
    includes: Includes = Includes.NOTHING
    forecast: Finder | None = field(default=None, kw_only=True)
    # Where the entity's own unit is missing, or is not that of its list.
    unit: Unit | None = field(default=None, kw_only=True)
    # A price that equals the one before it is left out.
    repeats_omitted: bool = field(default=False, kw_only=True)
    # Of a list in no known shape. It may tell the unit, and what is in the price.
    price_key: str = field(default="", kw_only=True)
    # What an item's only time marks, where the source states it.
    mark: Mark | None = field(default=None, kw_only=True)

    def fits(self, state: State) -> bool:
        finder = self.published or self.forecast
        return finder is not None and bool(finder(state))

    def rows(self, finder: Finder | None, state: State, mark: Mark) -> list[PriceRow]:
        # The lists of one entity may repeat each other.
        rows = {
            row[0]: row
            for points in (finder(state) if finder else ())
            for row in as_rows(points, repeats_omitted=self.repeats_omitted, mark=mark)
        }
        return list(rows.values())


def times_as_names(mapping: Mapping[Any, Any]) -> list[Point]:
    return [(name, None, price) for name, price in mapping.items() if as_time(name)]


def _attribute_times(state: State) -> list[list[Point]]:
    points = times_as_names(state.attributes)
    return [points] if points else []


def _local_hours(state: State) -> list[list[Point]]:
    today = dt_util.as_local(state.last_updated).date()
    points: list[Point] = []
    for name, price in state.attributes.items():
        if match := _PVPC_KEY.fullmatch(str(name)):
            clock = time(int(match[2]), fold=1 if match[3] else 0)
            day = today + DAY if match[1] else today
            start = datetime.combine(day, clock, dt_util.get_default_time_zone())
            points.append((start, None, price))
    return [points] if points else []


_RAW = ("raw_today", "raw_tomorrow")
_HOUR_PRICE = Keys("hour", None, "price")

SHAPES = (
    Shape("Nord Pool (custom)", Lists(_RAW, Keys("start", "end", "value")), Includes.VAT),
    Shape(
        "ENTSO-E",
        Lists(("prices", "prices_today", "prices_tomorrow"), Keys("time", None, "price")),
        repeats_omitted=True,
    ),
    Shape("EPEX Spot", Lists(("data",), Keys("start_time", "end_time", "price_per_kwh"))),
    Shape(
        "Energi Data Service",
        Lists(_RAW, _HOUR_PRICE),
        Includes.ALL,
        forecast=Lists(("forecast",), _HOUR_PRICE),
    ),
    Shape("Frank Energie", Lists(("prices",), Keys("from", "till", "price"))),
    Shape(
        "Octopus Energy",
        Lists(("rates",), Keys("start", "end", "value_inc_vat")),
        Includes.ALL,
        unit=Unit("GBP", 1),
    ),
    Shape(
        "Amber Electric",
        None,
        Includes.ALL,
        forecast=Lists(("forecasts",), Keys("start_time", "end_time", "per_kwh")),
        unit=Unit("AUD", 1),
    ),
    Shape(
        "Zonneplan",
        Lists(("forecast",), Keys("start_date", "end_date", "price_tax_included.amount")),
        Includes.ALL,
        unit=Unit("EUR", 1e-7),
    ),
    Shape(
        "Zonneplan's older sensor",
        Lists(("forecast",), Keys("datetime", None, "electricity_price")),
        Includes.ALL,
        unit=Unit("EUR", 1e-7),
        mark="start",
    ),
    Shape(
        "GE-Spot",
        Lists(("today_interval_prices", "tomorrow_interval_prices"), Keys("time", None, "value")),
        Includes.ALL,
    ),
    Shape("RCE PSE", Lists(("prices",), Keys("dtime", None, "rce_pln")), mark="end"),
    Shape("PVPC", _local_hours, mark="start"),
    Shape("Czech Energy Spot Prices", _attribute_times),
)
