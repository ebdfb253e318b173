"""The page of the capacity tariff."""

from collections.abc import Iterator, Mapping
from datetime import time
from itertools import pairwise
from typing import Any

import probatio as vol
from homeassistant.const import WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.util import dt as dt_util

from ...common.fields import choice, number
from ...common.public_holidays import async_holidays
from ...core.slots import SLOT_MINUTES
from .. import config as keys

_MONTHS = [str(month) for month in range(1, 13)]
_MAX_KW = 1000
_MAX_PRICE = 1_000_000
_MAX_TOP_DAYS = 10


class CapacityPage:
    key = keys.CAPACITY

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        steps = selector.ObjectSelectorConfig(
            fields={
                keys.STEP_UP_TO: {"selector": number(0, _MAX_KW, "kW")},
                keys.STEP_PRICE: {"selector": number(0, _MAX_PRICE, "/month"), "required": True},
            },
            multiple=True,
            label_field=keys.STEP_UP_TO,
            description_field=keys.STEP_PRICE,
            translation_key="capacity_steps",
        )
        return vol.Schema(
            {
                vol.Optional(keys.PRICE_PER_KW): number(0, _MAX_PRICE, "/kW"),
                vol.Optional(keys.STEPS): selector.ObjectSelector(steps),
                vol.Required(keys.PERIOD, default="60"): choice(
                    "capacity_period", ["15", "30", "60"]
                ),
                vol.Required(keys.TOP_DAYS, default=1): number(1, _MAX_TOP_DAYS, whole=True),
                vol.Optional(keys.TARGET): number(0, _MAX_KW, "kW"),
                vol.Optional(keys.FLOOR, default=0): number(0, _MAX_KW, "kW"),
                vol.Optional(keys.MONTHS): choice("capacity_months", _MONTHS, multiple=True),
                vol.Optional(keys.DAYS): choice("capacity_weekdays", WEEKDAYS, multiple=True),
                vol.Optional(keys.FREE_HOLIDAYS, default=False): selector.BooleanSelector(),
                vol.Optional(keys.FROM_TIME): selector.TimeSelector(),
                vol.Optional(keys.TO_TIME): selector.TimeSelector(),
                vol.Optional(keys.OTHER_PERCENT, default=0): number(0, 100, "%"),
            }
        )

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, Any]:
        """The rules that are usual in the home's country. Prices differ by grid company."""
        usual: dict[str | None, dict[str, Any]] = {
            "BE": {keys.PERIOD: "15", keys.FLOOR: 2.5},
            "NO": {keys.TOP_DAYS: 3},
            "SE": {keys.TOP_DAYS: 3},
        }
        return usual.get(hass.config.country, {})

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, Any], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        errors = dict(_errors(values))
        if values.get(keys.FREE_HOLIDAYS) and not await async_holidays(hass, dt_util.now().year):
            errors[keys.FREE_HOLIDAYS] = "capacity_no_holidays"
        return errors, {}


PAGE = CapacityPage()


def _errors(values: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    if steps := keys.peak_steps(values):
        limits = [step.up_to_w for step in steps]
        if values.get(keys.PRICE_PER_KW):
            yield keys.PRICE_PER_KW, "capacity_price_and_steps"
        if len(steps) < 2 or None not in limits or len(set(limits)) < len(limits):
            yield keys.STEPS, "capacity_step_limits"
        elif any(higher.price < lower.price for lower, higher in pairwise(steps)):
            yield keys.STEPS, "capacity_step_prices"
    if values.get(keys.TOP_DAYS, 1) % 1:
        yield keys.TOP_DAYS, "capacity_whole_days"
    for key, other in ((keys.FROM_TIME, keys.TO_TIME), (keys.TO_TIME, keys.FROM_TIME)):
        if not values.get(key):
            if values.get(other):
                yield key, "capacity_both_times"
        elif (at := time.fromisoformat(values[key])).minute % SLOT_MINUTES or at.second:
            yield key, "capacity_quarter_hour"
