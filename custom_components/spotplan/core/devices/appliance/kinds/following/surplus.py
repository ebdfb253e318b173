"""Follows the surplus: from the meters and the plan to the power that the charger offers."""

from __future__ import annotations

import math
from datetime import timedelta

from .....frozen import replace
from .....slots import SLOT
from ....active_plan import Planned
from ....belief import BLIP, has_lasted
from ...runs.following_state import Before, Following, SwitchTally
from ...runs.needs import is_urgent
from ...runs.plan_times import covers, task_plan
from ...runs.settings import Car
from ...runs.state import Run
from ...runs.timing import is_last_chance
from ...runs.working_state import WorkingState
from ..bases.charging_power import needed_kwh
from . import law, phases
from .meters import (
    NOISE_W,
    SHOWN_WITHIN,
    MeterPowers,
    has_settled,
    plan_has_just_written,
    read_meters,
    watch_standstill,
)
from .modes import is_cheap, wants_only_sun
from .worth import FLOW_W, Worth, highest_worth, prices, worth_of

# Between two starts, stops or phase switches.
DWELL = timedelta(minutes=10)
# The home battery bridges a cloud but does not charge the car: its energy always costs at least
# this share of the way from the car's worth to the import price.
BRIDGING = 0.8
# Where the tariff gives the sun no edge, a car that takes only surplus gives it this share of the
# typical price.
SUN_EDGE = 0.7


def follow(work: WorkingState, charger: Car, *, afresh: bool = False) -> None:
    """`afresh` is for a person's choice, which waits for no earlier change."""
    run = work.state.active or next(iter(work.state.runs), None)
    able = run and _may_follow(work, charger, run)
    work.set(following=_step(work, charger, run, afresh) if run and able else None)


def _may_follow(work: WorkingState, charger: Car, run: Run) -> bool:
    if not (charger.may_follow and work.steers) or work.behaviour.is_away():
        return False
    if charger.mode == "off" or work.appliance.max_starts or work.now < run.earliest:
        return False
    if run.forced or run.held or run.assumed or run.current_stuck or is_urgent(run, work.now):
        return False
    if is_cheap(work, charger, run):
        return False
    in_time = work.now < run.latest_end and not is_last_chance(work, run)
    return in_time or wants_only_sun(work, charger, run)


def _step(work: WorkingState, charger: Car, run: Run, afresh: bool) -> Following | None:
    was, now = work.state.following, work.now
    meters, found = read_meters(work, charger, run), work.context.standing.at(now)
    offered_w = (work.state.drive.power_w or 0.0) if run.state == "running" else 0.0
    if meters is None or found is None or _awaits_plan(work, charger, run):
        if afresh and meters and meters.surplus_w > NOISE_W:
            return Following(power_w=offered_w, afresh=True)
        return _while_blind(work, charger, run, offered_w)
    afresh |= bool(was and was.afresh)
    planned, slot = found
    old = replace(was, blind_since=None, lost=False) if was else Following(power_w=offered_w)
    # The run for the cheap level takes over from the one that has just ended.
    goes_on = run.state == "running" or (run.extra and run.unstarted and work.state.on)
    if not (goes_on or run.shed or run.resting):
        old = replace(old, power_w=0.0)
    planned_w = work.context.planned_w(work.appliance, work.behaviour.task_suffix(run))
    sunless = planned.scenario.pv_w[slot] - planned.scenario.base_load_w[slot] <= NOISE_W
    bridging = was and (old.power_w > planned_w > 0 if old.buying else old.power_w > 0)
    if sunless and meters.surplus_w <= NOISE_W and not bridging:
        return None
    if not afresh and plan_has_just_written(work, run):
        return None
    if (worth := _worth(work, charger, run, planned, slot)) is None:
        return None
    if sunless and not wants_only_sun(work, charger, run):
        # Under each cloud the plan takes over, so the two must agree on whether the car charges.
        worth = replace(worth, bought_w=planned_w)
    standstill = watch_standstill(work, old, meters)
    old = replace(old, standstill=standstill)
    if standstill.frozen and wants_only_sun(work, charger, run):
        return Following(lost=True, standstill=standstill)
    if standstill.frozen:
        return replace(
            old, power_w=planned_w, buying=True, holds_battery=False, tally=SwitchTally()
        )
    if old.before and has_settled(work, old.before, meters):
        old = replace(old, before=None)
    return _weigh(work, charger, run, old, meters, worth, afresh=afresh)


def _while_blind(work: WorkingState, charger: Car, run: Run, offered_w: float) -> Following | None:
    """It goes on for a moment, and then by the plan, unless that might buy what is to be sun."""
    lost = work.context.has_grid_power and work.context.meters.grid_w is None
    if work.state.following:
        # A battery whose power has never been known leaves the car to the forecast.
        lost |= any(each.power_w is None for each in work.context.stores)
    waits = lost and wants_only_sun(work, charger, run)
    if not (was := work.state.following or (Following(power_w=offered_w) if waits else None)):
        return None
    since = min(was.blind_since or work.now, work.now)
    if not work.reached(since + BLIP):
        return replace(was, blind_since=since, tally=SwitchTally())
    return Following(lost=True, blind_since=since) if waits else None


