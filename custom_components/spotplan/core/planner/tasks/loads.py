"""The columns of a task, by its shape: one block, flat or stepped with pauses, or variable."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Floats
from ..mip import ranks
from ..mip.builder import Builder, ColumnKind
from ..mip.flows import Load
from ..mip.jobs import Job
from ..mip.linear import Linear
from ..mip.site import Site

# With more choices than this, a stepped profile may pause only between groups of steps.
_MOST_STEP_CHOICES = 6000
# A load that counts as on draws at least this.
_LEAST_KW = 0.001


def add_load(builder: Builder, site: Site, job: Job, *, linked: bool) -> Load:
    """`linked` says that another task's rule needs to know when this one is on."""
    if job.fixed or not len(job.rest_w) or not job.room:
        return _settled(site, job)
    if not (job.task.interruptible or job.fits or (job.variable and job.begun)):
        return _settled(site, job)
    if job.variable:
        load = _variable(builder, site, job, linked)
    elif not job.task.interruptible:
        load = _block(builder, site, job)
    elif np.ptp(job.rest_w) == 0:
        load = _flat(builder, site, job)
    else:
        load = _stepped(builder, site, job)
    if job.task.value_per_kwh is not None:
        builder.minimise(load.power * (-job.task.value_per_kwh * site.hours))
    return load


def _settled(site: Site, job: Job) -> Load:
    """Nothing to decide. The power of a run under way is part of the site's fixed load."""
    running = job.rest_w if job.fixed else np.zeros(0)
    return Load(
        job=job,
        power=Linear.zeros(site.slots),
        most_kw=np.zeros(site.slots),
        on=Linear.of(site.laid(np.ones(len(running)), 0)),
        on_kw=np.zeros(0),
        put_off=Linear.of(np.array([running[site.slots :].sum() / 1000])),
    )


def _block(builder: Builder, site: Site, job: Job) -> Load:
    profile_kw, length = job.rest_w / 1000, len(job.rest_w)
    later_slots = site.later_slots(job)
    later = site.later_prices(job)
    # A run that starts within the horizon can use the slots beyond it up to the first blocked one.
    end = min(job.end, site.slots)
    end += int((later_slots == site.slots + np.arange(len(later))).sum())
    slots = np.arange(job.slots.start, min(end - length + 1, site.slots))
    slots = slots[job.is_open(slots, length)]
    covered = slots[:, None] + np.arange(length)
    outside = covered >= site.slots
    later_cost = (np.append(later, 0)[(covered - site.slots).clip(-1)] * outside) @ profile_kw
    later_kw = outside @ profile_kw
    unbroken = later_slots[length - 1 :] - later_slots[: max(len(later) - length + 1, 0)] < length
    if unbroken.any():
        slots = np.append(slots, site.slots)
        later_cost = np.append(later_cost, np.correlate(later, profile_kw)[unbroken].min())
        later_kw = np.append(later_kw, profile_kw.sum())
    taken = builder.add(slots, kind=ColumnKind.TASK)
    left_out = builder.add_one(job.slots.start, kind=ColumnKind.IMPLIED)
    builder.equal(taken.total() + left_out, 1.0)
    builder.minimise(taken * (later_cost * site.hours + _lateness(site, len(slots))))
    _require(builder, site, job, left_out)

    which, steps = np.nonzero(~outside)
    on = Linear(
        np.zeros(site.slots), slots[which] + steps, taken.columns[which], np.ones(len(which))
    )
    put_off = (taken * later_kw).total()
    load = _of_steps(job, on, profile_kw[steps], put_off)
    load.starts = slots, taken
    return load


def _flat(builder: Builder, site: Site, job: Job) -> Load:
    power_kw, count = job.rest_w[0] / 1000, min(len(job.rest_w), job.room)
    slots = np.array(job.slots, dtype=np.intp)
    on = builder.add(slots, job.is_open(slots).astype(float), kind=ColumnKind.TASK)
    later = _later_slots(builder, site, job, 1.0, power_kw)
    missed = builder.add_one(job.slots.start, count)
    builder.equal(on.total() + later + missed, count)
    builder.minimise(on * (_lateness(site, len(slots)) / count))
    _require(builder, site, job, missed * (1 / len(job.rest_w)))
    on_kw = np.full(len(slots), power_kw)
    return _of_steps(job, on.gathered(slots, site.slots), on_kw, later * power_kw)


def _variable(builder: Builder, site: Site, job: Job, linked: bool) -> Load:
    task, slots = job.task, np.array(job.slots, dtype=np.intp)
    most_kw = (task.max_w or 0) / 1000
    needed = min(job.rest_w.sum() / 1000, job.room * most_kw)
    open_kw = job.is_open(slots) * min(most_kw, needed)
    power = builder.add(slots, open_kw)
    if task.later:
        later = _later_offers(builder, site, job, needed)
    else:
        later = _later_slots(builder, site, job, most_kw, 1.0)
    if task.interruptible or job.begun:
        missed = builder.add_one(job.slots.start, needed)
    else:
        missed = builder.add_one(job.slots.start, kind=ColumnKind.IMPLIED) * needed
    builder.equal(power.total() + later + missed, needed)
    builder.minimise(power * (_lateness(site, len(slots)) / max(needed, most_kw)))
    _require(builder, site, job, missed * (1000 / job.rest_w.sum()))

    on, least_kw = Linear.zeros(site.slots), min(max(task.min_w / 1000, _LEAST_KW), needed)
    others = task.peak_w, task.previous_start, task.group, task.after
    has_rules = job.has_switching_rules or any(rule is not None for rule in others)
    if task.min_w or linked or has_rules or not task.interruptible:
        chosen = builder.add(slots, job.is_open(slots).astype(float), kind=ColumnKind.TASK)
        builder.at_most(power, chosen * min(most_kw, needed))
        builder.at_most(chosen * least_kw, power)
        _whole_slots(builder, chosen, later + missed, needed, (least_kw, min(most_kw, needed)))
        on = chosen.gathered(slots, site.slots)
    return Load(
        job=job,
        power=power.gathered(slots, site.slots),
        most_kw=site.laid(open_kw, job.slots.start),
        on=on,
        on_kw=np.full(len(on.rows), least_kw),
        put_off=later,
    )


