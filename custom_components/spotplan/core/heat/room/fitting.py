"""Fits a room's parameters to its history, held near their priors.

A thermostat answers sun and cooking with less power while the temperature stays put. Fitted to
forecasts of the temperature alone, that looks like a house ten times as heavy as it is. So the fit
also forecasts the power from the temperature, which errs the other way and by less.
"""

from __future__ import annotations

from dataclasses import fields
from datetime import datetime

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...slots import SLOT_HOURS, slot_start
from ..slot_log import KEPT_SLOTS, SLOTS_PER_DAY, SLOTS_PER_HOUR, filled
from .dynamics import Balance, RoomParameters, heat_w, lagged, priors
from .history import METERED, RATED, RoomHistory, history_of
from .model import RoomFit, RoomModel
from .screening import usable
from .spec import Emitter, RoomSpec

LEAST_DAYS = 7
WORST_RMSE_K = 1.0
# Of the parameters' logarithms, in their order. One that lies three of these out is not believed.
_SPREADS = np.array([0.3, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0])
_FURTHEST = 3.0
_STEPS = 12
_NUDGE = 1e-4
_EVERY_SLOTS = 3 * SLOTS_PER_HOUR
# A forecast needs this much history before it, and no more than this share of gaps in it.
_WARM_UP_SLOTS = SLOTS_PER_DAY // 2
_MOST_GAPS = 0.1
# A day counts as heated if its mean power is this share of the rating.
_HEATED_SHARE = 0.03
# The errors of one forecast hang together: a day of them weighs as this many readings.
_READINGS_A_DAY = 1
_AHEAD = np.arange(1, SLOTS_PER_DAY + 1)[:, None]
_EXPECTED_ERROR_K = 0.03 + 0.04 * _AHEAD * SLOT_HOURS
# Of the heat, over the loss. Part of a lasting error is left in, or nothing would fix the loss.
_EXPECTED_HEAT_ERROR_K = 2.3
_LASTING_SHARE = 0.8


