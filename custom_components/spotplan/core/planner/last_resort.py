"""A plain schedule that needs no solver, for when none has an answer that passes the checker.

Its batteries stand still. Each zone does as its thermostat would, as far as the line has room, and
each task takes the cheapest unbroken stretch that has room for it.
One that may pause, and for which blocked times leave no such stretch, runs whenever it may.
"""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Bools, Floats, Ints
from .mip.jobs import Job, in_order
from .mip.site import Schedule, Site


def plain_schedule(site: Site, *, only_under_way: bool = False) -> Schedule:
    rows = {job.task.name: row for row, job in enumerate(site.jobs)}
    task_w = np.zeros((len(rows), site.slots))
    task_on, put_off_kwh = task_w.copy(), np.zeros(len(rows))
    battery_w = site.override_w.sum(axis=0)
    net_w = site.base_w - site.pv_w + site.clipped_w + battery_w
    room_w = site.import_limit_w - net_w
    zone_w = np.zeros((len(site.zones), site.slots))
    if not only_under_way:
        _fill_zones(site, zone_w, room_w)
    room_w -= zone_w.sum(axis=0)
    ends: dict[str, int] = {}
    taken: dict[str | None, Bools] = {}
    for job in in_order(sorted(site.jobs, key=lambda job: (not job.fixed, -job.priority))):
        task, row = job.task, rows[job.task.name]
        busy = taken.setdefault(task.group, np.zeros(site.slots, dtype=bool))
        free_w = np.where(busy, -1, room_w)
        start = 0 if job.fixed else _start(site, job, ends, free_w)
        slots = (
            _around_blocked(job, free_w) if start is None else start + np.arange(len(job.rest_w))
        )
        if slots is None or (only_under_way and not job.fixed):
            continue
        ends[task.name] = int(slots.max(initial=-1)) + 1
        within = slots < site.slots
        task_w[row, slots[within]] = job.rest_w[within]
        task_on[row, slots[within]] = 1
        put_off_kwh[row] = job.rest_kwh - job.kwh(task_w[row].sum())
        room_w -= np.maximum(task_w[row], task_on[row] * (task.peak_w or 0))
        busy |= (task_on[row] > 0) & (task.group is not None)
    curtailed_w = site.least_curtailed_w(site.house_w(np.vstack([task_w, zone_w])), battery_w)
    worth = np.full_like(site.override_w, site.buy.mean())
    return Schedule(task_w, task_on, put_off_kwh, site.override_w, curtailed_w, worth, zone_w)


def _fill_zones(site: Site, zone_w: Floats, room_w: Floats) -> None:
    for job in site.jobs:
        if job.fixed:
            room_w = room_w - site.laid(job.rest_w, 0) - site.headroom_w(job)
    for thermal, power_w in zip(site.zones, zone_w, strict=True):
        power_w[:] = thermal.thermostat_w(thermal.target_k, room_w - zone_w.sum(axis=0))


def _start(site: Site, job: Job, ends: dict[str, int], room_w: Floats) -> int | None:
    task, length = job.task, len(job.rest_w)
    if not length:
        return 0
    if job.optional or task.only_surplus or length > site.slots:
        return None
    first, last = job.first, job.end - length
    if task.after is not None and not job.begun:
        if task.after not in ends:
            return None
        first = max(first, ends[task.after])
        if task.max_gap_minutes is not None:
            last = min(last, ends[task.after] + job.slots_at_most(task.max_gap_minutes))
    if job.first == 0 and (task.on or (job.begun and not task.interruptible)):
        last = min(last, 0)
    elif task.max_starts is not None and task.starts_done >= task.max_starts:
        return None
    elif task.on:
        first = max(first, job.slots_at_least(task.min_off_minutes))
    starts = np.arange(first, min(last, site.slots - length) + 1)
    starts = starts[job.is_open(starts, length)]
    needed_w = np.maximum(job.rest_w, task.peak_w or 0)
    starts = starts[(sliding_window_view(room_w, length)[starts] >= needed_w).all(axis=1)]
    if not len(starts):
        later = job.stretches(max(first, site.slots), last + length)
        return max((end - length for start, end in later if end - start >= length), default=None)
    if job.due_slot is not None:
        return int(starts[0])
    return int(starts[np.correlate(site.buy, job.rest_w)[starts].argmin()])


def _around_blocked(job: Job, room_w: Floats) -> Ints | None:
    """The first open slots, where there is room in them and they keep its limits on switching."""
    task = job.task
    if not (job.blocked and task.interruptible and job.fits) or job.optional:
        return None
    if task.only_surplus or task.after is not None:
        return None
    slots = job.open_slots(job.first, len(job.rest_w))
    within = slots < job.horizon
    if (room_w[slots[within]] < np.maximum(job.rest_w[within], task.peak_w or 0)).any():
        return None
    spans = np.split(slots, np.flatnonzero(np.diff(slots) > 1) + 1)
    pauses = [int(later[0] - sooner[-1]) - 1 for sooner, later in pairwise(spans)]
    pauses += [int(slots[0])] if task.on and slots[0] else []
    most_off = np.inf if task.max_off_minutes is None else job.slots_at_most(task.max_off_minutes)
    keeps_limits = (
        min(map(len, spans)) >= job.slots_at_least(task.min_on_minutes)
        and all(job.slots_at_least(task.min_off_minutes) <= each <= most_off for each in pauses)
        and (task.max_starts is None or len(spans) <= task.max_starts - task.starts_done)
    )
    return slots if keeps_limits else None
