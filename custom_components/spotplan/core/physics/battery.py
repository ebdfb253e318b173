"""What batteries do in one slot under a mode: in the policy, the backtest and the ledger alike."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..scenario import FORCED, Battery, Mode
from ..slots import SLOT_HOURS


class Setpoint(NamedTuple):
    mode: Mode = Mode.AUTO
    power_w: float = 0.0
    # A forced mode ends at this level: `charge` in `hold`, and `discharge` in `auto`.
    stop_kwh: float | None = None


AUTO = Setpoint()


def stored_kwh(battery: Battery, power_w: float, hours: float = SLOT_HOURS) -> float:
    """The change of level under that AC power; + is charge."""
    factor = battery.charge_efficiency if power_w > 0 else 1 / battery.discharge_efficiency
    return power_w * factor * hours / 1000


def most_charge_w(battery: Battery, level_kwh: float, up_to_kwh: float, hours: float) -> float:
    room_kwh = min(up_to_kwh, battery.top_kwh) - level_kwh
    return max(0.0, min(battery.charge_w, room_kwh * 1000 / hours / battery.charge_efficiency))


def most_discharge_w(battery: Battery, level_kwh: float, down_to_kwh: float, hours: float) -> float:
    spare_kwh = level_kwh - max(down_to_kwh, battery.min_kwh)
    spare_w = spare_kwh * 1000 / hours * battery.discharge_efficiency
    return max(0.0, min(battery.discharge_w, spare_w))


def battery_powers_w(
    batteries: Sequence[Battery],
    levels_kwh: Sequence[float],
    net_w: float,
    orders: Sequence[Setpoint] | None = None,
    hours: float = SLOT_HOURS,
) -> list[float]:
    """Each battery's mean AC power, where the house draws `net_w` after its solar.

    Without orders this is the unplanned home: self-consumption, one battery after the other.
    """
    orders = orders or [AUTO] * len(batteries)
    powers_w = [0.0] * len(batteries)
    # A battery that follows the meter sees the forced ones in it.
    for i in sorted(range(len(batteries)), key=lambda i: orders[i].mode not in FORCED):
        powers_w[i] = _power_w(batteries[i], levels_kwh[i], net_w, orders[i], hours)
        net_w += powers_w[i]
    return powers_w


def slot_cost(
    grid_w: float,
    import_price: float,
    export_price: float,
    batteries: Sequence[Battery],
    powers_w: Sequence[float],
) -> float:
    """The bill and the wear of one 15-minute slot."""
    bill = grid_w * (import_price if grid_w > 0 else export_price)
    wear = sum(
        battery.wear_per_kwh * max(-power_w, 0.0)
        for battery, power_w in zip(batteries, powers_w, strict=True)
    )
    return (bill + wear) * SLOT_HOURS / 1000


def _power_w(
    battery: Battery, level_kwh: float, net_w: float, order: Setpoint, hours: float
) -> float:
    mode, forced_w, stop_kwh = order
    if net_w > 0:
        own_w = -min(net_w, most_discharge_w(battery, level_kwh, 0.0, hours))
    else:
        own_w = min(-net_w, most_charge_w(battery, level_kwh, battery.top_kwh, hours))
    if mode is Mode.AUTO:
        return own_w
    if mode is Mode.HOLD:
        return max(own_w, 0.0)
    if mode is Mode.NO_CHARGE:
        return min(own_w, 0.0)

    if mode is Mode.CHARGE:
        up_to_kwh = battery.top_kwh if stop_kwh is None else stop_kwh
        forced_w = min(forced_w, battery.charge_w)
        mean_w = min(forced_w, most_charge_w(battery, level_kwh, up_to_kwh, hours))
        rest = 1 - mean_w / forced_w if forced_w else 1.0
        most_w = most_charge_w(battery, level_kwh, battery.top_kwh, hours)
        return min(mean_w + rest * max(own_w, 0.0), most_w)
    forced_w = min(forced_w, battery.discharge_w)
    mean_w = min(forced_w, most_discharge_w(battery, level_kwh, stop_kwh or 0.0, hours))
    rest = 1 - mean_w / forced_w if forced_w else 1.0
    return max(rest * own_w - mean_w, -most_discharge_w(battery, level_kwh, 0.0, hours))
