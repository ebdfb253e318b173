"""A recipe says, as data, which calls put an inverter into each mode."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from homeassistant.const import STATE_OFF, STATE_ON
from mashumaro.config import BaseConfig

from ....core.scenario import Mode

# Values that are filled in when a call is made.
POWER = "$power"
MINUS_POWER = "$-power"
# A limit as the user had set it; the top of its range if that was the bottom.
SAVED = "$saved"
# The device of the battery's level sensor.
DEVICE = "$device"


class Strict:
    """Makes an unknown key in a data file an error."""

    class Config(BaseConfig):
        forbid_extra_keys = True


@dataclass(frozen=True, kw_only=True)
class Call(Strict):
    """Sets an entity to a value, presses a button, or performs an action with data."""

    set: str | None = None
    to: Any = None
    press: str | None = None
    action: str | None = None
    data: Mapping[str, Any] = field(default_factory=dict)
    # Set again, though unchanged, to keep the command from expiring.
    renew: bool = False
    # Left out when coming from this mode, where it would pass through self-consumption.
    not_after: Mode | None = None


@dataclass(frozen=True, kw_only=True)
class Recipe(Strict):
    """Calls name entities by their roles."""

    modes: Mapping[Mode, tuple[Call, ...]]
    # Before each mode's calls, and written only where it differs.
    setup: tuple[Call, ...] = ()
    # To give control back: these calls, then the user's own settings, in this order.
    release: tuple[Call, ...] = ()
    restore: tuple[str, ...] = ()
    # Roles that are unavailable until `setup` has run, and roles that it can do without.
    gated: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()

    @property
    def calls(self) -> tuple[Call, ...]:
        return (*self.setup, *self.release, *chain(*self.modes.values()))

    @property
    def roles(self) -> set[str]:
        return {role for call in self.calls if (role := call.set or call.press)}

    @property
    def uses_device(self) -> bool:
        return any(DEVICE in call.data.values() for call in self.calls)


def signed_power(*, charge_positive: bool, has_switch: bool) -> Recipe:
    """Without a switch that hands control back, zero is taken to do so."""
    plus, minus = (POWER, MINUS_POWER) if charge_positive else (MINUS_POWER, POWER)
    take = (Call(set="switch", to=STATE_ON),) if has_switch else ()

    def at(power: object) -> tuple[Call, ...]:
        return (Call(set="number", to=power, renew=True), *take)

    modes = {Mode.AUTO: at(0), Mode.CHARGE: at(plus), Mode.DISCHARGE: at(minus)}
    if not has_switch:
        return Recipe(modes=modes, restore=("number",))
    modes |= {Mode.AUTO: (Call(set="switch", to=STATE_OFF),), Mode.HOLD: at(0)}
    return Recipe(modes=modes, restore=("switch", "number"))


def mode_select(options: Mapping[Mode, str], numbers: Mapping[Mode, str]) -> Recipe:
    """`numbers` has the role of the power for each forced mode that has one."""
    return Recipe(
        modes={
            mode: (
                *([Call(set=numbers[mode], to=POWER)] if mode in numbers else []),
                Call(set="select", to=option, renew=True),
            )
            for mode, option in options.items()
        },
        restore=("select", *numbers.values()),
    )
