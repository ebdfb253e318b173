"""Several rooms, or a room and a tank, on one meter."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .spec import RoomSample, demand


@dataclass(frozen=True)
class MeterClaim:
    """One device's rated power, and the share of it that it is thought to draw now."""

    power_w: float
    share: float

    @classmethod
    def of_room(cls, power_w: float, sample: RoomSample) -> MeterClaim:
        share = demand(sample)
        return cls(power_w, 0.5 if share is None else share)


def share_meter(meter_w: float | None, claims: Sequence[MeterClaim]) -> list[float | None]:
    """Each device's part of the meter's power. What nobody claims is shared by the ratings."""
    weights = [claim.power_w * claim.share for claim in claims]
    if not any(weights):
        weights = [claim.power_w for claim in claims]
    if meter_w is None or not any(weights):
        return [None] * len(claims)
    return [meter_w * weight / sum(weights) for weight in weights]
