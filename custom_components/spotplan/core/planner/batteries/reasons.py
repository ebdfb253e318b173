"""Why a battery is in each of its modes."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime
from itertools import groupby

import numpy as np

from ...arrays import Floats
from ...plan import BatteryPlan, Plan, Reason
from ...scenario import Battery, Mode
from ..mip.site import ACTIVE_W, Site
from ..mip.wording import reason


def with_battery_reasons(site: Site, plan: Plan) -> Plan:
    grid_w = np.array(plan.grid_w)
    batteries = zip(site.scenario.batteries, plan.batteries, strict=True)
    return replace(
        plan,
        batteries=tuple(
            replace(planned, reason=_reasons(site, battery, planned, grid_w))
            for battery, planned in batteries
        ),
    )


def _reasons(
    site: Site, battery: Battery, planned: BatteryPlan, grid_w: Floats
) -> tuple[Reason, ...]:
    """One reason for each period of one mode, at the period's mean prices."""
    zone, power_w = site.scenario.time_zone, np.array(planned.power_w)
    reasons: list[Reason] = []
    if battery.override:
        by_hand = reason("battery_override", zone, until=battery.override.until)
        reasons += [by_hand] * site.overridden_slots(battery)
    for mode, run in groupby(planned.mode[len(reasons) :]):
        period = slice(len(reasons), len(reasons) + len(list(run)))
        count = period.stop - period.start
        selling = mode in (Mode.DISCHARGE, Mode.NO_CHARGE)
        price = (site.sell if selling else site.buy)[period].sum() / count
        key, worth = f"battery_{mode}", sum(planned.worth_per_kwh[period]) / count
        values: dict[str, float | datetime] = {"worth_price": worth}
        if mode in (Mode.CHARGE, Mode.HOLD) and (use := _next_use(site, power_w, grid_w, period)):
            slot, later_price = use
            sold = grid_w[slot] < -ACTIVE_W
            if later_price > price and not (sold and mode is Mode.HOLD):
                key += "_to_sell" if sold else "_for"
                values = {"later": site.scenario.time_of(slot), "later_price": later_price}
        reasons += [reason(key, zone, price=price, **values)] * count
    return tuple(reasons)


def _next_use(
    site: Site, power_w: Floats, grid_w: Floats, period: slice
) -> tuple[int, float] | None:
    """The dearest slot that the battery serves after that period, before it charges again."""
    slots = period.stop + np.flatnonzero(power_w[period.stop :] < -ACTIVE_W)
    if not len(slots):
        return None
    refills = slots[0] + np.flatnonzero(power_w[slots[0] :] > ACTIVE_W)
    slots = slots[slots < refills[0]] if len(refills) else slots
    prices = np.where(grid_w[slots] < -ACTIVE_W, site.sell[slots], site.buy[slots])
    return int(slots[prices.argmax()]), float(prices.max())
