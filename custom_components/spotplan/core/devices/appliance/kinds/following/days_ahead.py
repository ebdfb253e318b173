"""What a charge can expect to pay after the plan's horizon, in the hours that the car is home."""

from __future__ import annotations

import math
from collections import defaultdict
from datetime import datetime

from .....scenario import Offer, Task
from .....slots import SLOT, SLOT_HOURS
from ...runs.quiet import between
from ...runs.settings import Car
from ...runs.working_state import WorkingState

# A forecast for days ahead is often wrong, and the house and its battery come first.
SUN_COUNTED_ON = 0.7
# A car that was away at noon a week before is taken to be gone in these hours.
NOON = 12
TRIP_HOURS = range(7, 18)
# Prices are told apart in steps of this share of the highest, which keeps the model small.
PRICE_STEP = 0.02


def later_offers(work: WorkingState, car: Car, task: Task, begin: datetime) -> tuple[Offer, ...]:
    """The cheapest ways to get the task's energy, and a slot's more, from that time on."""
    end, kwh = task.latest_end or begin, (task.energy_kwh or 0.0) - task.done_kwh
    later = work.context.outlook and work.context.outlook.later
    if not later or kwh <= 0 or end < begin + SLOT:
        return ()
    prices, household = later.prices, later.household
    step = PRICE_STEP * max(map(abs, prices.import_price)) or 1.0
    latest = work.context.standing.latest
    room_w = latest.import_room_w(latest.scenario.slots - 1) if latest else math.inf
    quiet = between(work, begin, end)
    found: defaultdict[float, float] = defaultdict(float)
    for count in range((end - begin) // SLOT):
        when = begin + count * SLOT
        slot = (when - household.start) // SLOT
        if not (both := prices.at(when)) or not 0 <= slot < len(household.pv_w):
            return ()
        spare_w = SUN_COUNTED_ON * household.pv_w[slot] - household.base_load_w[slot]
        most_w = min(car.max_w, room_w + spare_w)
        if (
            most_w < car.min_w
            or _is_on_a_trip(work, when)
            or any(a < when + SLOT and when < b for a, b in quiet)
        ):
            continue
        (buy, sell), sun_w = both, min(most_w, max(0.0, spare_w))
        first_w = max(sun_w, car.min_w)
        mixed = buy + (min(sell, buy) - buy) * sun_w / first_w
        for price, power_w in ((mixed, first_w), (buy, most_w - first_w)):
            found[round(price / step) * step] += power_w * SLOT_HOURS / 1000
    offers, left_kwh = [], kwh + car.max_w * SLOT_HOURS / 1000
    for price, offered_kwh in sorted(found.items()):
        if left_kwh > 0 and offered_kwh > 0:
            offers.append(Offer(price=round(price, 6), kwh=round(offered_kwh, 3)))
            left_kwh -= offered_kwh
    # No room is an answer too, and not the same as no forecast.
    return tuple(offers) or (Offer(price=0.0, kwh=0.0),)


def watch_presence(work: WorkingState) -> None:
    """A departure in the settings does not say that the car really leaves."""
    local, days = work.now.astimezone(work.context.zone), work.state.away_days
    if local.hour == NOON:
        today = {local.weekday()}
        work.set(away_days=days | today if work.behaviour.is_away() else days - today)


def _is_on_a_trip(work: WorkingState, when: datetime) -> bool:
    local = when.astimezone(work.context.zone)
    return local.weekday() in work.state.away_days and local.hour in TRIP_HOURS
