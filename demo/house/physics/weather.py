"""Sun, cold and everyday load, by local time alone, so that past, present and forecast agree."""

import math
import random
from datetime import date, datetime, timedelta
from functools import lru_cache

# Enough for the heat pump, the hot water, the battery and the car, also in winter.
PANELS_W = 18_000
SOLAR_NOON = 12.5
# In every half hour one cloud passes, which takes this share of the sun for this long.
CLOUD_SHADE = 0.7
CLOUD_MINUTES = 10

# Watts at each full hour, without the planned appliances.
WORKDAY_W = (
    *(260, 240, 230, 230, 240, 300, 700, 1050, 750, 380, 330, 340),
    *(420, 380, 340, 400, 620, 950, 1300, 1200, 950, 760, 520, 340),
)
WEEKEND_W = (
    *(320, 260, 240, 230, 230, 240, 280, 450, 850, 950, 720, 680),
    *(900, 820, 560, 540, 660, 950, 1250, 1150, 980, 820, 620, 420),
)


def clock_hours(local: datetime) -> float:
    return local.hour + local.minute / 60 + local.second / 3600


def expected_solar_w(local: datetime) -> float:
    """What the forecast says. The climate is mild, so that there is some sun in any month."""
    summer = math.cos(2 * math.pi * (local.timetuple().tm_yday - 172) / 365)
    daylight_hours = 12.5 + 3 * summer
    from_noon = (clock_hours(local) - SOLAR_NOON) / daylight_hours
    if abs(from_noon) >= 0.5:
        return 0.0
    clearness = 0.75 + 0.25 * _draws("sky", local.date())[0]
    return PANELS_W * (0.85 + 0.05 * summer) * clearness * math.cos(math.pi * from_noon) ** 2


def solar_w(local: datetime) -> float:
    haze = 0.2 * _drift("clouds", local)
    return expected_solar_w(local) * (1 + haze) * (1 - CLOUD_SHADE * _cloud(local))


def expected_outdoor_c(local: datetime) -> float:
    """What the forecast says. It is cool in any month, so that there is heat to plan."""
    hour = clock_hours(local)
    today, tomorrow = (_draws("cold", local.date() + timedelta(days=n))[0] for n in (0, 1))
    return 8 * _between(today, tomorrow, hour / 24) - 1 + 3 * math.cos(math.pi * (hour - 15) / 12)


def outdoor_c(local: datetime) -> float:
    return expected_outdoor_c(local) + 0.5 * _drift("gusts", local)


def base_load_w(local: datetime) -> float:
    hours = WEEKEND_W if local.weekday() >= 5 else WORKDAY_W
    usual_w = _between(hours[local.hour], hours[(local.hour + 1) % 24], clock_hours(local) % 1)
    return usual_w * (1 + 0.25 * _drift("load", local))


def _cloud(local: datetime) -> float:
    """1 in its shade, and 0 from a minute outside it."""
    index, part = divmod(clock_hours(local) * 2, 1)
    middle = 10 + 10 * _draws("passing", local.date())[int(index)]
    return min(1.0, max(0.0, CLOUD_MINUTES / 2 + 0.5 - abs(30 * part - middle)))


def _drift(topic: str, local: datetime) -> float:
    """Wanders between -1 and 1, turning every half hour."""
    draws = _draws(topic, local.date())
    index, part = divmod(clock_hours(local) * 2, 1)
    return 2 * _between(draws[int(index)], draws[int(index) + 1], part) - 1


@lru_cache(maxsize=16)
def _draws(topic: str, day: date) -> tuple[float, ...]:
    generator = random.Random(f"{topic} {day}")
    return tuple(generator.random() for _ in range(49))


def _between(start: float, end: float, part: float) -> float:
    return start + (end - start) * part
