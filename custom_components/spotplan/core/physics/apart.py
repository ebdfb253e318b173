"""What becomes of several batteries' orders, as the controller keeps them from trading."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..scenario import FORCED, Battery, Mode
from .battery import AUTO, Setpoint, battery_powers_w, most_charge_w, most_discharge_w

# A forced mode that moves less is over as soon as it begins.
_MOVING_W = 1.0


def takes_orders(battery: Battery) -> bool:
    """While its override lasts: one that a fault has caused cannot be departed from."""
    return battery.override is None or battery.override.cause in ("person", "full", "empty")


def kept_apart(
    batteries: Sequence[Battery],
    levels_kwh: Sequence[float],
    net_w: float,
    orders: Sequence[Setpoint],
    hours: float,
    *,
    overridden: Sequence[bool],
) -> tuple[list[Battery], list[Setpoint]]:
    """The batteries, without the power to go against a forced one, and the orders that they get.

    An override leads before the plan, and otherwise the first battery does. A forced mode is
    given up where a battery that cannot be stopped would go against it.
    """
    given, indices = list(orders), range(len(batteries))
    for leader in sorted(indices, key=lambda i: not overridden[i]) if len(batteries) > 1 else ():
        if not (sign := _direction(batteries[leader], levels_kwh[leader], given[leader], hours)):
            continue
        bound, changed, loose = list(batteries), list(given), []
        for i in indices:
            order = _yielding(batteries[i], given[i], sign)
            if order is None or (i != leader and overridden[i] and not takes_orders(batteries[i])):
                loose.append(i)
            else:
                changed[i] = order
                bound[i] = (
                    replace(bound[i], discharge_w=0) if sign > 0 else replace(bound[i], charge_w=0)
                )
        powers_w = battery_powers_w(bound, levels_kwh, net_w, changed, hours) if loose else []
        if all(powers_w[i] * sign > -_MOVING_W for i in loose):
            return bound, changed
        given[leader] = _yielding(batteries[leader], AUTO, -sign) or _resting(batteries[leader])
    return list(batteries), given


def _direction(battery: Battery, level_kwh: float, order: Setpoint, hours: float) -> int:
    """1 for a forced charge that has something to do, -1 for such a discharge, and else 0."""
    if order.mode not in FORCED or order.power_w < _MOVING_W:
        return 0
    if order.mode is Mode.CHARGE:
        up_to_kwh = battery.top_kwh if order.stop_kwh is None else order.stop_kwh
        return int(most_charge_w(battery, level_kwh, up_to_kwh, hours) >= _MOVING_W)
    return -int(most_discharge_w(battery, level_kwh, order.stop_kwh or 0.0, hours) >= _MOVING_W)


def _yielding(battery: Battery, order: Setpoint, sign: int) -> Setpoint | None:
    """The nearest order that cannot go against that direction: at worst, forced at no power."""
    if sign > 0:
        safe = [Mode.HOLD, Mode.CHARGE]
    else:
        safe = [Mode.NO_CHARGE, *([] if battery.hold_stores_solar else [Mode.HOLD]), Mode.DISCHARGE]
    if order.mode in safe:
        return order
    return next((Setpoint(mode) for mode in safe if mode in battery.modes), None)


def _resting(battery: Battery) -> Setpoint:
    return next(Setpoint(mode) for mode in (Mode.AUTO, *battery.modes) if mode in battery.modes)