def _whole_slots(
    builder: Builder, on: Linear, left: Linear, needed: float, range_kw: tuple[float, float]
) -> None:
    """Cuts no plan off: the fewest and the most slots that a variable load can take are whole."""
    least_kw, most_kw = range_kw
    if (most := math.floor(needed / least_kw + 1e-6)) < len(on):
        builder.at_most(on.total(), float(most))
    fewest = math.ceil(needed / most_kw - 1e-6)
    if (last_kw := needed - (fewest - 1) * most_kw) > 0.01:
        builder.at_most((fewest - on.total()) * last_kw, left)


def _stepped(builder: Builder, site: Site, job: Job) -> Load:
    """A profile that may pause. For each piece and slot, a choice says: it has started by then."""
    profile_kw, window = job.rest_w[: job.room] / 1000, job.slots
    size = math.ceil(len(profile_kw) * max(len(window), 1) / _MOST_STEP_CHOICES)
    pieces = [profile_kw[step : step + size] for step in range(0, len(profile_kw), size)]
    ons, on_kw, placed = [], [np.zeros(0)], []
    before: Linear | None = None
    for number, piece in enumerate(pieces):
        slots = np.arange(window.start + number * size, window.stop - len(piece) + 1)
        if not len(slots):
            break
        started = builder.add(slots, kind=ColumnKind.TASK)
        starts = started - started.delayed(1)
        builder.at_most(-starts, 0.0)
        if job.blocked:
            builder.at_most(starts[np.flatnonzero(~job.is_open(slots, len(piece)))], 0.0)
        if before is not None:
            builder.at_most(started, before[np.arange(len(slots))])
        builder.minimise(starts * (_lateness(site, len(slots)) / len(pieces)))
        for step, power_kw in enumerate(piece):
            ons.append(starts.gathered(slots + step, site.slots))
            on_kw.append(np.full(len(starts.rows), power_kw))
        placed.append(started[np.array([len(slots) - 1])].gathered(np.array([number]), len(pieces)))
        before = started

    energies, lengths = (np.array([f(piece) for piece in pieces], dtype=float) for f in (sum, len))
    places = np.full(len(pieces), window.stop)
    deferred = builder.add(places, float(job.later_room > 0), kind=ColumnKind.TASK)
    missed = builder.add(places, kind=ColumnKind.IMPLIED)
    builder.equal(Linear.sum(placed, len(pieces)) + deferred + missed, 1.0)
    builder.at_most(missed.delayed(1), missed)
    builder.at_most((deferred * lengths).total(), job.later_room)
    if len(later := np.sort(site.later_prices(job))[: len(profile_kw)]):
        builder.minimise(
            deferred * (energies * later.mean() * site.hours + _last(site) / len(pieces))
        )
    _require(builder, site, job, missed * (lengths / len(job.rest_w)))
    put_off = (deferred * energies).total()
    load = _of_steps(job, Linear.sum(ons, site.slots), np.concatenate(on_kw), put_off)
    load.complete = size == 1
    return load


def _of_steps(job: Job, on: Linear, on_kw: Floats, put_off: Linear) -> Load:
    most_kw = np.zeros(len(on))
    np.maximum.at(most_kw, on.rows, on_kw)
    power = Linear(on.constant, on.rows, on.columns, on.factors * on_kw)
    return Load(job=job, power=power, most_kw=most_kw, on=on, on_kw=on_kw, put_off=put_off)


def _later_slots(builder: Builder, site: Site, job: Job, most: float, unit_kw: float) -> Linear:
    """What is put off. It takes the cheapest of the slots beyond the horizon, `most` in each."""
    prices = np.sort(site.later_prices(job))[: len(job.rest_w)]
    later = builder.add(np.full(len(prices), site.slots), most)
    builder.minimise(later * (prices * unit_kw * site.hours + _last(site) / most / len(job.rest_w)))
    return later.total()


def _later_offers(builder: Builder, site: Site, job: Job, needed_kw: float) -> Linear:
    """What is put off, where the task says what that would cost."""
    prices, offered_kwh = job.later_offers
    later = builder.add(np.full(len(prices), site.slots), offered_kwh / site.hours)
    builder.minimise(later * (prices * site.hours + _last(site) / needed_kw))
    return later.total()


def _require(builder: Builder, site: Site, job: Job, missed_share: Linear) -> None:
    if job.optional:
        # On a tie it runs, or an early finish would be best had by not running.
        builder.minimise(missed_share * _last(site))
        return
    under_way = job.begun and not job.task.interruptible
    rank = ranks.RUN_UNDER_WAY if under_way else ranks.task(job.priority)
    builder.avoid(missed_share * ranks.PER_TASK, rank)


def _last(site: Site) -> float:
    return ranks.EARLY_FINISH / len(site.jobs)


def _lateness(site: Site, count: int) -> Floats:
    return np.arange(count) * (_last(site) / max(count, 1))
