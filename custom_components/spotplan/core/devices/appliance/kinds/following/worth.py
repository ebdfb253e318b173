"""What a kWh in the car is worth now: what the plan's later slots would ask for it."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import accumulate
from statistics import fmean
from weakref import WeakKeyDictionary

from .....scenario import Offer, Task
from .....slots import SLOT
from ....active_plan import AFTERWARDS, Planned

# A smaller flow in a plan is none.
FLOW_W = 10.0
# The shares of the forecast sun that the car may get, each as likely as the others. They centre
# below 1, as no charger catches all of a sun that comes and goes, unless a battery takes the rest.
SUN_SHARES = (0.45, 0.65, 0.85, 1.05, 1.25)
SUN_SHARES_WITH_BATTERY = (0.6, 0.8, 1.0, 1.2, 1.4)
# The rest are shares of the way from the export price to the import price. Sun that is there is
# worth a little more than any that is forecast.
SURE_SUN = 0.03
# It is worth less than an import, which is the plan's to decide. The nearer the two are, the more
# readily a current is rounded up, which a battery makes needless.
MOST_OF_IMPORT = 0.9
MOST_WITH_BATTERY = 0.75
# A purchase that later sun may make needless must be this much cheaper than what is likely later.
BUYING_MARGIN = 0.1
SAME_PRICE = 1e-4
# What a home battery stores now is for the same day.
SAME_DAY = timedelta(hours=12)


@dataclass(frozen=True, kw_only=True)
class Worth:
    per_kwh: float
    # What the plan gives the car now, where no later time is likely to be as cheap, or has room.
    bought_w: float = 0.0
    # The plan has sun for the car, so it need not take the way through a home battery.
    before_battery: bool = False


class _MeritOrder:
    """Offers, the cheapest first."""

    def __init__(self, offers: Iterable[Offer]) -> None:
        ordered = sorted((each.price, each.kwh) for each in offers if each.kwh > 0)
        self._prices = [*(price for price, _ in ordered), math.inf]
        self._sums_kwh = list(accumulate(kwh for _, kwh in ordered))

    def price_of_last(self, kwh: float) -> float:
        """Infinite if that energy does not fit."""
        return self._prices[bisect_left(self._sums_kwh, kwh - 1e-6)]


@dataclass(frozen=True, kw_only=True)
class _Prospects:
    # One for each share of the sun.
    orders: tuple[_MeritOrder, ...]
    before_battery: bool


# Only the present slot's, for each plan and task.
_KNOWN: WeakKeyDictionary[Planned, dict[str, tuple[int, _Prospects]]] = WeakKeyDictionary()


def prices(planned: Planned, slot: int) -> tuple[float, float]:
    """What import costs, and what the sun would earn otherwise."""
    scenario = planned.scenario
    sell = scenario.export_price[slot]
    if scenario.grid.curtail_pv and (sell < 0 or planned.plan.pv_curtailed_w[slot] > FLOW_W):
        sell = 0.0
    return scenario.import_price[slot], sell


def highest_worth(planned: Planned, slot: int) -> float:
    buy, sell = prices(planned, slot)
    return sell + (MOST_WITH_BATTERY if planned.plan.batteries else MOST_OF_IMPORT) * (buy - sell)


def worth_of(planned: Planned, name: str, slot: int, left_kwh: float | None = None) -> Worth:
    """For the task with that name, which still needs that energy, or else what is planned."""
    own = planned.tasks[name]
    rest = next((each for each in planned.scenario.tasks if each.name == name + AFTERWARDS), None)
    rest_kwh = (rest and rest.energy_kwh) or 0.0
    if left_kwh is None:
        left_kwh = sum(own.power_w[slot:]) * planned.scenario.slot_hours / 1000 + own.put_off_kwh
        left_kwh -= rest_kwh
    worth = _by_its_deadline(planned, name, slot, left_kwh)
    if not rest:
        return worth
    whole = _by_its_deadline(planned, rest.name, slot, left_kwh + rest_kwh)
    return max(worth, whole, key=lambda each: (each.bought_w, each.per_kwh))


def _by_its_deadline(planned: Planned, name: str, slot: int, left_kwh: float) -> Worth:
    own = planned.tasks[name]
    known = _KNOWN.setdefault(planned, {})
    if name not in known or known[name][0] != slot:
        task = next(each for each in planned.scenario.tasks if each.name == name)
        known[name] = slot, _prospects(planned, task, slot)
    prospects, (buy, sell) = known[name][1], prices(planned, slot)
    by_share = [order.price_of_last(left_kwh) for order in prospects.orders]
    later = fmean(by_share)
    buys = min(by_share) > buy + SAME_PRICE or later > buy + BUYING_MARGIN * (buy - sell)
    return Worth(
        per_kwh=min(later + SURE_SUN * (buy - sell), highest_worth(planned, slot)),
        bought_w=own.power_w[slot] if buys else 0.0,
        before_battery=prospects.before_battery,
    )


def _prospects(planned: Planned, task: Task, slot: int) -> _Prospects:
    scenario, own_w = planned.scenario, planned.tasks[task.name].power_w
    end = min(scenario.slots, scenario.slot_of(task.latest_end or scenario.end))
    shares = SUN_SHARES_WITH_BATTERY if planned.plan.batteries else SUN_SHARES
    offers: list[list[Offer]] = [list(task.later) for _ in shares]
    for later in range(slot + 1, end):
        if not _is_blocked(task, scenario.time_of(later)):
            for share, found in zip(shares, offers, strict=True):
                found += _offers(planned, task, later, share)
    today = range(slot, min(end, slot + SAME_DAY // SLOT))
    return _Prospects(
        orders=tuple(map(_MeritOrder, offers)),
        before_battery=any(
            own_w[each] > max(0.0, planned.plan.grid_w[each]) + FLOW_W for each in today
        ),
    )


def _offers(planned: Planned, task: Task, slot: int, sun_share: float) -> Iterator[Offer]:
    """What the car could take in that slot, with the rest of the home as it is planned."""
    plan, scenario, (buy, sell) = planned.plan, planned.scenario, prices(planned, slot)
    own_w, kwh_per_w = planned.tasks[task.name].power_w[slot], scenario.slot_hours / 1000
    free_w = own_w - plan.grid_w[slot]
    most_w = max(own_w, min(task.max_w or 0, planned.import_room_w(slot) + free_w))
    if most_w < max(task.min_w - 1, FLOW_W):
        return
    free_w += plan.pv_curtailed_w[slot] + (sun_share - 1) * scenario.pv_w[slot]
    free_w = min(max(0.0, free_w), most_w)
    fed_w, fed_price = _from_batteries(planned, min(own_w, free_w), slot)
    if 0 < free_w < task.min_w:
        # There is no taking less than the lowest power, so the rest of that is bought with it.
        cost = (free_w - fed_w) * sell + fed_w * fed_price + (task.min_w - free_w) * buy
        free_w = task.min_w
        yield Offer(price=cost / free_w, kwh=free_w * kwh_per_w)
    elif free_w:
        yield Offer(price=sell, kwh=(free_w - fed_w) * kwh_per_w)
        yield Offer(price=fed_price, kwh=fed_w * kwh_per_w)
    yield Offer(price=buy, kwh=(most_w - free_w) * kwh_per_w)


def _from_batteries(planned: Planned, power_w: float, slot: int) -> tuple[float, float]:
    """How much of that power the plan takes from home batteries, and what their kWh costs."""
    given_w, price = 0.0, 0.0
    for plan in planned.plan.batteries if power_w else ():
        if plan.power_w[slot] < -FLOW_W:
            battery = planned.given[plan.name]
            own = plan.worth_per_kwh[slot] / battery.discharge_efficiency + battery.wear_per_kwh
            given_w, price = given_w - plan.power_w[slot], max(price, own)
    return min(power_w, given_w), min(price, planned.scenario.import_price[slot])


def _is_blocked(task: Task, slot: datetime) -> bool:
    return any(span.start < slot + SLOT and slot < span.end for span in task.blocked)
