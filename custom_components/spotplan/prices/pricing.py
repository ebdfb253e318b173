"""Applies a home's tariff, with what needs Home Assistant: holidays, meters and templates."""

import asyncio
from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import TemplateError
from homeassistant.helpers.recorder import get_instance
from homeassistant.helpers.template import Template
from homeassistant.util import dt as dt_util
from sqlalchemy.exc import SQLAlchemyError

from ..common.entry_settings import (
    CONF_CURRENCY,
    CONF_EXPORT_PRICES,
    CONF_NEXT_TARIFF,
    CONF_PRICES,
    CONF_TARIFF,
)
from ..common.phrases import cause
from ..common.public_holidays import async_holidays
from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.forecast.outlook import PriceOutlook
from ..core.forecast.prices import Market, as_outlook, retail_outlook
from ..core.forecast.tariff import Includes, Retail, Tariff
from ..core.slots import SLOT
from ..household.config import GRID_IMPORT, METERS, ids
from ..household.recorder import recorder_ready
from .settings import NORWAY_RATES, SourceSettings, read_tariff
from .source import DAY, PriceError, as_price, require_possible


class Pricing:
    def __init__(self, hass: HomeAssistant, data: Mapping[str, Any]) -> None:
        """`data` is a home's settings, or what a form is about to store."""
        self._hass = hass
        self._data = data
        self._tariff = read_tariff(data)
        self._includes = Includes(SourceSettings.from_data(data[CONF_PRICES]).includes)
        self._export_has_vat = data.get(CONF_EXPORT_PRICES, {}).get("includes") == Includes.VAT
        self._templates: dict[str, Template] = {}
        self._holidays: dict[int, frozenset[date]] = {}
        # What went wrong in the last outlook, by the template's key.
        self.template_errors: dict[str, str] = {}

    async def async_outlook(
        self, market: Market | None, export_market: Market | None, start: datetime, slots: int
    ) -> PriceOutlook | None:
        """None while a source has given no price at all."""
        holidays = await self._async_holidays(start) if self._tariff.uses_holidays else frozenset()
        tariff = await self._async_tariff(dt_util.as_local(start).date())
        try:
            retail, known_slots = retail_outlook(
                market,
                tariff,
                start,
                slots,
                dt_util.get_default_time_zone(),
                includes=self._includes,
                export_market=export_market,
                export_has_vat=self._export_has_vat,
                holidays=holidays,
            )
        except InputError:
            return None
        return as_outlook(start, await self._async_templated(retail, start), known_slots)

    def _values_on(self, day: date) -> Mapping[str, Any]:
        change = self._tariff.change
        values: Mapping[str, Any] = self._data[
            CONF_NEXT_TARIFF if change is not None and day >= change[0] else CONF_TARIFF
        ]
        return values

    async def _async_tariff(self, today: date) -> Tariff:
        """Norway's support ends for the month once the grid meter has passed its cap."""
        values = {**NORWAY_RATES, **self._values_on(today)}
        if values.get("support", "none") == "none":
            return self._tariff
        first = today.replace(day=1)
        meters = ids(self._data.get(METERS), GRID_IMPORT)
        used_kwh = await _async_kwh_since(self._hass, meters, dt_util.start_of_local_day(first))
        if used_kwh < values["support_cap_kwh"]:
            return self._tariff
        return self._tariff.without_support_until((first + 31 * DAY).replace(day=1))

    async def _async_holidays(self, start: datetime) -> frozenset[date]:
        if start.year not in self._holidays:
            self._holidays[start.year] = await async_holidays(self._hass, start.year)
        return self._holidays[start.year]

    async def _async_templated(self, retail: Retail, start: datetime) -> Retail:
        """Where a template fails, the slot keeps the price that the rest of the tariff gives."""
        errors: dict[str, str] = {}
        prices: dict[str, Floats] = {
            "import_template": retail.import_price.copy(),
            "export_template": retail.export_price.copy(),
        }
        for slot, spot in enumerate(retail.spot.tolist()):
            when = dt_util.as_local(start + slot * SLOT)
            values = self._values_on(when.date())
            for key, series in prices.items():
                if not (text := values.get(key)):
                    continue
                try:
                    series[slot] = self._render(text, spot, float(series[slot]), when)
                except (TemplateError, PriceError) as error:
                    errors.setdefault(key, cause(self._hass, error))
                # A user's template may be slow, and there are hundreds to render.
                await asyncio.sleep(0)
        self.template_errors = errors
        return Retail(retail.spot, prices["import_template"], prices["export_template"])

    def _render(self, text: str, spot: float, price: float, when: datetime) -> float:
        if text not in self._templates:
            self._templates[text] = Template(text, self._hass)
        variables = {"spot": spot, "price": price, "time": when}
        result = self._templates[text].async_render(variables, parse_result=False, strict=True)
        if (number := as_price(result)) is None:
            raise PriceError("template_no_number")
        require_possible(number, self._data[CONF_CURRENCY])
        return number


async def _async_kwh_since(hass: HomeAssistant, meters: tuple[str, ...], start: datetime) -> float:
    """The least that the meters have counted: hours that were not recorded are not in it."""
    if not meters or not recorder_ready(hass):
        return 0.0
    try:
        months = await get_instance(hass).async_add_executor_job(
            statistics_during_period,
            *(hass, dt_util.as_utc(start), None, set(meters)),
            *("month", {"energy": "kWh"}, {"change"}),
        )
    except SQLAlchemyError:
        return 0.0
    return sum(row.get("change") or 0.0 for rows in months.values() for row in rows)
