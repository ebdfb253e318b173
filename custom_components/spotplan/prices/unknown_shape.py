"""Reads a list of times and prices that is in no known shape, where it is unambiguous."""

import re
from collections.abc import Mapping
from datetime import datetime
from itertools import combinations

from homeassistant.core import State

from .rows import Keys, Point, as_rows, as_time
from .shapes import Shape, times_as_names
from .source import Mark, PriceError, as_price
from .time_marks import stated_mark
from .units import named_unit

_PRICE_NAME = re.compile(r"price|value|rate|cost|tariff|total", re.IGNORECASE)
_FORECAST_NAME = re.compile(r"forecast|predict|estimate", re.IGNORECASE)
_NO_PERIOD_NAME = re.compile(r"publi|updated|created|issued|fetched", re.IGNORECASE)
# Enough items to get past a few without a price.
_SAMPLE = 8


def guess_shape(state: State) -> Shape:
    """Raises PriceError where there is no such list, or more than one way to read it."""
    found = {str(name): _points(name, value) for name, value in state.attributes.items()}
    lists = {name: points for name, (points, _, _) in found.items() if points}
    if not lists:
        raise PriceError("prices_no_list")
    predicted = {name for name in lists if _FORECAST_NAME.search(name)}
    if predicted == set(lists):
        # Many a sensor calls its published prices a forecast.
        predicted = set()
    published = {name: points for name, points in lists.items() if name not in predicted}
    forecast = {name: lists[name] for name in predicted}
    _require_agreement(published)
    _require_agreement(forecast)
    price_keys = [found[name][1] for name in (*published, *forecast)]
    if len(set(map(named_unit, price_keys))) > 1:
        raise PriceError("prices_units_differ", lists=_listed(list(lists)))
    return Shape(
        "list of times and prices",
        lambda _: list(published.values()),
        forecast=lambda _: list(forecast.values()),
        price_key=price_keys[0],
        mark=found[next(iter(published))][2],
    )


def _points(name: str, value: object) -> tuple[list[Point], str, Mark | None]:
    """With the key that holds the price and what the time marks, where the items tell."""
    points: list[Point] = []
    keys, mark = None, None
    if isinstance(value, Mapping):
        points = times_as_names(value)
    elif isinstance(value, list | tuple) and value:
        if all(isinstance(item, list | tuple) and len(item) == 2 for item in value):
            points = [(when, None, price) for when, price in value if as_time(when)]
        elif sample := [item for item in value[:_SAMPLE] if isinstance(item, Mapping)]:
            keys = _keys(name, sample)
            points = keys.points(value) if keys else []
            mark = stated_mark(keys.start, sample[0]) if keys else None
    priced = any(as_price(price) is not None for _, _, price in points)
    return points if priced else [], str(keys.price) if keys else "", mark


def _keys(name: str, sample: list[Mapping[str, object]]) -> Keys | None:
    times = {key: when for key, value in sample[0].items() if (when := as_time(value))}
    numbers = [
        key
        for key in sample[0]
        if key not in times and any(as_price(item.get(key)) is not None for item in sample)
    ]
    if not times or not numbers:
        return None
    prices = numbers if len(numbers) == 1 else [k for k in numbers if _PRICE_NAME.search(str(k))]
    if len(prices) != 1:
        raise PriceError("prices_which_price", list=name, keys=_listed(numbers))
    times = _of_the_period(times, sample)
    # Keys that hold the same instant are one time, written twice.
    by_time = {when: key for key, when in times.items()}
    if len(by_time) > 2:
        raise PriceError("prices_which_start", list=name, keys=_listed(list(times)))
    start, *end = (by_time[when] for when in sorted(by_time))
    return Keys(start, end[0] if end else None, prices[0])


def _of_the_period(
    times: dict[str, datetime], sample: list[Mapping[str, object]]
) -> dict[str, datetime]:
    """Without a time of publication or any other that all items share, or a copy in UTC."""
    own = {
        key: when
        for key, when in times.items()
        if not _NO_PERIOD_NAME.search(str(key))
        and not (len(sample) > 1 and all(item.get(key) == sample[0][key] for item in sample))
        and not (str(key).endswith("_utc") and key.removesuffix("_utc") in times)
    }
    return own or times


def _require_agreement(lists: Mapping[str, list[Point]]) -> None:
    if len(lists) < 2:
        return
    prices = {name: {row[0]: row[2] for row in as_rows(each)} for name, each in lists.items()}
    for one, other in combinations(sorted(prices), 2):
        if any(prices[other].get(start, price) != price for start, price in prices[one].items()):
            raise PriceError("prices_lists_differ", one=one, other=other)


def _listed(keys: list[str]) -> str:
    return ", ".join(map(str, keys))
