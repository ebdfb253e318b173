"""What a home pays: for energy, for its batteries' wear, and for its peak."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..scenario import BatterySettings, Peak
from ..slots import SLOT_HOURS
from .amounts import Amount, by_sign


def energy_cost(
    grid_w: Amount, import_price: Amount, export_price: Amount, hours: float = SLOT_HOURS
) -> Amount:
    """What the meter's flow costs in that time; + is import."""
    return by_sign(grid_w, import_price, export_price) * grid_w * hours / 1000


def slot_cost(
    grid_w: Amount,
    import_price: Amount,
    export_price: Amount,
    batteries: Sequence[BatterySettings],
    powers_w: Iterable[Amount],
    hours: float = SLOT_HOURS,
) -> Amount:
    """The energy's cost, and the wear of the batteries that discharge."""
    cost = energy_cost(grid_w, import_price, export_price, hours)
    for battery, power_w in zip(batteries, powers_w, strict=True):
        cost -= by_sign(power_w, 0.0, battery.wear_per_kwh) * power_w * hours / 1000
    return cost


def step_of(peak: Peak, billed_w: float, slack_w: float) -> int:
    """The step that a billed peak is in, if it may pass a top by `slack_w`. The last has no top."""
    tops_w = [step.up_to_w for step in peak.steps[:-1]]
    return sum(top_w is not None and billed_w > top_w + slack_w for top_w in tops_w)


def capacity_charge(peak: Peak, billed_w: float, slack_w: float) -> float:
    """A month's charge for that billed peak."""
    stepped = peak.steps[step_of(peak, billed_w, slack_w)].price if peak.steps else 0
    return stepped + peak.price_per_kw * billed_w / 1000
