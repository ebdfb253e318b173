"""Names what a schedule misses, with numbers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats
from ..plan import Shortfall, ShortfallKind
from .mip.jobs import Job
from .mip.site import Schedule, Site, may_charge_from_grid
from .mip.targets import aims_of
from .zones.shortfalls import comfort_shortfalls

_NOISE_KWH = 0.001
_NOISE_W = 0.5


def shortfalls_of(site: Site, schedule: Schedule) -> tuple[Shortfall, ...]:
    grid_w = site.grid_w(schedule)
    return (
        *_over_limit(site, "import_limit", "Import", grid_w, site.import_limit_w),
        *_over_limit(site, "export_limit", "Export", -grid_w, site.export_limit_w),
        *comfort_shortfalls(site, schedule),
        *_tasks(site, schedule),
        *_final_levels(site, schedule),
        *_target_levels(site, schedule),
    )


def _over_limit(
    site: Site, kind: ShortfallKind, word: str, flow_w: Floats, limit_w: Floats | float
) -> Iterator[Shortfall]:
    excess_w = flow_w - limit_w
    over = np.flatnonzero(excess_w > _NOISE_W)
    if len(over):
        worst = int(excess_w.argmax())
        message = (
            f"{word} is above the limit of {flow_w[worst] - excess_w[worst]:.0f} W for "
            f"{len(over) * site.scenario.slot_minutes} min, "
            f"and reaches {flow_w[worst]:.0f} W at {site.local_times[worst]:%H:%M}"
        )
        amount = round(float(excess_w[worst]), 1)
        yield Shortfall(kind=kind, name="grid", message=message, amount=amount, unit="W")


def _tasks(site: Site, schedule: Schedule) -> Iterator[Shortfall]:
    ran = schedule.task_on.any(axis=1) | (schedule.put_off_kwh > 0)
    absent = {
        job.task.name
        for job, has_run in zip(site.jobs, ran, strict=True)
        if not has_run and not job.begun and len(job.rest_w)
    }
    for row, job in enumerate(site.jobs):
        if job.optional:
            continue
        name, given_kwh = job.task.name, job.kwh(schedule.task_w[row].sum())
        missed_kwh = float(job.rest_kwh - given_kwh - schedule.put_off_kwh[row])
        if missed_kwh > min(_NOISE_KWH, job.rest_kwh / 2 + 1e-9):
            message = f"{name} {_what_is_missing(site, job, missed_kwh, absent)}"
            amount, unit = round(missed_kwh, 3), "kWh"
        elif late := _out_of_rhythm(job, schedule.task_on[row]):
            message, amount, unit = f"{name} {late[0]}", late[1], "min"
        else:
            continue
        yield Shortfall(kind="task", name=name, message=message, amount=amount, unit=unit)


def _what_is_missing(site: Site, job: Job, missed_kwh: float, absent: set[str]) -> str:
    task, minutes = job.task, job.slot_minutes
    too_short = f"needs {len(job.rest_w) * minutes} min, its window has {job.room * minutes}"
    if job.blocked:
        too_short += f"{'' if task.interruptible else ' in a row'} outside its quiet hours"
    beyond_kwh = job.kwh(job.rest_w[job.room :].sum())
    if not job.fits and (not task.interruptible or missed_kwh <= beyond_kwh + _NOISE_KWH):
        return too_short
    if task.after in absent and not job.begun:
        return f"cannot run its {job.rest_kwh:.2f} kWh, because {task.after} does not run before it"
    line_w = site.import_limit_w.max()
    lowest_w = site.import_limit_w[job.slots.start : job.slots.stop].min(initial=line_w)
    limits = {
        f"the line limit of {line_w:.0f} W": line_w < np.inf,
        f"the time in which import is limited to {lowest_w:.0f} W": lowest_w < line_w,
        f"its group {task.group}": task.group is not None,
        f"its place after {task.after}": task.after is not None,
        "its quiet hours": bool(job.blocked),
        "the solar surplus": task.only_surplus,
        "its limits on starts and pauses": task.max_starts is not None
        or bool(task.min_on_minutes or task.min_off_minutes or task.max_off_minutes),
    }
    named = " and ".join(text for text, applies in limits.items() if applies) or "the other tasks"
    misses = f"misses {missed_kwh:.2f} of its {job.rest_kwh:.2f} kWh: no more fits, given {named}"
    return misses if job.fits else f"{too_short}, and {misses}"


def _out_of_rhythm(job: Job, on: Floats) -> tuple[str, float] | None:
    """A minimum on time or a longest pause that began before the plan, and is not kept."""
    if cut := int((on[: job.owed_slots] == 0).sum()) * job.slot_minutes:
        return f"stops {cut} min short of its minimum on time", cut
    if (due := job.due_slot) is not None and due < job.slots.stop:
        start = int(on.argmax()) if on.any() else job.slots.stop
        if (late := (start - due) * job.slot_minutes) > 0:
            return f"pauses {late} min longer than it should", late
    return None


def _final_levels(site: Site, schedule: Schedule) -> Iterator[Shortfall]:
    for battery, power_w in zip(site.scenario.batteries, schedule.battery_w, strict=True):
        level_kwh = float(site.levels_kwh(battery, power_w)[-1])
        if (short_kwh := (battery.final_kwh or 0) - level_kwh) > _NOISE_KWH:
            yield Shortfall(
                kind="final_level",
                name=battery.name,
                message=f"{battery.name} ends at {level_kwh:.2f} kWh, "
                f"short of its final level of {battery.final_kwh:.2f} kWh",
                amount=round(short_kwh, 3),
                unit="kWh",
            )


def _target_levels(site: Site, schedule: Schedule) -> Iterator[Shortfall]:
    for battery, power_w in zip(site.scenario.batteries, schedule.battery_w, strict=True):
        for aim in aims_of(site, battery):
            target, level_kwh = aim.target, aim.reached_kwh(site.levels_kwh(battery, power_w))
            if (short_kwh := target.kwh - level_kwh) <= _NOISE_KWH:
                continue
            cause = "" if may_charge_from_grid(battery) else ": it may not charge from the grid"
            if target.kwh > battery.top_kwh:
                cause = f": its highest level is {battery.top_kwh:.2f} kWh"
            yield Shortfall(
                kind="target_level",
                name=battery.name,
                message=f"{battery.name} reaches {level_kwh:.2f} kWh by "
                f"{target.at.astimezone(site.scenario.time_zone):%Y-%m-%d %H:%M}, "
                f"short of its target of {target.kwh:.2f} kWh{cause}",
                amount=round(short_kwh, 3),
                unit="kWh",
            )
