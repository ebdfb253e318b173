"""A room's heat balance: the air, the mass behind it, and the lag of what heats it.

    dE/dt = (COP x P - E) / lag
    C dT/dt = E + H (outdoor - T) + K (M - T) + gains
    dM/dt = (T - M) / tau

E and M are filters of measured series, so they are worked out from the log and never stored.
"""

from __future__ import annotations

from dataclasses import astuple, dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...slots import SLOT_HOURS
from ..slot_log import SLOTS_PER_DAY, filled
from .history import RoomHistory
from .spec import Emitter, RoomSpec

# The gains follow the heat that the model cannot explain with this time constant.
_BIAS_HOURS = 24.0
# Until it has seen about this long, it trusts the model more than the unexplained heat.
_BIAS_DOUBT_HOURS = 4.0
# A daily pattern is believed by half once it has been seen for this long.
_DAILY_DOUBT_DAYS = 2.0
# Heating is sized to keep a room about this much warmer than outdoors.
_SIZED_FOR_K = 45.0
# Below this mean difference from outdoors, the mean heat says little of the loss.
_LEAST_DIFFERENCE_K = 3.0


@dataclass(frozen=True, kw_only=True)
class RoomParameters:
    """All but the first are relative to the loss, so that a room and a house share their priors."""

    loss_w_per_k: float
    air_hours: float = 10.0
    coupling: float = 6.0
    mass_hours: float = 8.0
    lag_hours: float = 0.3
    # How much warmer a kW of solar power keeps it, and how much people and appliances do.
    sun_k_per_kw: float = 2.0
    gain_k: float = 2.5

    def as_row(self) -> Floats:
        return np.array([astuple(self)])


def cop(emitter: Emitter, outdoor_c: Floats, cooling: Bools | bool = False) -> Floats:
    """A wrong scale only rescales the other parameters, so no heat meter is needed."""
    heating = 3.3 * np.exp(0.03 * (np.clip(outdoor_c, -25, 15) - 2))
    chilling = 3.5 * np.exp(0.03 * (30 - np.clip(outdoor_c, 20, 45)))
    return np.where(cooling, chilling, heating if emitter.is_heat_pump else 1.0)


def heat_w(emitter: Emitter, history: RoomHistory) -> Floats:
    return history.power_w * cop(emitter, filled(history.outdoor_c, 5.0), history.power_w < 0)


def priors(spec: RoomSpec, history: RoomHistory) -> RoomParameters:
    """By the kind of heating. The loss is from the mean heat, or at first from the rating."""
    rated_w = spec.power_w * float(cop(spec.emitter, np.array(-10.0)))
    prior = RoomParameters(loss_w_per_k=rated_w / _SIZED_FOR_K)
    loss = prior.loss_w_per_k
    if (known := history.complete).any():
        free_k = prior.gain_k + prior.sun_k_per_kw * np.nan_to_num(history.sun_w) / 1000
        lift_k = float((history.temperature_c - history.outdoor_c - free_k)[known].mean())
        measured = float(heat_w(spec.emitter, history)[known].mean()) / (lift_k or 1.0)
        if abs(lift_k) >= _LEAST_DIFFERENCE_K and measured > loss / 20:
            weight = known.sum() / (known.sum() + SLOTS_PER_DAY / 4)
            loss = float(loss ** (1 - weight) * measured**weight)
    return RoomParameters(loss_w_per_k=loss, lag_hours=3.0 if spec.emitter.is_slow else 0.3)


