"""What a plain thermostat would do in a zone's place."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from ..mip.site import Schedule, Site
from ..mip.thermal import Thermal

_TRIES = 6
_SAME_MEAN_K = 0.002


def thermostats_w(site: Site, schedule: Schedule) -> Floats:
    rows = [_as_warm_w(*each) for each in zip(site.zones, schedule.zone_w, strict=False)]
    return np.array(rows).reshape(len(rows), site.slots)


def _as_warm_w(thermal: Thermal, planned_w: Floats) -> Floats:
    """It misses what the plan misses, and has the same mean, so that cold is never a saving."""
    planned_k = thermal.lift_k(planned_w)
    target_k = np.where(planned_k < thermal.least_k - _SAME_MEAN_K, planned_k, thermal.target_k)
    power_w = thermal.thermostat_w(target_k)
    if (mean_c := thermal.zone.mean_c) is None:
        return power_w
    # Warmth beyond what was asked for is no gain.
    wanted_k = min(planned_k.mean(), max(thermal.lift_to(mean_c).mean(), thermal.least_k.mean()))
    for _ in range(_TRIES):
        if abs(off_k := wanted_k - thermal.lift_k(power_w).mean()) < _SAME_MEAN_K:
            break
        target_k = target_k + off_k
        power_w = thermal.thermostat_w(target_k)
    return power_w


def left_over_worth(site: Site, thermal: Thermal, planned_w: Floats, other_w: Floats) -> float:
    """What the heat is worth that the plan ends with, beyond that of the other course."""
    more_kwh = (thermal.heat_kw(planned_w) - thermal.heat_kw(other_w)) @ thermal.kept_hours
    return float(more_kwh * (thermal.zone.final_value_per_kwh or (site.buy / thermal.cop).mean()))