def _awaits_plan(work: WorkingState, charger: Car, run: Run) -> bool:
    return not wants_only_sun(work, charger, run) and task_plan(work, run) is None


def _prices(
    work: WorkingState, charger: Car, run: Run, planned: Planned, slot: int
) -> tuple[float, float]:
    buy, sell = prices(planned, slot)
    if buy <= sell and wants_only_sun(work, charger, run):
        sell = buy - SUN_EDGE * planned.typical_price
    return buy, sell


def _worth(work: WorkingState, charger: Car, run: Run, planned: Planned, slot: int) -> Worth | None:
    """None where there is nothing to weigh, and the plan stands as it is."""
    buy, sell = _prices(work, charger, run, planned, slot)
    name, appliance = work.task_name(run, planned), work.appliance
    task, left_kwh = planned.tasks.get(name), needed_kwh(charger, run) - run.progress.energy_kwh
    if buy <= sell:
        return None
    if wants_only_sun(work, charger, run):
        worth = Worth(per_kwh=(sell + buy) / 2)
    elif (value := appliance.value_per_kwh) is not None:
        return Worth(per_kwh=value) if value < buy else None
    elif task:
        worth = worth_of(planned, name, slot, left_kwh)
    elif latest := work.context.standing.latest:
        # The first plan that knows of the run begins with the next slot.
        coming = worth_of(latest, work.task_name(run, latest), 0, left_kwh).per_kwh
        worth = Worth(per_kwh=min(coming, highest_worth(planned, slot)))
    tied = appliance.group or appliance.after or appliance.max_off_minutes
    if task and (tied or _hides_sun(planned, slot)):
        return replace(worth, bought_w=task.power_w[slot])
    return worth


def _hides_sun(planned: Planned, slot: int) -> bool:
    """Whether the panels would be held back without the car, so that no meter shows the surplus."""
    scenario = planned.scenario
    limit_w = scenario.grid.export_limit_w
    if scenario.grid.curtail_pv and scenario.export_price[slot] < 0:
        limit_w = 0.0
    surplus_w = scenario.pv_w[slot] - scenario.base_load_w[slot]
    return planned.plan.pv_curtailed_w[slot] > FLOW_W or (
        limit_w is not None and surplus_w > limit_w
    )


def _supply(meters: MeterPowers, buy: float, sell: float, worth: Worth) -> law.Supply:
    """The car takes what is exported first, then what a battery stores, then what that gives."""
    stored, exported_w = [], max(0.0, meters.surplus_w)
    for store in sorted(meters.stores, key=lambda each: -each.storing_worth):
        taken_w = min(store.takes_w, exported_w)
        price = store.storing_worth
        if worth.before_battery:
            # Stored, it would reach the car later, less what the way through the battery costs.
            price = min(price, worth.per_kwh - (store.giving_price - store.storing_worth))
        stored.append((taken_w, min(buy, max(sell, price))))
        exported_w -= taken_w
    least = worth.per_kwh + BRIDGING * (buy - worth.per_kwh)
    given, house_w = [], max(0.0, -meters.surplus_w)
    for store in meters.stores:
        price = min(buy, max(least, store.giving_price))
        given.append((max(0.0, store.gives_w - house_w), price))
        house_w = max(0.0, house_w - store.gives_w)
    return law.Supply([(exported_w, sell), *reversed(stored), *given], buy)