class Balance:
    """What no sensor shows, after each slot of a history: a row for each set of parameters."""

    def __init__(self, rows: Floats, emitter: Emitter, history: RoomHistory, good: Bools) -> None:
        self._parameters = rows.T[:, :, None]
        loss, air_hours, coupling, mass_hours, lag_hours, sun, gain_k = self._parameters
        room_c = filled(history.temperature_c, 20.0)
        sunshine_k = sun * np.nan_to_num(history.sun_w) / 1000
        lift_k = room_c - filled(history.outdoor_c, 5.0) - gain_k - sunshine_k
        put_w = _completed_w(heat_w(emitter, history), loss * lift_k, history.complete)
        at_first_w = put_w[:, :SLOTS_PER_DAY].mean(axis=1, keepdims=True)
        self.emitted_w = lagged(put_w, lag_hours, at_first_w)
        self.mass_c = lagged(room_c[None], mass_hours, room_c[0])
        rise_k = np.diff(room_c, prepend=room_c[0]) / SLOT_HOURS
        needed_k = air_hours * rise_k + lift_k + coupling * (room_c - self.mass_c)
        # The heat that the model cannot explain, over the loss: a part that comes every day at
        # the same time, and the rest, of which the last day's mean is expected to go on.
        surplus_k = needed_k - self.emitted_w / loss
        self._daily_k = _daily(surplus_k, good)
        self.unexplained_k = surplus_k - self._daily_k[:, np.arange(len(good)) % SLOTS_PER_DAY]
        seen = lagged(good[None].astype(float), _BIAS_HOURS)
        doubt = _BIAS_DOUBT_HOURS / _BIAS_HOURS * (1 - seen)
        self.bias_k = lagged(self.unexplained_k * good, _BIAS_HOURS) / (seen + doubt)

    def gains_k(self, starts: Ints, sun_w: Floats) -> Floats:
        """In the slots after each start, as [slot, parameters, start]; `sun_w` is [slot, start]."""
        *_, sun, gain_k = self._parameters
        times = (starts + np.arange(1, len(sun_w) + 1)[:, None]) % SLOTS_PER_DAY
        usual_k = self._daily_k[:, times].transpose(1, 0, 2)
        return np.asarray(gain_k + self.bias_k[:, starts] + usual_k + sun * sun_w[:, None] / 1000)

    def course_c(self, starts: Ints, room_c: Floats, put_w: Floats, free_c: Floats) -> Floats:
        """The room after each slot. `free_c` is the outdoor temperature with the gains."""
        loss, air_hours, coupling, mass_hours, lag_hours, *_ = self._parameters
        emitted_w, mass_c = self.emitted_w[:, starts], self.mass_c[:, starts]
        to_heat = -np.expm1(-SLOT_HOURS / lag_hours)
        to_air = -np.expm1(-SLOT_HOURS * (1 + coupling) / air_hours)
        to_mass = -np.expm1(-SLOT_HOURS / mass_hours)
        course = np.empty((len(put_w), len(loss), put_w.shape[1]))
        for slot in range(len(put_w)):
            emitted_w = emitted_w + to_heat * (put_w[slot] - emitted_w)
            settles_c = (free_c[slot] + emitted_w / loss + coupling * mass_c) / (1 + coupling)
            course[slot] = room_c = room_c + to_air * (settles_c - room_c)
            mass_c = mass_c + to_mass * (room_c - mass_c)
        return course


def _completed_w(put_w: Floats, steady_w: Floats, measured: Bools) -> Floats:
    """Where the heat was not measured, the thermostat will have met the steady need on average.

    A guess from the setpoint tells only when it did so.
    """
    guessed = ~measured & ~np.isnan(put_w)
    if guessed_w := put_w[guessed].sum():
        scale = (steady_w[:, guessed].sum(axis=1, keepdims=True) / guessed_w).clip(0, 2)
        put_w = np.where(guessed, scale * put_w, put_w)
    return np.where(np.isnan(put_w), np.maximum(0.0, steady_w), put_w)


def _daily(series: Floats, good: Bools) -> Floats:
    """The waves of a day, a half and a third in each row, per slot of the day."""
    angles = np.outer([1, 2, 3], np.arange(SLOTS_PER_DAY)) * 2 * np.pi / SLOTS_PER_DAY
    waves = np.vstack([np.sin(angles), np.cos(angles)])
    seen = waves[:, np.arange(len(good)) % SLOTS_PER_DAY] * good
    centred = series - (series * good).sum(axis=1, keepdims=True) / max(1, good.sum())
    slots = good.sum() + _DAILY_DOUBT_DAYS * SLOTS_PER_DAY
    return np.asarray(np.einsum("pn,wn->pw", centred, seen) * 2 / slots @ waves)


def lagged(series: Floats, hours: Floats | float, before: Floats | float = 0.0) -> Floats:
    """A first-order lag of each row, as a convolution: a loop over four weeks is slow."""
    slots = series.shape[1]
    kernel = -np.expm1(-SLOT_HOURS / hours) * np.exp(-SLOT_HOURS / hours * np.arange(slots))
    size = 1 << (2 * slots).bit_length()
    product = np.fft.rfft(series - before, size) * np.fft.rfft(kernel, size)
    return before + np.fft.irfft(product, size)[:, :slots]
