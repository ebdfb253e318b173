"""Checks each zone's power, recomputes its temperatures, and checks that every miss is named."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ...arrays import Floats
from ...plan import Plan
from ...scenario import Scenario, Zone
from .common import SLACK_W, anywhere, is_named

_SLACK_K = 0.005
_UNTOLD_K = 0.05 + _SLACK_K
_SUBSTEPS = 2**14


def zone_faults(scenario: Scenario, plan: Plan) -> Iterator[str]:
    for zone, planned in zip(scenario.zones, plan.zones, strict=True):
        power_w, steps = np.array(planned.power_w), _steps(scenario, zone)
        course_c = _course_c(scenario, zone, _heat_w(zone, power_w, steps))
        first_w = np.concatenate([power_w[step[:1] * len(step)] for step in steps])
        for broken, what in (
            ((power_w < -SLACK_W) | (power_w - zone.max_w > SLACK_W), "has a power that it cannot"),
            (abs(power_w - first_w) > SLACK_W, "changes its power within a step"),
            (abs(course_c - planned.temperature_c) > _SLACK_K, "has another temperature"),
        ):
            yield from anywhere(broken, f"{zone.name} {what}")
        if not is_named(plan, "comfort", zone.name):
            yield from _misses(zone, course_c)


def _misses(zone: Zone, course_c: Floats) -> Iterator[str]:
    outside_k = np.maximum(np.subtract(zone.min_c, course_c), course_c - zone.max_c)
    yield from anywhere(outside_k > _UNTOLD_K, f"{zone.name} leaves its band unreported")
    for what, wanted_c, reached_c in (
        ("mean", zone.mean_c, course_c.mean()),
        ("final", zone.final_c, course_c[-1]),
    ):
        if wanted_c is None:
            continue
        if (reached_c - wanted_c if zone.cooling else wanted_c - reached_c) > _UNTOLD_K:
            yield f"{zone.name} misses its {what} temperature unreported"


def _steps(scenario: Scenario, zone: Zone) -> list[list[int]]:
    local = scenario.start.astimezone(scenario.time_zone)
    first, length = 60 * local.hour + local.minute, zone.step_minutes or scenario.slot_minutes
    slots = groupby(range(scenario.slots), lambda t: (first + t * scenario.slot_minutes) // length)
    return [list(step) for _, step in slots]


def _heat_w(zone: Zone, power_w: Floats, steps: list[list[int]]) -> Floats:
    useful_w = power_w
    if zone.efficient_w is not None:
        given_w = np.broadcast_to(zone.efficient_w, len(power_w)).tolist()
        knee_w = np.repeat(
            [sum(given_w[t] for t in step) / len(step) for step in steps], list(map(len, steps))
        )
        useful_w = np.minimum(power_w, knee_w + (power_w - knee_w) * zone.extra_cop_share)
    return np.asarray(useful_w * zone.cop * (-1 if zone.cooling else 1))


def _course_c(scenario: Scenario, zone: Zone, heat_w: Floats) -> Floats:
    """By the trapezoid rule, in so many substeps that it is as good as exact."""
    air, walls, arriving, made, gain, outside = np.eye(6)
    mass = zone.mass
    to_walls = (air - walls) * (mass.coupling_w_per_k if mass else 0)
    into_air = (arriving if zone.lag_minutes else made) + gain - to_walls
    per_hour = np.zeros((6, 6))
    per_hour[0] = (into_air + (outside - air) * zone.loss_w_per_k) / zone.capacity_kwh_per_k / 1000
    if mass:
        per_hour[1] = to_walls / mass.capacity_kwh_per_k / 1000
    if zone.lag_minutes:
        per_hour[2] = (made - arriving) * 60 / zone.lag_minutes
    half = per_hour * scenario.slot_hours / _SUBSTEPS / 2
    substep = np.linalg.solve(np.eye(6) - half, np.eye(6) + half)
    slot = np.linalg.matrix_power(substep, _SUBSTEPS)[:3]
    given = np.broadcast_arrays(heat_w, zone.gain_w, zone.outside_c or 0.0)
    arriving_w = -zone.initial_heat_w if zone.cooling else zone.initial_heat_w
    state = np.array([zone.initial_c, mass.initial_c if mass else 0, arriving_w])
    kept, course_c = slot[:, :3], []
    for added in np.column_stack(given) @ slot[:, 3:].T:
        state = kept @ state + added
        course_c.append(state[0])
    return np.array(course_c)
