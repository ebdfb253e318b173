"""Generated cloudy days in minutes, from 08:00 to 08:00, each with its prices and its car."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

import numpy as np

from custom_components.spotplan.core.arrays import Floats

MINUTES = 24 * 60
FIRST_HOUR = 8
PANELS_W = 8000
LATITUDE = np.radians(51)
BASE_W = 300.0
KETTLE_W = 2000.0
TARIFFS = ("fixed export", "spot export", "night rate")

# A summer day's spot price by the hour, and how far a clear sky pushes it down.
_SPOT = {0: 0.105, 4: 0.095, 7: 0.125, 10: 0.095, 14: 0.085, 17: 0.11, 20: 0.17, 24: 0.105}
_SUN_DIP = 0.12


@dataclass(frozen=True)
class Day:
    start: datetime
    # By minute.
    pv_w: Floats
    load_w: Floats
    # By slot.
    forecast_w: Floats
    buy: Floats
    sell: Floats
    need_kwh: float
    battery_share: float


def day(seed: int, tariff: str) -> Day:
    random = np.random.default_rng(seed)
    start = datetime(2026, 4, 1, FIRST_HOUR, tzinfo=UTC) + timedelta(int(random.integers(153)))
    hours = (FIRST_HOUR + np.arange(MINUTES) / 60) % 24
    clear_w = _clear_sky_w(start, hours)
    cover, shade = random.uniform(0.15, 0.85), random.uniform(0.2, 0.45)
    clouds = _clouds(random, cover, minutes=np.exp(random.uniform(np.log(4), np.log(40))))
    clearness = 1 - cover * (1 - shade)
    load_w = np.full(MINUTES, BASE_W)
    for begin in random.integers(0, 14 * 60, 6):
        load_w[begin : begin + random.integers(3, 30)] += KETTLE_W

    slot_hours = hours[::15]
    spot = np.interp(slot_hours, list(_SPOT), list(_SPOT.values())) * random.uniform(0.8, 1.2)
    # The market sees the weather of a whole country.
    sunny = (clearness + random.uniform(0.3, 1)) / 2
    spot -= _SUN_DIP * sunny * means(clear_w, 15) / clear_w.max()
    spot += np.convolve(random.normal(0, 0.004, 99), np.ones(4), "valid")
    buy, sell = (spot + 0.15) * 1.19, np.full(96, 0.08)
    if tariff == "spot export":
        sell = spot
    elif tariff == "night rate":
        buy = np.where((slot_hours >= 22) | (slot_hours < 6), 0.15, 0.32)
    return Day(
        start=start,
        pv_w=clear_w * (1 - clouds * (1 - shade)),
        load_w=load_w,
        forecast_w=means(clear_w, 15) * min(1, clearness * max(0.3, random.normal(1, 0.2))),
        buy=buy,
        sell=sell,
        need_kwh=random.uniform(10, 35),
        battery_share=random.uniform(0.1, 0.4),
    )


def means(by_minute: Floats, minutes: int) -> Floats:
    return np.asarray(by_minute.reshape(-1, minutes).mean(axis=1))


def _clear_sky_w(start: datetime, hours: Floats) -> Floats:
    """Panels that face south at 30 degrees, with noon at 13:00."""
    tilt = np.radians(23.44) * np.sin(2 * np.pi * (start.timetuple().tm_yday - 81) / 365)
    turn, slope = np.radians(15 * (hours - 13)), LATITUDE - np.radians(30)
    facing = np.sin(slope) * np.sin(tilt) + np.cos(slope) * np.cos(tilt) * np.cos(turn)
    return np.asarray(0.85 * PANELS_W * facing.clip(0) ** 1.15)


def _clouds(random: np.random.Generator, cover: float, minutes: float) -> Floats:
    """1 under a cloud, which takes two minutes to come and to go."""
    sky: list[float] = []
    shaded = random.random() < cover
    while len(sky) <= MINUTES:
        mean = 2 * minutes * (cover if shaded else 1 - cover)
        sky += [float(shaded)] * (1 + int(random.exponential(mean)))
        shaded = not shaded
    return np.asarray(np.convolve(sky[: MINUTES + 1], (0.5, 0.5), "valid"), dtype=float)
