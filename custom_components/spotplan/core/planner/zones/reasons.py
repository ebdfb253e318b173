"""Each zone's plan: its temperatures, what it costs, and why it departs from a thermostat."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby

import numpy as np

from ...arrays import Floats
from ...plan import Reason, ZonePlan
from ..mip.site import ACTIVE_W, Schedule, Site
from ..mip.thermal import Thermal
from ..mip.wording import reason
from .unplanned import left_over_worth

# A smaller departure from the thermostat's power, as a share of it, is not worth telling.
_DEPARTURE = 0.2
_NOTICEABLE_PRICE = 0.005


def zone_plans(site: Site, schedule: Schedule, thermostats_w: Floats) -> tuple[ZonePlan, ...]:
    return tuple(
        _plan(site, schedule, *each)
        for each in zip(site.zones, schedule.zone_w, thermostats_w, strict=False)
    )


def _plan(
    site: Site, schedule: Schedule, thermal: Thermal, power_w: Floats, thermostat_w: Floats
) -> ZonePlan:
    """Like a task's, its own cost is at the grid's prices and the solar surplus."""
    others_w = schedule.loads_w.sum(axis=0) - power_w
    cost, thermostat_cost = (
        float(site.load_price(others_w + each_w) @ each_w) * site.hours / 1000
        for each_w in (power_w, thermostat_w)
    )
    thermostat_cost += left_over_worth(site, thermal, power_w, thermostat_w)
    prices = site.load_price(others_w + np.maximum(power_w, thermostat_w))
    return ZonePlan(
        name=thermal.zone.name,
        power_w=tuple(power_w.tolist()),
        temperature_c=tuple((thermal.temperature_c(power_w).round(4) + 0.0).tolist()),
        reason=tuple(_reasons(site, schedule, thermal, power_w, thermostat_w, prices)),
        cost=round(cost, 6) + 0.0,
        thermostat_w=tuple(thermostat_w.tolist()),
        thermostat_cost=round(thermostat_cost, 6) + 0.0,
        summary=reason(
            "zone_cost", site.scenario.time_zone, cost=cost, thermostat_cost=thermostat_cost
        ),
    )


def _reasons(
    site: Site,
    schedule: Schedule,
    thermal: Thermal,
    power_w: Floats,
    thermostat_w: Floats,
    prices: Floats,
) -> Iterator[Reason]:
    """One for each stretch of slots that depart in the same way, at its mean price."""
    more_w, margin_w = power_w - thermostat_w, np.maximum(_DEPARTURE * thermostat_w, ACTIVE_W)
    limit_w = np.zeros(site.slots) + site.import_limit_w
    spare_w = limit_w - site.grid_w(schedule) - site.peaks_w(schedule)
    full = np.minimum.reduceat(spare_w, thermal.starts)[thermal.step_of] < ACTIVE_W
    keys = np.select(
        [more_w > margin_w, (more_w < -margin_w) & full, more_w < -margin_w, power_w > ACTIVE_W],
        ["zone_ahead", "zone_line_limit", "zone_eases", "zone_holds"],
        "zone_rests",
    ).tolist()
    stretches = [(key, list(slots)) for key, slots in groupby(range(site.slots), keys.__getitem__)]
    zone, day = site.scenario.time_zone, round(24 / site.hours)
    for at, (key, slots) in enumerate(stretches):
        price = float(prices[slots].mean())
        coming = (each for each in stretches[at : at + day] if each[1][0] - slots[-1] <= day)
        if later := _made_up_for(key, price, coming, prices):
            when = site.scenario.time_of(later[0])
            why = reason(f"{key}_for", zone, price=price, later=when, later_price=later[1])
        elif key == "zone_line_limit":
            why = reason(key, zone, limit_w=limit_w[slots].min())
        else:
            why = reason(key, zone, price=price)
        yield from [why] * len(slots)


def _made_up_for(
    key: str, price: float, coming: Iterable[tuple[str, list[int]]], prices: Floats
) -> tuple[int, float] | None:
    """The slot and price that a departure answers: the dearest in the easing that it works ahead
    for, or the start and the mean of the cheaper stretch in which it catches up."""
    for other, slots in coming:
        if (key, other) == ("zone_ahead", "zone_eases"):
            slot = slots[prices[slots].argmax()]
            later_price, sign = float(prices[slot]), 1
        elif (key, other) == ("zone_eases", "zone_ahead"):
            slot, later_price, sign = slots[0], float(prices[slots].mean()), -1
        else:
            continue
        if sign * (later_price - price) > _NOTICEABLE_PRICE:
            return slot, later_price
    return None