def fit_room(spec: RoomSpec, model: RoomModel, now: datetime) -> RoomFit:
    """Takes some tenths of a second, so call it off the event loop; then see `with_fit`."""
    slots = max(SLOTS_PER_DAY, min(KEPT_SLOTS, model.log.slots))
    history = history_of(model.log, slot_start(now), slots)
    good = usable(history)
    daily_w = np.convolve(
        np.abs(np.nan_to_num(history.power_w)), np.ones(SLOTS_PER_DAY) / SLOTS_PER_DAY, "same"
    )
    days = float((good & (daily_w > _HEATED_SHARE * spec.power_w)).sum() / SLOTS_PER_DAY)
    starts = _starts(good)
    # The newest quarter is the test, and no forecast that is learned from may reach into it.
    unseen = starts[len(starts) * 3 // 4 :]
    seen = starts[starts + SLOTS_PER_DAY <= unseen[0]] if len(unseen) else unseen
    if days < LEAST_DAYS or len(seen) < len(unseen) or not len(seen):
        return RoomFit(at=now, emitter=spec.emitter.value, heating_days=round(days, 1))

    prior = np.log(priors(spec, history).as_row()[0])
    tried = _Forecasts(spec.emitter, history, good, seen).fitted(prior, prior)
    rmse_k = _Forecasts(spec.emitter, history, good, unseen).rmse_k(tried)
    found = _Forecasts(spec.emitter, history, good, starts).fitted(prior, tried)
    flaw = None
    if not rmse_k <= WORST_RMSE_K:
        flaw = "poor_forecasts"
    elif not (np.abs(found - prior) <= _FURTHEST * _SPREADS).all():
        flaw = "implausible"
    if flaw and history.source[good].mean() > (METERED + RATED) / 2:
        # A pump that modulates is "running" all day: the fault is in the power, not in the room.
        flaw = "no_power"
    names = (each.name for each in fields(RoomParameters))
    return RoomFit(
        at=now,
        emitter=spec.emitter.value,
        heating_days=round(days, 1),
        parameters=RoomParameters(**dict(zip(names, np.exp(found).tolist(), strict=True))),
        rmse_k=round(rmse_k, 2),
        flaw=flaw,
    )


def _starts(good: Bools) -> Ints:
    """The slots after which a forecast is begun."""
    starts: Ints = np.arange(_WARM_UP_SLOTS, len(good) - SLOTS_PER_DAY, _EVERY_SLOTS)
    gaps = np.cumsum(~good)
    around: Ints = gaps[starts + SLOTS_PER_DAY] - gaps[starts - _WARM_UP_SLOTS]
    return starts[good[starts] & (around <= _MOST_GAPS * (SLOTS_PER_DAY + _WARM_UP_SLOTS))]


class _Forecasts:
    """A day's forecast from each start, given the power and the weather that really came."""

    def __init__(self, emitter: Emitter, history: RoomHistory, good: Bools, starts: Ints) -> None:
        self._emitter, self._history, self._good, self._starts = emitter, history, good, starts
        ahead = starts + _AHEAD
        self._put_w = filled(heat_w(emitter, history), 0.0)[ahead]
        self._outdoor_c = filled(history.outdoor_c, 0.0)[ahead]
        self._sun_w = np.nan_to_num(history.sun_w)[ahead]
        self._measured_c = np.nan_to_num(history.temperature_c)[ahead]
        self._counted = good[ahead]
        readings = _READINGS_A_DAY * _EVERY_SLOTS / SLOTS_PER_DAY
        self._weight = np.sqrt(readings / SLOTS_PER_DAY) / _EXPECTED_ERROR_K

    def rmse_k(self, logs: Floats) -> float:
        balance = Balance(np.exp(logs[None]), self._emitter, self._history, self._good)
        return float(np.sqrt((self._errors_k(balance) ** 2).sum() / self._counted.sum()))

    def fitted(self, prior: Floats, logs: Floats) -> Floats:
        """Damped Gauss-Newton steps on the parameters' logarithms."""
        nudges = np.vstack([np.zeros(len(logs)), _NUDGE * np.eye(len(logs))])
        damping = 1.0
        misses = self._misses(logs + nudges, prior)
        for _ in range(_STEPS):
            slopes = (misses[1:] - misses[0]) / _NUDGE
            curvature = np.einsum("in,jn->ij", slopes, slopes) + damping * np.eye(len(logs))
            step = np.clip(np.linalg.solve(curvature, -(slopes * misses[0]).sum(axis=1)), -1, 1)
            after = self._misses(logs + step + nudges, prior)
            gain = float((misses[0] ** 2).sum() - (after[0] ** 2).sum())
            if gain > 0:
                logs, misses, damping = logs + step, after, damping / 3
            else:
                damping *= 10
            if abs(gain) < 0.02:
                break
        return logs

    def _misses(self, logs: Floats, prior: Floats) -> Floats:
        rows = np.exp(logs)
        balance = Balance(rows, self._emitter, self._history, self._good)
        forecasts = (self._errors_k(balance) * self._weight).reshape(len(rows), -1)
        heat = self._heat_errors_k(rows, balance) * rows[:, :1] / np.exp(prior[0])
        return np.hstack([forecasts, heat / _EXPECTED_HEAT_ERROR_K, (logs - prior) / _SPREADS])

    def _errors_k(self, balance: Balance) -> Floats:
        starts, room_c = self._starts, self._history.temperature_c[self._starts]
        free_c = self._outdoor_c[:, None] + balance.gains_k(starts, self._sun_w)
        course = balance.course_c(starts, room_c, self._put_w, free_c)
        return np.asarray((course.transpose(1, 0, 2) - self._measured_c) * self._counted)

    def _heat_errors_k(self, rows: Floats, balance: Balance) -> Floats:
        """The heat that the measured course would have taken, less what was put in."""
        emitted_k = balance.unexplained_k - _LASTING_SHARE * balance.bias_k
        put_k = emitted_k + rows[:, 4:5] * np.diff(emitted_k, prepend=0.0) / SLOT_HOURS
        # Two lags of an hour take out the thermostat's cycles and the sensor's steps.
        return lagged(lagged(put_k * self._good, 1.0), 1.0)[:, self._starts]
