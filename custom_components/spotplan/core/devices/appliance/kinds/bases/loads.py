"""Loads: appliances without a programme."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime

from .....forecast.profile import Curve, Learned, flat, stretched
from ...runs import boost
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

    can_boost = True

    def watch_needs(self) -> None:
        if run := self.work.state.boost:
            boost.end_if_over(self.work, run)
        boost.settle_boost(self.work)

    def watch_comfort(self) -> None:
        watch_cut_out(self.work)
        boost.settle_boost(self.work)
        keep_warm(self.work)

    def seconds_left(self, run: Run, when: datetime) -> float:
        if run.origin == "boost":
            return (run.latest_end - when).total_seconds()
        left = super().seconds_left(run, when) - run.boosted_seconds
        if other := self.work.state.boost:
            left -= boost.displaced_seconds(self.work, run, left, other, other.latest_end)
        return left

    def is_due(self, run: Run) -> bool:
        return not self.work.state.boost and super().is_due(run)

    def end_if_over(self, run: Run) -> bool:
        """A boost may yet be ended early, and leave time for the other runs."""
        waits = self.work.state.boost and (run.origin == "boost" or self.work.now < run.latest_end)
        return not waits and super().end_if_over(run)

    def switched_off(self, run: Run) -> None:
        if run.origin == "boost":
            boost.end_boost(self.work, "switched_off")
        else:
            super().switched_off(run)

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
