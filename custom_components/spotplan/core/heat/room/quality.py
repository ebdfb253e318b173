"""How good a room's model is, and why."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ..slot_log import SLOTS_PER_DAY
from .history import history_of
from .model import RoomModel, fit_of
from .screening import stuck
from .spec import RoomSpec

_LOOKED_AT_SLOTS = 3 * SLOTS_PER_DAY


@dataclass(frozen=True, kw_only=True)
class ModelQuality:
    """A room is planned on its priors while `learning`, and not at all while `distrusted`.

    | State | Cause |
    |---|---|
    | `learning` | `few_days` of heating; `no_power` or `no_outdoor` temperature to learn from |
    | `distrusted` | `poor_forecasts`, `implausible` parameters, or a `stuck_sensor` |
    """

    state: Literal["learning", "ready", "distrusted"]
    cause: str | None = None
    heating_days: float = 0.0
    rmse_k: float | None = None


def room_quality(spec: RoomSpec, model: RoomModel) -> ModelQuality:
    fit = fit_of(spec, model)
    days, rmse_k = (fit.heating_days, fit.rmse_k) if fit else (0.0, None)
    if model.log.end is None:
        return ModelQuality(state="learning", cause="few_days")
    history = history_of(model.log, model.log.end, _LOOKED_AT_SLOTS)
    flaw = "stuck_sensor" if stuck(history)[-1] else fit and fit.flaw
    if flaw:
        state: Literal["learning", "distrusted"] = (
            "learning" if flaw == "no_power" else "distrusted"
        )
        return ModelQuality(state=state, cause=flaw, heating_days=days, rmse_k=rmse_k)
    if fit and fit.parameters:
        return ModelQuality(state="ready", heating_days=days, rmse_k=rmse_k)
    cause = "few_days"
    if np.isnan(history.outdoor_c).all():
        cause = "no_outdoor"
    elif not history.complete.any() and not np.isnan(history.temperature_c).all():
        cause = "no_power"
    return ModelQuality(state="learning", cause=cause, heating_days=days)
