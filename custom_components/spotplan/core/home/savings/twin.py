"""A twin of the real home that is run another way, and how far the two have drifted apart.

Only differences are kept. So a slot that was not measured can be left out, and whatever the
battery model gets wrong about the real battery is wrong in both homes alike.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from ...physics.battery import AUTO, Setpoint, battery_powers_w, stored_kwh
from ...physics.bill import slot_cost
from ...scenario import Battery, Mode
from ..metering.records import SlotRecord


@dataclass(frozen=True, kw_only=True)
class Entry:
    """A slot of which everything that the comparison needs was measured."""

    start: datetime
    import_price: float
    export_price: float
    grid_w: float
    # By device id; the levels are those after the slot.
    battery_w: Mapping[str, float] = field(default_factory=dict)
    level_kwh: Mapping[str, float] = field(default_factory=dict)
    appliance_w: Mapping[str, float] = field(default_factory=dict)
    # Whether any battery was told to leave self-consumption.
    steered: bool = False
    # What the twin draws more, because its runs start at other times.
    moved_w: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Twin:
    extra_cost: float = 0.0
    # By battery id.
    extra_kwh: Mapping[str, float] = field(default_factory=dict)

    def dearer_by(self, stored_price: float) -> float:
        return self.extra_cost - stored_price * sum(self.extra_kwh.values())


def entry_of(slot: SlotRecord, batteries: Mapping[str, Battery]) -> Entry | None:
    if slot.grid_w is None or slot.import_price is None or slot.export_price is None:
        return None
    if any(each not in slot.battery_w or each not in slot.level_kwh for each in batteries):
        return None
    return Entry(
        start=slot.start,
        import_price=slot.import_price,
        export_price=slot.export_price,
        grid_w=slot.grid_w,
        battery_w={each: slot.battery_w[each] for each in batteries},
        level_kwh={each: slot.level_kwh[each] for each in batteries},
        appliance_w=slot.appliance_w,
        steered=slot.steered or any(mode != Mode.AUTO for mode in slot.mode.values()),
    )


def after_slot(
    twin: Twin,
    entry: Entry,
    batteries: Mapping[str, Battery],
    orders: Sequence[Setpoint] | None = None,
) -> Twin:
    """The twin after that slot, with its batteries under `orders`, or on self-consumption."""
    # A battery that came after the slot had no part in it.
    ids = [each for each in batteries if each in entry.battery_w]
    models = [batteries[each] for each in ids]
    real_w = [entry.battery_w[each] for each in ids]
    real_kwh = [
        entry.level_kwh[each] - stored_kwh(model, power_w)
        for each, model, power_w in zip(ids, models, real_w, strict=True)
    ]
    twin_kwh = [
        kwh + twin.extra_kwh.get(each, 0.0) for each, kwh in zip(ids, real_kwh, strict=True)
    ]
    net_w = entry.grid_w - sum(real_w)

    twin_w = battery_powers_w(models, twin_kwh, net_w + entry.moved_w, orders)
    if not entry.steered and all(order == AUTO for order in orders or ()):
        modelled_w = battery_powers_w(models, real_kwh, net_w)
        twin_w = [
            real + (own - modelled)
            for real, own, modelled in zip(real_w, twin_w, modelled_w, strict=True)
        ]

    prices = entry.import_price, entry.export_price
    twin_cost = slot_cost(net_w + entry.moved_w + sum(twin_w), *prices, models, twin_w)
    real_cost = slot_cost(net_w + sum(real_w), *prices, models, real_w)
    return Twin(
        extra_cost=twin.extra_cost + (twin_cost - real_cost),
        extra_kwh={
            **twin.extra_kwh,
            **{
                each: twin.extra_kwh.get(each, 0.0)
                + (stored_kwh(model, own) - stored_kwh(model, real))
                for each, model, own, real in zip(ids, models, twin_w, real_w, strict=True)
            },
        },
    )
