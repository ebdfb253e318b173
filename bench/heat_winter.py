"""An area's winter for `scripts/bench heat`: its real prices, and weather that is made up."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np

from custom_components.spotplan.core.arrays import Floats
from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.forecast.outlook import (
    OUTLOOK_SLOTS,
    HouseholdOutlook,
    Outlook,
)
from custom_components.spotplan.core.forecast.prices import price_outlook
from custom_components.spotplan.core.forecast.series import PriceSeries
from custom_components.spotplan.core.forecast.tariff import Tariff
from custom_components.spotplan.core.offline.readers.prices import read_prices
from custom_components.spotplan.core.simulation.building import Surroundings
from custom_components.spotplan.core.simulation.market import published_until
from custom_components.spotplan.core.slots import SLOT, SLOT_HOURS, slot_start

FIRST_DAY = datetime(2026, 1, 5, tzinfo=UTC)
HISTORY = timedelta(days=21)
BASE_LOAD_W = 400.0


@dataclass(frozen=True)
class Area:
    zone: str
    tariff: Tariff
    mean_c: float
    daylight_hours: float

    def file(self, data: Path, name: str) -> Path:
        return data / "prices" / f"{name}_15min.csv"


AREAS = {
    "DE-LU": Area("Europe/Berlin", Tariff(fee_per_kwh=0.12, vat_percent=19), 2.0, 8.5),
    "SE4": Area("Europe/Stockholm", Tariff(fee_per_kwh=0.06, vat_percent=25), 0.0, 7.5),
    "FI": Area("Europe/Helsinki", Tariff(fee_per_kwh=0.06, vat_percent=25.5), -5.0, 6.5),
}


class Winter:
    """From three weeks before `start` to `end`. The same area always has the same weather."""

    def __init__(self, area: Area, spot: PriceSeries, start: datetime, days: int) -> None:
        self.area, self.zone, self._spot = area, ZoneInfo(area.zone), spot
        self.days = days
        self.start, self.end, self.first = start, start + timedelta(days=days), start - HISTORY
        if not spot.covers(start, self.end):
            raise InputError(f"the prices do not cover {days} days from {start.date()}")
        slots = (self.end - self.first) // SLOT + OUTLOOK_SLOTS + 1
        self._prices = price_outlook(spot, area.tariff, start, days * 96 + 1, self.zone)
        self._outlooks: dict[datetime, Outlook] = {}

        def wander(topic: int, hours: float) -> Floats:
            return _wander([*area.zone.encode(), topic], slots, hours)

        local = self.first.astimezone(self.zone)
        hour = (local.hour + np.arange(slots) * SLOT_HOURS) % 24
        clear = np.clip(0.35 + 0.35 * wander(0, 20), 0.08, 1)
        daily_c = (1 + 2 * clear) * np.cos((hour - 14.5) / 12 * np.pi)
        self._outdoor_c = area.mean_c + 4 * wander(1, 60) + daily_c
        height = np.cos(np.clip((hour - 12.3) / area.daylight_hours, -0.5, 0.5) * np.pi)
        self._sun = 50 * area.daylight_hours * clear * height
        self._wind = np.clip(3 + 2 * wander(2, 12), 0, 12)
        awake = 250 * np.exp(-(((hour - 7.5) / 1.2) ** 2)) + 550 * np.exp(
            -(((hour - 19) / 2.5) ** 2)
        )
        self._gain_w = (280 + awake) * np.clip(1 + 0.3 * wander(3, 3), 0.3, 2)
        self._error_c = wander(4, 12)

    @classmethod
    def of(cls, name: str, data: Path, days: int, start: datetime = FIRST_DAY) -> Winter:
        rows = read_prices(AREAS[name].file(data, name), unit="MWh").rows
        return cls(AREAS[name], PriceSeries.from_rows(rows), start, days)

    def price(self, when: datetime) -> float:
        return self._prices.import_price[(when - self.start) // SLOT]

    def around(self, when: datetime) -> Surroundings:
        slot = (when - self.first) // SLOT
        return Surroundings(
            outdoor_c=self._outdoor_c.item(slot),
            sun_w_per_m2=self._sun.item(slot),
            wind_m_per_s=self._wind.item(slot),
            indoor_gain_w=self._gain_w.item(slot),
        )

    def outlook(self, now: datetime) -> Outlook:
        """The prices that are published by then, and a forecast that is 1.5 K off after a day."""
        start = slot_start(now)
        if start not in self._outlooks:
            ahead = (start - self.first) // SLOT + np.arange(OUTLOOK_SLOTS)
            spread_k = 0.5 + np.arange(OUTLOOK_SLOTS) * SLOT_HOURS / 24
            outdoor_c = self._outdoor_c[ahead] + spread_k * self._error_c[ahead]
            spot = self._spot.until(published_until(now))
            self._outlooks[start] = Outlook(
                price_outlook(spot, self.area.tariff, start, OUTLOOK_SLOTS, self.zone),
                HouseholdOutlook(
                    start=start,
                    base_load_w=(BASE_LOAD_W,) * OUTLOOK_SLOTS,
                    pv_w=(0.0,) * OUTLOOK_SLOTS,
                    outdoor_c=tuple(outdoor_c.round(1).tolist()),
                ),
            )
        return self._outlooks[start]


def _wander(seed: list[int], slots: int, hours: float) -> Floats:
    """Smooth noise with a spread of 1, which forgets itself in about that many hours."""
    ages = np.arange(round(8 * hours / SLOT_HOURS)) * SLOT_HOURS / hours
    kernel = ages * np.exp(-2 * ages)
    noise = np.random.default_rng(seed).normal(size=slots + len(kernel) - 1)
    return np.asarray(np.convolve(noise, kernel / np.linalg.norm(kernel), "valid"))
