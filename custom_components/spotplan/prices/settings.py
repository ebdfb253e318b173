"""The price settings in a config entry, and the sources and tariff that they describe."""

import re
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, Final, Literal

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
from mashumaro.config import BaseConfig

from ..common.entry_settings import (
    CONF_EXPORT_PRICES,
    CONF_NEXT_TARIFF,
    CONF_PRICES,
    CONF_TARIFF,
    settings_of,
)
from ..const import SUBENTRY_BATTERY
from ..core.codec import Codec
from ..core.forecast.tariff import Includes, Norgespris, OnHolidays, Subsidy, Tariff, TimeFee
from ..household.config import MeterSettings
from .actions import ACTIONS, ActionSource
from .areas import AREAS
from .entity import EntitySource
from .source import Mark, PriceError, PriceSource, Quote
from .web import WEB_SOURCES

SOURCE_ENTITY: Final = "entity"
# No spot price: a fixed or time-of-use tariff.
SOURCE_FIXED: Final = "fixed"

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

# Values that tell where a home is (a Tibber home is named by its address, and an Octopus entity
# by its meter), or that may hold anything.
PRIVATE_KEYS: Final = frozenset({"area", "site", "entity_id", "import_template", "export_template"})


SUPPORT_CURRENCY: Final = "NOK"
# The rates of Norway's support, each with the schemes that use it.
SUPPORT_RATES: Final = {
    "norgespris": ("norgespris",),
    "subsidy_threshold": ("subsidy",),
    "subsidy_percent": ("subsidy",),
    "support_cap_kwh": ("subsidy", "norgespris"),
}

# Which of the fees go on top of an all-in price.
AddedFees = Literal["none", "time_fees", "all"]


class _StoredSparsely:
    """A field that is left empty is not stored. A default is, as a later release may change it."""

    class Config(BaseConfig):
        omit_none = True


@dataclass(frozen=True, kw_only=True)
class SourceSettings(_StoredSparsely):
    """The fields are the keys under `prices` and `export_prices`."""

    source: str
    area: str | None = None
    entity_id: str | None = None
    site: str | None = None
    unit: str | None = None
    # What an entity's times mark, where it does not state that.
    times_mark: Mark | None = None
    # None where the user has not been asked.
    includes: Includes | None = None
    # One unit of `source_currency` in the home's currency.
    exchange_rate: float | None = None
    source_currency: str | None = None

    def sources(
        self, hass: HomeAssistant, currency: str, *, export: bool = False
    ) -> list[PriceSource]:
        """The chosen source, then its fallbacks. Only a web source has any."""
        if self.source == SOURCE_ENTITY:
            return [EntitySource(hass, str(self.entity_id), currency, self.unit, self.times_mark)]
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
        mark = (self.times_mark,) if self.times_mark else ()
        return " ".join(map(str, (what, self.site, self.unit, currency, self.exchange_rate, *mark)))


@dataclass(frozen=True, kw_only=True)
class TimeFeeSettings(_StoredSparsely):
    fee_per_kwh: float
    start: str | None = None
    end: str | None = None
    weekdays: tuple[str, ...] = ()
    months: tuple[str, ...] = ()
    holidays: OnHolidays | None = None

    @classmethod
    def __pre_deserialize__(cls, stored: dict[str, Any]) -> dict[str, Any]:
        """Times lose their seconds, which have no effect and crowd a row in the form."""
        clocks = (key for key in ("start", "end") if stored.get(key))
        return stored | {key: re.sub(r"(:\d+):\d+$", r"\1", stored[key]) for key in clocks}

    def time_fee(self) -> TimeFee:
        start, end = (dt_util.parse_time(each or "00:00") for each in (self.start, self.end))
        if start is None or end is None:
            raise ValueError("a time-of-use fee has no readable time")
        return TimeFee(
            fee_per_kwh=self.fee_per_kwh,
            start_minute=start.hour * 60 + start.minute,
            end_minute=end.hour * 60 + end.minute,
            weekdays=frozenset(map(WEEKDAYS.index, self.weekdays)),
            months=frozenset(MONTHS.index(month) + 1 for month in self.months),
            on_holidays=self.holidays or OnHolidays.AS_USUAL,
        )


