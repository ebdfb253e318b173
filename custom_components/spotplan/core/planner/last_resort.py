"""A plain schedule that needs no solver, for when none has an answer that passes the checker.

Its batteries stand still. Each zone does as its thermostat would, as far as the line has room, and
each task takes the cheapest unbroken stretch that has room for it.
"""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..arrays import Bools, Floats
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
        start = 0 if job.fixed else _start(site, job, ends, np.where(busy, -1, room_w))
        if start is None or (only_under_way and not job.fixed):
            continue
        ends[task.name] = start + len(job.rest_w)
        task_w[row] = site.laid(job.rest_w, start)
        task_on[row] = site.laid(np.ones(len(job.rest_w)), start)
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
    needed_w = np.maximum(job.rest_w, task.peak_w or 0)
    starts = starts[(sliding_window_view(room_w, length)[starts] >= needed_w).all(axis=1)]
    if not len(starts):
        return last if last >= max(first, site.slots) else None
    if job.due_slot is not None:
        return int(starts[0])
    return int(starts[np.correlate(site.buy, job.rest_w)[starts].argmin()])
