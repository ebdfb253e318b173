"""The price settings in a config entry, and the sources and tariff that they describe."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from datetime import date
from typing import Any, Final, Self

from homeassistant.const import WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..common.entry_settings import CONF_NEXT_TARIFF, CONF_TARIFF
from ..core.forecast.tariff import Includes, Norgespris, OnHolidays, Subsidy, Tariff, TimeFee
from .actions import ACTIONS, ActionSource
from .areas import AREAS
from .entity import EntitySource
from .source import PriceError, PriceSource, Quote
from .web import WEB_SOURCES

SOURCE_ENTITY: Final = "entity"
# No spot price: a fixed or time-of-use tariff.
SOURCE_FIXED: Final = "fixed"

EXPORT_SPOT: Final = "spot"
EXPORT_FIXED: Final = "fixed"
EXPORT_IMPORT: Final = "import"
EXPORT_UNPAID: Final = "unpaid"

# Norway's two schemes, at the rates of 2026. Prices are in NOK per kWh before VAT.
SUPPORT_NORGESPRIS: Final = "norgespris"
SUPPORT_SUBSIDY: Final = "subsidy"
NORWAY_RATES: Final = {
    "norgespris": 0.40,
    "subsidy_threshold": 0.77,
    "subsidy_percent": 90.0,
    "support_cap_kwh": 5000.0,
}

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

# Values that tell where a home is (a Tibber home is named by its address, and an Octopus entity
# by its meter), or that may hold anything.
PRIVATE_KEYS: Final = frozenset({"area", "site", "entity_id", "import_template", "export_template"})


@dataclass(frozen=True, kw_only=True)
class SourceSettings:
    """The fields are the keys under `prices` and `export_prices`."""

    source: str
    area: str | None = None
    entity_id: str | None = None
    site: str | None = None
    unit: str | None = None
    includes: str = Includes.NOTHING
    # One unit of `source_currency` in the home's currency.
    exchange_rate: float | None = None
    source_currency: str | None = None

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Self:
        return cls(**{each.name: data[each.name] for each in fields(cls) if each.name in data})

    def sources(
        self, hass: HomeAssistant, currency: str, *, export: bool = False
    ) -> list[PriceSource]:
        """The chosen source, then its fallbacks. Only a web source has any."""
        if self.source == SOURCE_ENTITY:
            return [EntitySource(hass, str(self.entity_id), currency, self.unit)]
        if self.source in ACTIONS:
            return [
                ActionSource(
                    hass, self.source, currency, area=self.area, site=self.site, export=export
                )
            ]
        area = AREAS[str(self.area)]
        kinds = dict.fromkeys((WEB_SOURCES[self.source], *WEB_SOURCES.values()))
        return [kind(hass, area, currency) for kind in kinds if kind.covers(area)]

    def rate(self, quote: Quote, currency: str, per_euro: float | None = None) -> float:
        """From the quote's currency to the home's. Without a rate the quote is refused."""
        if quote.currency == currency:
            return 1.0
        if quote.currency == self.source_currency and self.exchange_rate:
            return self.exchange_rate
        if quote.currency == "EUR" and per_euro:
            return per_euro
        raise PriceError("prices_no_rate", foreign=quote.currency, currency=currency)

    def identity(self, hass: HomeAssistant, currency: str) -> str:
        """Differs where stored prices no longer fit, but not for a renamed entity."""
        entry = er.async_get(hass).async_get(self.entity_id) if self.entity_id else None
        what = self.area or (entry.id if entry else self.entity_id) or self.source
        return " ".join(map(str, (what, self.site, self.unit, currency, self.exchange_rate)))


def read_tariff(data: Mapping[str, Any]) -> Tariff:
    """From a home's settings."""
    tariff = _tariff(data[CONF_TARIFF])
    if not (later := data.get(CONF_NEXT_TARIFF)):
        return tariff
    return replace(tariff, change=(date.fromisoformat(later["starts"]), _tariff(later)))


def _tariff(values: Mapping[str, Any]) -> Tariff:
    export = values.get("export", EXPORT_SPOT)
    return Tariff(
        fee_per_kwh=values.get("fee_per_kwh", 0.0),
        vat_percent=values.get("vat_percent", 0.0),
        fees_include_vat=values.get("fees_include_vat", False),
        time_fees=tuple(map(time_fee, values.get("time_fees") or ())),
        fixed_price=values.get("fixed_price"),
        support=_support({**NORWAY_RATES, **values}),
        hourly=values.get("hourly", False),
        export_fee_per_kwh=values.get("export_fee_per_kwh", 0.0),
        export_price={EXPORT_FIXED: values.get("export_price"), EXPORT_UNPAID: 0.0}.get(export),
        export_as_import=export == EXPORT_IMPORT,
        unpaid_when_negative=values.get("unpaid_when_negative", False),
    )


def _support(values: Mapping[str, Any]) -> Norgespris | Subsidy | None:
    if values.get("support") == SUPPORT_NORGESPRIS:
        return Norgespris(price_per_kwh=values["norgespris"])
    if values.get("support") == SUPPORT_SUBSIDY:
        threshold, percent = values["subsidy_threshold"], values["subsidy_percent"]
        return Subsidy(threshold_per_kwh=threshold, percent=percent)
    return None


def time_fee(row: Mapping[str, Any]) -> TimeFee:
    start, end = (dt_util.parse_time(row.get(key) or "00:00") for key in ("start", "end"))
    if start is None or end is None:
        raise ValueError("a time-of-use fee has no readable time")
    return TimeFee(
        fee_per_kwh=float(row["fee_per_kwh"]),
        start_minute=start.hour * 60 + start.minute,
        end_minute=end.hour * 60 + end.minute,
        weekdays=frozenset(map(WEEKDAYS.index, row.get("weekdays") or ())),
        months=frozenset(MONTHS.index(month) + 1 for month in row.get("months") or ()),
        on_holidays=OnHolidays(row.get("holidays") or OnHolidays.AS_USUAL),
    )
