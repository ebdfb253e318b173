"""Names what a zone misses of its band, its mean and its final temperature."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import Floats
from ...plan import Shortfall
from ..mip.site import Schedule, Site
from ..mip.thermal import Thermal

# Less than a thermostat can show.
_NOISE_K = 0.05


def comfort_shortfalls(site: Site, schedule: Schedule) -> Iterator[Shortfall]:
    """One for each zone, with the largest miss as its amount."""
    for thermal, power_w in zip(site.zones, schedule.zone_w, strict=False):
        if misses := list(_misses(site, thermal, thermal.temperature_c(power_w))):
            name, (texts, amounts) = thermal.zone.name, zip(*misses, strict=True)
            message, amount = f"{name} {'; it '.join(texts)}", round(float(max(amounts)), 2)
            yield Shortfall(kind="comfort", name=name, message=message, amount=amount, unit="K")


def _misses(site: Site, thermal: Thermal, course_c: Floats) -> Iterator[tuple[str, float]]:
    zone = thermal.zone
    for side, off_k in (
        ("below", thermal.series(zone.min_c) - course_c),
        ("above", course_c - thermal.series(zone.max_c)),
    ):
        if count := np.count_nonzero(off_k > _NOISE_K):
            worst = int(off_k.argmax())
            at = site.scenario.time_of(worst + 1).astimezone(site.scenario.time_zone)
            text = (
                f"is {side} its band for {count * site.scenario.slot_minutes} min, "
                f"by {off_k[worst]:.1f} K at {at:%H:%M}"
            )
            yield text, off_k[worst]
    for verb, wanted_c, reached_c in (
        ("averages", zone.mean_c, course_c.mean()),
        ("ends at", zone.final_c, course_c[-1]),
    ):
        if wanted_c is not None and (short_k := thermal.sign * (wanted_c - reached_c)) > _NOISE_K:
            yield f"{verb} {reached_c:.2f} °C instead of {wanted_c:.2f} °C", short_k
