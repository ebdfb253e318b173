"""The export limit as a kind of device, of which a home has none or one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..api import Context, DeviceKind, Lifecycle, Outcome, PlanPart
from .model import ExportCommand, ExportLimit, ExportLimitState
from .stepping import step


def _step(
    limits: Sequence[ExportLimit],
    states: Mapping[str, ExportLimitState],
    readings: Mapping[str, None],
    context: Context,
    requests: Mapping[str, Lifecycle],
) -> Outcome[Mapping[str, ExportLimitState], ExportCommand]:
    for limit in limits:
        outcome = step(limit, states[limit.id], context, requests.get(limit.id))
        return Outcome({limit.id: outcome.state}, outcome.commands, wake_at=outcome.wake_at)
    return Outcome(states)


KIND = DeviceKind(
    state_type=ExportLimitState,
    step=_step,
    to_plan=lambda limits, *_: PlanPart(curtail_pv=bool(limits)),
    release=ExportCommand(None),
    has_control_switch=False,
)