@dataclass(frozen=True, kw_only=True)
class TariffSettings(_StoredSparsely):
    """The fields are the keys under `tariff` and `next_tariff`."""

    # Of the next tariff only.
    starts: date | None = None
    fee_per_kwh: float = 0.0
    fees_include_vat: bool = False
    vat_percent: float = 0.0
    fixed_price: float | None = None
    time_fees: tuple[TimeFeeSettings, ...] = ()
    # Until the user has chosen, an all-in price is taken to hold them all.
    added_fees: AddedFees | None = None
    hourly: bool = False
    import_template: str | None = None
    # Norway's two schemes, at the rates of 2026. Prices are in NOK per kWh before VAT.
    support: Literal["none", "subsidy", "norgespris"] = "none"
    norgespris: float = 0.40
    subsidy_threshold: float = 0.77
    subsidy_percent: float = 90.0
    support_cap_kwh: float = 5000.0
    # Until the user has chosen, export earns spot.
    export: Literal["spot", "fixed", "import", "unpaid"] | None = None
    export_fee_per_kwh: float | None = None
    export_price: float | None = None
    unpaid_when_negative: bool = False
    export_template: str | None = None

    @property
    def usual_added_fees(self) -> AddedFees:
        """For the form: what is entered from now on is added, and what is there stays as it is."""
        if self.added_fees:
            return self.added_fees
        return "none" if self.time_fees else "time_fees" if self.fee_per_kwh else "all"

    def tariff(self) -> Tariff:
        supports: dict[str, Norgespris | Subsidy] = {
            "norgespris": Norgespris(price_per_kwh=self.norgespris),
            "subsidy": Subsidy(
                threshold_per_kwh=self.subsidy_threshold, percent=self.subsidy_percent
            ),
        }
        return Tariff(
            fee_per_kwh=self.fee_per_kwh,
            vat_percent=self.vat_percent,
            fees_include_vat=self.fees_include_vat,
            time_fees=tuple(row.time_fee() for row in self.time_fees),
            fixed_price=self.fixed_price,
            support=supports.get(self.support),
            hourly=self.hourly,
            export_fee_per_kwh=self.export_fee_per_kwh or 0.0,
            export_price={"fixed": self.export_price, "unpaid": 0.0}.get(self.export or "spot"),
            export_as_import=self.export == "import",
            unpaid_when_negative=self.unpaid_when_negative,
            fee_apart=self.added_fees == "all",
            time_fees_apart=self.added_fees in ("time_fees", "all"),
        )


@dataclass(frozen=True, kw_only=True)
class PriceSettings(_StoredSparsely):
    """The fields are keys of a home's settings."""

    currency: str
    prices: SourceSettings
    export_prices: SourceSettings | None = None
    tariff: TariffSettings
    next_tariff: TariffSettings | None = None
    # Only read: their own page stores them.
    meters: MeterSettings = field(default=MeterSettings(), metadata={"serialize": "omit"})

    def __post_serialize__(self, stored: dict[str, Any]) -> dict[str, Any]:
        """Only a Norwegian home has been shown the rates."""
        for key in (CONF_TARIFF, CONF_NEXT_TARIFF) if self.currency != SUPPORT_CURRENCY else ():
            for rate in SUPPORT_RATES:
                stored.get(key, {}).pop(rate, None)
        return stored

    @property
    def sources(self) -> dict[str, SourceSettings]:
        """Those that give prices, by their key."""
        both = {CONF_PRICES: self.prices, CONF_EXPORT_PRICES: self.export_prices}
        return {key: each for key, each in both.items() if each and each.source != SOURCE_FIXED}

    def with_source(self, key: str, source: SourceSettings) -> PriceSettings:
        if key == CONF_PRICES:
            return replace(self, prices=source)
        return replace(self, export_prices=source)

    def tariff_on(self, day: date) -> TariffSettings:
        later = self.next_tariff
        return later if later and later.starts and day >= later.starts else self.tariff

    def whole_tariff(self) -> Tariff:
        """With its change."""
        later = self.next_tariff
        change = (later.starts, later.tariff()) if later and later.starts else None
        return replace(self.tariff.tariff(), change=change)

    def can_export(self, entry: ConfigEntry | None) -> bool:
        """Whether the home has solar panels or a battery, as far as Spotplan knows."""
        meters, batteries = self.meters, entry and entry.get_subentries_of_type(SUBENTRY_BATTERY)
        return bool(
            meters.has_solar or meters.battery_power or meters.battery_discharged or batteries
        )


SOURCE = Codec(SourceSettings)
TARIFF = Codec(TariffSettings)
PRICES = Codec(PriceSettings)


def price_settings(entry: ConfigEntry) -> PriceSettings:
    return PRICES.load(settings_of(entry))