def _weigh(
    work: WorkingState,
    charger: Car,
    run: Run,
    old: Following,
    meters: MeterPowers,
    worth: Worth,
    *,
    afresh: bool,
) -> Following:
    now, found = work.now, work.context.standing.at(work.now)
    assert found
    planned, slot = found
    buy, sell = _prices(work, charger, run, planned, slot)
    supply, only_sun = _supply(meters, buy, sell, worth), wants_only_sun(work, charger, run)
    single_w = phases.on_phases(charger, 1).max_w if 1 in phases.allowed(work, charger) else 0.0

    def drawn_w(power_w: float) -> float:
        return power_w if power_w <= single_w else power_w * work.state.phasing.share

    def gain(power_w: float) -> float:
        short_w = drawn_w(power_w) - max(0.0, meters.surplus_w)
        if only_sun and short_w > NOISE_W:
            # The sun is no excuse for what is bought beside it.
            return -short_w * (buy - sell) / 1000
        return supply.gain(drawn_w(power_w), worth.per_kwh)

    most_w = max(meters.surplus_w + planned.import_room_w(slot), worth.bought_w)
    if old.before:
        # A change that only the grid's meter shows yet would pass for another load on the line.
        most_w = max(most_w, drawn_w(old.power_w))
    ladders = [
        [w for w in ladder if w == 0 or drawn_w(w) <= most_w + 1]
        for ladder in _ladders(work, charger)
    ]
    if worth.bought_w and (top_w := max(max(each, default=0.0) for each in ladders)):
        # The plan's power is rounded down to a whole current.
        every = [w for ladder in ladders for w in ladder if w]
        floor_w = max((w for w in every if drawn_w(w) <= worth.bought_w + 1), default=min(every))
        ladders = [[w for w in ladder if w >= min(floor_w, top_w)] for ladder in ladders]

    way = (
        law.OFF if not old.power_w else law.ONE_PHASE if old.power_w <= single_w else law.ALL_PHASES
    )
    told = work.state.drive.phases or work.reading.phases
    waits = _must_wait(work, old)
    # What the plan still wants is changed by the law's own rules, like a power that it has chosen.
    left_over = work.state.following is None and way != law.OFF and not covers(run.planned, now)
    options = law.Options(
        ladders=ladders,
        gain=gain,
        way=way,
        power_w=old.power_w,
        inherited=afresh or left_over,
        open_ways=() if waits else law.WAYS if afresh else _open_ways(work, charger, way),
        may_write=not waits and _may_write(work, charger),
        typical_price=planned.typical_price,
        wired=law.ONE_PHASE if single_w and told == 1 else law.ALL_PHASES,
    )
    since = old.tally.at if old.tally.at and timedelta() < now - old.tally.at <= SLOT else now
    since = min(now, max(since, work.context.calm_until or since))
    hours = 0.0 if old.before else (now - since) / timedelta(hours=1)
    power_w, tally = law.choose(options, old.tally, hours)
    # While it is off and nothing would gain, the state stays as it is.
    tempted = any(gain(w) > gain(power_w) + 1e-9 for ladder in ladders for w in ladder)
    counting = power_w > 0 or tempted or tally != SwitchTally()
    before = Before(at=now, car_w=meters.car_w, net_w=meters.sign_of_life_w)
    return Following(
        power_w=power_w,
        buying=bool(worth.bought_w),
        holds_battery=_holds_battery(meters, buy, drawn_w(power_w)),
        tally=replace(tally, at=now) if counting else tally,
        before=before if power_w != old.power_w else old.before,
        standstill=old.standstill if power_w else None,
    )


def _ladders(work: WorkingState, charger: Car) -> list[list[float]]:
    """The powers that the charger can offer in each way."""
    choices, told = phases.allowed(work, charger), work.state.drive.phases
    if told and choices and work.appliance.id in work.context.caps_w:
        choices = (told,)
    return [
        [0.0],
        _steps(phases.on_phases(charger, 1)) if 1 in choices else [],
        _steps(charger) if choices != (1,) else [],
    ]


def _steps(car: Car) -> list[float]:
    if not (step_w := car.watts_per_amp):
        return [car.max_w]
    lowest, highest = math.ceil(car.min_w / step_w - 0.01), math.floor(car.max_w / step_w + 0.01)
    return [amps * step_w for amps in range(lowest, highest + 1)] or [car.max_w]


def _must_wait(work: WorkingState, old: Following) -> bool:
    """Until the meters show the last change. Also another car's, or both take one surplus."""
    others = (each.state.following for each in work.home.values() if each is not work)
    changes = (each.before for each in others if each and each.before)
    if old.before or any(not has_lasted(each.at, work.now, SHOWN_WITHIN) for each in changes):
        return True
    # A switch is judged at a steady current.
    return bool(old.power_w) and work.state.phasing.unproved


def _may_write(work: WorkingState, charger: Car) -> bool:
    sent_at, gap = work.state.drive.sent_at, timedelta(seconds=charger.write_gap_seconds)
    return sent_at is None or sent_at > work.now or work.reached(sent_at + gap)


def _open_ways(work: WorkingState, charger: Car, way: int) -> tuple[int, ...]:
    state, now = work.state, work.now
    # A car that has just come has not been switched yet.
    started = state.since if state.on or (state.active and state.active.starts) else None
    last = max(filter(None, (started, state.phasing.switched_at)), default=None)
    if not _may_write(work, charger) or (last and last <= now < last + DWELL):
        return ()
    least_on = timedelta(minutes=work.appliance.min_on_minutes or 0)
    if way != law.OFF and started and started <= now < started + least_on:
        return law.ONE_PHASE, law.ALL_PHASES
    return law.WAYS


def _holds_battery(meters: MeterPowers, buy: float, power_w: float) -> bool:
    """A battery whose energy is dearer than the grid's is kept out of the car."""
    dear = [each for each in meters.stores if each.gives_w and each.giving_price >= buy]
    short = power_w > meters.surplus_w + NOISE_W
    return power_w > 0 and any(short or each.stores_on_hold for each in dear)
