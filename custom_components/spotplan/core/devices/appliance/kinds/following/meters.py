"""What the meters show of the surplus, and when they can be believed."""

from __future__ import annotations

import math
from dataclasses import dataclass
from datetime import timedelta

from .....frozen import replace
from ....api import BatteryShare
from ....belief import has_lasted
from ...runs.following_state import Before, Following, Standstill
from ...runs.plan_times import covers
from ...runs.settings import Car
from ...runs.state import Run
from ...runs.working_state import WorkingState
from .modes import wants_only_sun

# A car takes this long to follow a current, and the meters at most this long to show it.
RAMP = timedelta(seconds=20)
SHOWN_WITHIN = timedelta(minutes=2)
# A change of this much in the car's or the panels' power cannot leave the grid's as it was.
TELLING_W = 500.0
# A meter's noise, and a home battery's error in following it.
NOISE_W = 100.0


@dataclass(frozen=True, kw_only=True)
class MeterPowers:
    # The grid's power without the batteries that follow the house.
    net_w: float
    # What stays the same only if the grid's meter is frozen. Batteries may hold that near zero for
    # hours, and their power then stands in for it.
    sign_of_life_w: float
    car_w: float
    stores: tuple[BatteryShare, ...]

    @property
    def surplus_w(self) -> float:
        return self.car_w - self.net_w


def read_meters(work: WorkingState, charger: Car, run: Run) -> MeterPowers | None:
    grid_w, car_w, stores = work.context.meters.grid_w, _car_w(work, run), work.context.stores
    if car_w is None and wants_only_sun(work, charger, run):
        # The grid's meter alone still shows what is bought, which the plan would not.
        car_w = _counted_w(work, run)
    if grid_w is None or car_w is None:
        return None
    if work.state.drive.on is False:
        # A charger's power may be minutes old, and would then pass for sun.
        car_w = 0.0
    net_w = grid_w
    for store in stores:
        if store.power_w is None:
            return None
        # A charge that was ordered does not give way, and is a load like any other.
        net_w -= min(store.power_w, 0.0) if store.forced else store.power_w
    sign_of_life_w = grid_w if abs(grid_w) > NOISE_W else net_w
    return MeterPowers(net_w=net_w, sign_of_life_w=sign_of_life_w, car_w=car_w, stores=stores)


def solar_share(work: WorkingState, run: Run) -> float | None:
    """How much of what the car draws now is neither bought nor taken from a battery."""
    grid_w, car_w = work.context.meters.grid_w, _car_w(work, run)
    stores_w = [each.power_w for each in work.context.stores if each.power_w is not None]
    if grid_w is None or len(stores_w) < len(work.context.stores) or not car_w:
        return None
    short_w = max(0.0, grid_w - min(0.0, sum(stores_w)))
    sun_w = min(car_w - short_w, math.inf if (pv_w := work.context.meters.pv_w) is None else pv_w)
    # A battery that gives a little less than the house takes leaves no sun in the dark.
    return round(sun_w / car_w, 2) if sun_w > NOISE_W else 0.0


def _car_w(work: WorkingState, run: Run) -> float | None:
    if work.reading.power_w is not None:
        return max(0.0, work.reading.power_w)
    if work.appliance.metered and not work.state.power_stuck:
        return None
    return _counted_w(work, run)


def _counted_w(work: WorkingState, run: Run) -> float:
    return work.behaviour.counted_w(run) if run.state == "running" and run.progress.live else 0.0


def watch_standstill(work: WorkingState, old: Following, meters: MeterPowers) -> Standstill:
    """A meter that has been found frozen stays so until it shows another value."""
    still, pv_w = old.standstill, work.context.meters.pv_w
    if still is None or still.net_w != meters.sign_of_life_w:
        still = Standstill(net_w=meters.sign_of_life_w, pv_w=pv_w)
    if still.frozen or (old.before and _missed_the_car(work, old.before, meters)):
        return replace(still, frozen=True)
    if pv_w is None or still.pv_w is None or abs(pv_w - still.pv_w) <= TELLING_W:
        return replace(still, doubted_since=None)
    since = min(still.doubted_since or work.now, work.now)
    return replace(still, doubted_since=since, frozen=work.reached(since + SHOWN_WITHIN))


def _missed_the_car(work: WorkingState, before: Before, meters: MeterPowers) -> bool:
    moved = before.car_w is not None and abs(meters.car_w - before.car_w) > TELLING_W
    still = meters.sign_of_life_w == before.net_w and has_lasted(before.at, work.now, SHOWN_WITHIN)
    return moved and still


def has_settled(work: WorkingState, before: Before, meters: MeterPowers) -> bool:
    shown = meters.sign_of_life_w != before.net_w and meters.car_w != before.car_w
    return work.now < before.at or work.reached(before.at + (RAMP if shown else SHOWN_WITHIN))


def plan_has_just_written(work: WorkingState, run: Run) -> bool:
    """A change that only one of the meters shows yet would pass for sun, or for a load."""
    by_plan = run.state == "running" and not work.state.following and covers(run.planned, work.now)
    sent_at = work.state.drive.sent_at
    return bool(by_plan and sent_at and sent_at <= work.now < sent_at + SHOWN_WITHIN)
