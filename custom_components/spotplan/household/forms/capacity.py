"""The page of the capacity tariff."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

import probatio as vol
from homeassistant.const import WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector
from homeassistant.util import dt as dt_util

from ...common.fields import ClockField, choice, number
from ...common.public_holidays import async_holidays
from ...core.slots import SLOT_MINUTES
from ..config import CAPACITY, CONF_CAPACITY, CapacitySettings, capacity_of

_MONTHS = [str(month) for month in range(1, 13)]
_MAX_KW = 1000
_MAX_PRICE = 1_000_000
_MAX_TOP_DAYS = 10


class CapacityPage:
    key = CONF_CAPACITY

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        steps = selector.ObjectSelectorConfig(
            fields={
                "up_to_kw": {"selector": number(0, _MAX_KW, "kW")},
                "price": {"selector": number(0, _MAX_PRICE, "/month"), "required": True},
            },
            multiple=True,
            label_field="up_to_kw",
            description_field="price",
            translation_key="capacity_steps",
        )
        return vol.Schema(
            {
                vol.Optional("price_per_kw"): number(0, _MAX_PRICE, "/kW"),
                vol.Optional("steps"): selector.ObjectSelector(steps),
                vol.Required("period_minutes", default="60"): choice(
                    "capacity_period", ["15", "30", "60"]
                ),
                vol.Required("top_days", default=1): number(1, _MAX_TOP_DAYS, whole=True),
                vol.Optional("target_kw"): number(0, _MAX_KW, "kW"),
                vol.Optional("floor_kw", default=0): number(0, _MAX_KW, "kW"),
                vol.Optional("months"): choice("capacity_months", _MONTHS, multiple=True),
                vol.Optional("weekdays"): choice("capacity_weekdays", WEEKDAYS, multiple=True),
                vol.Optional("free_holidays", default=False): selector.BooleanSelector(),
                vol.Optional("from_time"): ClockField(),
                vol.Optional("to_time"): ClockField(),
                vol.Optional("other_percent", default=0): number(0, 100, "%"),
            }
        )

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, str | float]:
        """The rules that are usual in the home's country. Prices differ by grid company."""
        usual: dict[str | None, dict[str, str | float]] = {
            "BE": {"period_minutes": "15", "floor_kw": 2.5},
            "NO": {"top_days": 3},
            "SE": {"top_days": 3},
        }
        return usual.get(hass.config.country, {})

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, Any], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        settings = CAPACITY.load(values)
        errors = dict(_errors(settings))
        entry = hass.config_entries.async_get_entry(entry_id or "")
        # A form that is sent as it opened, but for its prices, says that there is no such fee.
        opened = capacity_of(entry) if entry else CapacitySettings()
        untouched = (
            CAPACITY.load(await self.async_suggest(hass)),
            CapacitySettings(),
            replace(opened, price_per_kw=0, steps=(), target_kw=None),
        )
        if not errors and not settings.tariff() and settings not in untouched:
            field = "price_per_kw" if settings.target_kw is None else "target_kw"
            errors[field] = "capacity_price_needed"
        if settings.free_holidays and not await async_holidays(hass, dt_util.now().year):
            return {"free_holidays": "capacity_no_holidays"}, {}
        return errors, {}


PAGE = CapacityPage()


def _errors(settings: CapacitySettings) -> Iterator[tuple[str, str]]:
    if steps := settings.peak_steps():
        limits = [step.up_to_w for step in steps]
        if settings.price_per_kw:
            yield "price_per_kw", "capacity_price_and_steps"
        if len(steps) < 2 or None not in limits or len(set(limits)) < len(limits):
            yield "steps", "capacity_step_limits"
        elif any(higher.price < lower.price for lower, higher in pairwise(steps)):
            yield "steps", "capacity_step_prices"
    if settings.top_days % 1:
        yield "top_days", "capacity_whole_days"
    some_days = 0 < len(settings.weekdays) < len(WEEKDAYS) or settings.free_holidays
    if settings.other_percent and not some_days and settings.from_time == settings.to_time:
        yield "other_percent", "capacity_no_other_hours"
    times = {"from_time": settings.from_time, "to_time": settings.to_time}
    for key, at in times.items():
        if at is None and any(times.values()):
            yield key, "capacity_both_times"
        elif at and (at.minute % SLOT_MINUTES or at.second):
            yield key, "capacity_quarter_hour"
