"""Loads: appliances without a programme."""

from __future__ import annotations

from dataclasses import replace

from .....forecast.profile import Curve, Learned, flat, stretched
from ...runs.behaviour import Behaviour
from ...runs.messages import ApplianceRequest, SetProfile
from ...runs.needs import LEAST_MINUTES, MOST_MINUTES
from ...runs.progress import was_watched
from ...runs.state import Run
from .comfort import keep_warm, watch_cut_out


class LoadBehaviour(Behaviour):
    """It has no programme, and is Spotplan's to switch between runs too."""

    has_programme = False

    def accept(self, request: ApplianceRequest) -> ApplianceRequest:
        if isinstance(request, SetProfile):
            raise self.work.refusal("no_profile")
        return request

    def begin(self, run: Run, *, by_hand: bool) -> Curve | None:
        return run.curve

    def lesson(self, run: Run, seconds: float) -> Curve | None:
        return None

    def wanted(self, run: Run | None) -> bool | None:
        return run is not None and run.state == "running"


class TimedBehaviour(LoadBehaviour):
    """It needs a time at one power, so time and energy say the same."""

    def watch_comfort(self) -> None:
        watch_cut_out(self.work)
        keep_warm(self.work)

    def accept(self, request: ApplianceRequest) -> ApplianceRequest:
        return request

    def with_amount(self, run: Run, minutes: float | None, energy_kwh: float | None) -> Run:
        return replace(run, minutes=minutes, energy_kwh=energy_kwh)

    def can_draw(self, run: Run, energy_kwh: float) -> bool:
        power_w = self.usual_curve(run.programme).profile_w[0]
        return LEAST_MINUTES <= energy_kwh * 60_000 / power_w <= MOST_MINUTES

    def _improved(self, learned: Learned, programme: str | None) -> Curve:
        return flat(max(learned.curve.profile_w), self.appliance.curve.minutes)

    def _scaled(self, curve: Curve, scale: float) -> Curve:
        return stretched(curve, curve.minutes * scale)

    def lesson(self, run: Run, seconds: float) -> Curve | None:
        """Only the power is learned: that of the time in which its thermostat let it draw."""
        if not was_watched(progress := run.progress):
            return None
        power_w = round(progress.energy_kwh * 3_600_000 / progress.drawn_seconds)
        return Curve(profile_w=(power_w,), minutes=15, peak_w=progress.peak_w)
