"""From a source's price to what a kWh costs and earns under the home's contract."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass, replace
from datetime import date, timedelta
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from ..arrays import Floats, Ints
from .series import DAY_MINUTES

_EPOCH_DAY = date(1970, 1, 1)


class Includes(StrEnum):
    """What is already in a source's prices."""

    NOTHING = "nothing"
    VAT = "vat"
    ALL = "all"


class OnHolidays(StrEnum):
    AS_USUAL = "as_usual"
    NEVER = "never"
    ALWAYS = "always"


@dataclass(frozen=True, kw_only=True)
class TimeFee:
    """A further fee between two clock times. Fees that overlap add up."""

    fee_per_kwh: float
    # Minutes after local midnight. An end at or before the start means across midnight.
    start_minute: int = 0
    end_minute: int = 0
    # Monday is 0, January is 1; none means all. Each slot goes by its own date.
    weekdays: frozenset[int] = frozenset()
    months: frozenset[int] = frozenset()
    on_holidays: OnHolidays = OnHolidays.AS_USUAL

    def applies_on(self, day: date, holidays: Container[date]) -> bool:
        if self.months and day.month not in self.months:
            return False
        if self.on_holidays != OnHolidays.AS_USUAL and day in holidays:
            return self.on_holidays == OnHolidays.ALWAYS
        return not self.weekdays or day.weekday() in self.weekdays

    def applies_at(self, minute: Ints) -> NDArray[np.bool_]:
        begun, not_over = minute >= self.start_minute, minute < self.end_minute
        return begun & not_over if self.start_minute < self.end_minute else begun | not_over


@dataclass(frozen=True, kw_only=True)
class Norgespris:
    """The state's fixed price, before VAT, in the place of spot."""

    price_per_kwh: float


@dataclass(frozen=True, kw_only=True)
class Subsidy:
    """The state pays a share of each hour's mean spot price above a threshold, before VAT."""

    threshold_per_kwh: float
    percent: float


@dataclass(frozen=True, kw_only=True)
class Tariff:
    """Import costs (spot + fees) x (1 + VAT); export earns spot less its own fee."""

    fee_per_kwh: float = 0.0
    vat_percent: float = 0.0
    # Whether the fees and the fixed price are given with VAT in them.
    fees_include_vat: bool = False
    time_fees: tuple[TimeFee, ...] = ()
    # Takes the place of spot in the import price.
    fixed_price: float | None = None
    support: Norgespris | Subsidy | None = None
    # The contract bills each clock hour at its mean price.
    hourly: bool = False
    export_fee_per_kwh: float = 0.0
    # Takes the place of spot and the fee in the export price.
    export_price: float | None = None
    export_as_import: bool = False
    unpaid_when_negative: bool = False
    # From local midnight of that day, the other tariff holds.
    change: tuple[date, Tariff] | None = None
    # On a price that includes all: these are billed apart, so they are added all the same.
    fee_apart: bool = False
    time_fees_apart: bool = False

    @property
    def uses_holidays(self) -> bool:
        return any(fee.on_holidays != OnHolidays.AS_USUAL for fee in self.time_fees) or (
            self.change is not None and self.change[1].uses_holidays
        )

    @property
    def vat_factor(self) -> float:
        return 1 + self.vat_percent / 100

    def without_support_until(self, day: date) -> Tariff:
        """For the rest of a month in which the supported energy has been used up."""
        if self.change is not None and self.change[0] <= day:
            later = self.change[1].without_support_until(day)
            return replace(self, support=None, change=(self.change[0], later))
        return replace(self, support=None, change=(day, self))

    def before_vat(self, amount: float) -> float:
        return amount / self.vat_factor if self.fees_include_vat else amount


@dataclass(frozen=True)
class Retail:
    """Per slot: the bare spot price, and the prices that the home pays and is paid."""

    spot: Floats
    import_price: Floats
    export_price: Floats


def retail_prices(
    tariff: Tariff,
    quoted: Floats,
    clock: Ints,
    *,
    includes: Includes = Includes.NOTHING,
    export_quoted: Floats | None = None,
    export_has_vat: bool = False,
    holidays: Container[date] = (),
) -> Retail:
    """Applies a tariff to a source's prices. `clock` is from `local_minutes`, in whole hours.

    `export_quoted` is a second source, which takes the place of bare spot for export.
    """

    def under(tariff: Tariff) -> Floats:
        """A row for each of Retail's fields."""
        fees = _fees(tariff, clock, holidays)
        spot = quoted if includes == Includes.NOTHING else quoted / tariff.vat_factor
        if includes == Includes.ALL:
            spot = spot - _fees(_within_price(tariff), clock, holidays)
        import_price = (_energy_price(tariff, spot, clock) + fees) * tariff.vat_factor
        market = spot
        if export_quoted is not None:
            market = export_quoted / tariff.vat_factor if export_has_vat else export_quoted
        rows = np.array([spot, import_price, _export_price(tariff, market, import_price, clock)])
        if tariff.change is None:
            return rows
        day, next_tariff = tariff.change
        return np.where(clock // DAY_MINUTES >= (day - _EPOCH_DAY).days, under(next_tariff), rows)

    return Retail(*under(tariff))


def _within_price(tariff: Tariff) -> Tariff:
    """With only the fees that an all-in price holds."""
    return replace(
        tariff,
        fee_per_kwh=0.0 if tariff.fee_apart else tariff.fee_per_kwh,
        time_fees=() if tariff.time_fees_apart else tariff.time_fees,
    )


def _fees(tariff: Tariff, clock: Ints, holidays: Container[date]) -> Floats:
    """Before VAT."""
    fees = np.full(len(clock), tariff.before_vat(tariff.fee_per_kwh), dtype=np.float64)
    days, minute = np.divmod(clock, DAY_MINUTES)
    for fee in tariff.time_fees:
        its_days = [
            day
            for day in set(days.tolist())
            if fee.applies_on(_EPOCH_DAY + timedelta(days=day), holidays)
        ]
        fees[np.isin(days, its_days) & fee.applies_at(minute)] += tariff.before_vat(fee.fee_per_kwh)
    return fees


def _energy_price(tariff: Tariff, spot: Floats, clock: Ints) -> Floats:
    if tariff.fixed_price is not None:
        return np.full(len(spot), tariff.before_vat(tariff.fixed_price), dtype=np.float64)
    support = tariff.support
    if isinstance(support, Norgespris):
        return np.full(len(spot), support.price_per_kwh, dtype=np.float64)
    price = _hourly_mean(spot, clock) if tariff.hourly else spot
    if support is not None:
        excess = np.maximum(_hourly_mean(spot, clock) - support.threshold_per_kwh, 0)
        price = price - excess * support.percent / 100
    return price


def _export_price(tariff: Tariff, market: Floats, import_price: Floats, clock: Ints) -> Floats:
    if tariff.hourly:
        market = _hourly_mean(market, clock)
    if tariff.export_price is not None:
        price = np.full(len(market), tariff.export_price, dtype=np.float64)
    else:
        price = (import_price if tariff.export_as_import else market) - tariff.export_fee_per_kwh
    return np.where(market < 0, 0.0, price) if tariff.unpaid_when_negative else price


def _hourly_mean(values: Floats, clock: Ints) -> Floats:
    # Hours are counted as they begin, which keeps the two of the autumn change apart.
    begins = clock % 60 == 0
    begins[0] = False
    hour = np.cumsum(begins)
    means: Floats = (np.bincount(hour, weights=values) / np.bincount(hour))[hour]
    return means
