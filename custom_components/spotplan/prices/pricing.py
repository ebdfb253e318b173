"""Applies a home's tariff, with what needs Home Assistant: holidays, meters and templates."""

import asyncio
from collections.abc import Mapping
from datetime import date, datetime

from homeassistant.components.recorder.statistics import statistics_during_period
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import TemplateError
from homeassistant.helpers.recorder import get_instance
from homeassistant.helpers.template import Template
from homeassistant.util import dt as dt_util
from sqlalchemy.exc import SQLAlchemyError

from ..common.entry_settings import CONF_EXPORT_PRICES, CONF_PRICES
from ..common.phrases import cause
from ..common.public_holidays import async_holidays
from ..core.arrays import Floats
from ..core.errors import InputError
from ..core.forecast.outlook import PriceOutlook
from ..core.forecast.prices import Market, as_outlook, retail_outlook
from ..core.forecast.tariff import Includes, Retail, Tariff
from ..core.slots import SLOT
from ..household.recorder import recorder_ready
from .settings import PriceSettings
from .source import DAY, PriceError, as_price, require_possible


class Pricing:
    def __init__(self, hass: HomeAssistant, settings: PriceSettings) -> None:
        self._hass = hass
        self._settings = settings
        self._tariff = settings.whole_tariff()
        self._templates: dict[str, Template] = {}
        self._holidays: dict[int, frozenset[date]] = {}
        # What went wrong in the last outlook, by the template's key.
        self.template_errors: dict[str, str] = {}

    async def async_outlook(
        self, markets: Mapping[str, Market], start: datetime, slots: int
    ) -> PriceOutlook | None:
        """`markets` is by the sources' keys. None while a source has given no price at all."""
        export = self._settings.export_prices
        holidays = await self._async_holidays(start) if self._tariff.uses_holidays else frozenset()
        tariff = await self._async_tariff(dt_util.as_local(start).date())
        try:
            retail, known_slots = retail_outlook(
                markets.get(CONF_PRICES),
                tariff,
                start,
                slots,
                dt_util.get_default_time_zone(),
                includes=self._settings.prices.includes or Includes.NOTHING,
                export_market=markets.get(CONF_EXPORT_PRICES),
                export_has_vat=export is not None and export.includes == Includes.VAT,
                holidays=holidays,
            )
        except InputError:
            return None
        return as_outlook(start, await self._async_templated(retail, start), known_slots)

    async def _async_tariff(self, today: date) -> Tariff:
        """Norway's support ends for the month once the grid meter has passed its cap."""
        present = self._settings.tariff_on(today)
        if present.support == "none":
            return self._tariff
        first, meters = today.replace(day=1), self._settings.meters.grid_import
        used_kwh = await _async_kwh_since(self._hass, meters, dt_util.start_of_local_day(first))
        if used_kwh < present.support_cap_kwh:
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
            tariff = self._settings.tariff_on(when.date())
            for key, series in prices.items():
                if not (text := getattr(tariff, key)):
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
        require_possible(number, self._settings.currency)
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
