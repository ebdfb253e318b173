"""Forecasts as the controller takes them: one value per slot from `start`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime

from ..scenario import Series
from ..slots import HORIZON_SLOTS, SLOT

# From the present slot, so that a plan can start at it or at either of the next two boundaries.
OUTLOOK_SLOTS = HORIZON_SLOTS + 2


@dataclass(frozen=True, kw_only=True)
class PriceOutlook:
    """What a kWh costs and earns after fees and VAT. From `known_slots` on it is an estimate."""

    start: datetime
    import_price: Series
    export_price: Series
    known_slots: int

    def at(self, when: datetime) -> tuple[float, float] | None:
        """The import and export price at that time."""
        slot = (when - self.start) // SLOT
        if not 0 <= slot < len(self.import_price):
            return None
        return self.import_price[slot], self.export_price[slot]


@dataclass(frozen=True, kw_only=True)
class HouseholdOutlook:
    """Solar, and the load apart from the planned appliances."""

    start: datetime
    base_load_w: Series
    pv_w: Series
    # Base load minus solar as recent days had it, each taken as a possible future.
    net_load_samples_w: tuple[Series, ...] = ()
    # Under a capacity tariff: each day's counted peak as the recorder has it.
    daily_peaks_w: Mapping[date, float] = field(default_factory=dict)
    # Empty where the home has no thermometer and no weather.
    outdoor_c: Series = ()


@dataclass(frozen=True)
class Outlook:
    prices: PriceOutlook
    household: HouseholdOutlook
    # The same for as long as a car's deadline needs, where that lies beyond the horizon.
    later: Outlook | None = None

    def price_of(self, when: datetime, power_w: float) -> float | None:
        """The price of a kWh for that load: solar that would be sold costs the export price."""
        if not (prices := self.prices.at(when)):
            return None
        household = self.household
        slot = (when - household.start) // SLOT
        if power_w <= 0 or not 0 <= slot < len(household.pv_w):
            return prices[0]
        surplus_w = household.pv_w[slot] - household.base_load_w[slot]
        share = min(1.0, max(0.0, surplus_w / power_w))
        return prices[0] * (1 - share) + prices[1] * share

    def outdoor_c(self, start: datetime, slots: int) -> Series | None:
        """The outdoor temperature in that many slots from `start`; None is unknown."""
        if not (known := self.household.outdoor_c):
            return None
        skip = (start - self.household.start) // SLOT
        return tuple(known[min(max(skip + slot, 0), len(known) - 1)] for slot in range(slots))
