"""A recipe says, as data, which calls put an inverter into each mode."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain

from homeassistant.const import STATE_OFF, STATE_ON

from ....common.presets import PresetCall, Strict
from ....core.scenario import Mode

# Values that are filled in when a call is made.
POWER = "$power"
MINUS_POWER = "$-power"
# What the inverter must give on its AC side for the battery to have that power beside the solar.
OUTPUT = "$output"
MINUS_OUTPUT = "$-output"
# The battery's limits.
MOST_CHARGE = "$charge_w"
MINUS_MOST_DISCHARGE = "$-discharge_w"
# The reserve and the highest level, in whole percent and within the inverter's own bounds.
RESERVE = "$reserve"
HIGHEST = "$highest"
# A limit as the user had set it; the top of its range if that was the bottom.
SAVED = "$saved"
# The device and the config entry of the battery's level sensor.
DEVICE = "$device"
ENTRY = "$entry"


@dataclass(frozen=True, kw_only=True)
class Call(PresetCall):
    """Sets an entity to a value, presses a button, or performs an action with data."""

    press: str | None = None
    # Set again, though unchanged, to keep the command from expiring.
    renew: bool = False
    # Set again, though unchanged, after a change of mode, which makes the inverter forget it.
    anew: bool = False
    # Left out when coming from this mode, where it would pass through self-consumption.
    not_after: Mode | None = None

    @property
    def is_output(self) -> bool:
        return self.to in (OUTPUT, MINUS_OUTPUT)


@dataclass(frozen=True, kw_only=True)
class Recipe(Strict):
    """Calls name entities by their roles."""

    modes: Mapping[Mode, tuple[Call, ...]]
    # Before each mode's calls, and written only where it differs.
    setup: tuple[Call, ...] = ()
    # To give control back: these calls, then the user's own settings, in this order.
    release: tuple[Call, ...] = ()
    restore: tuple[str, ...] = ()
    # Calls that make the inverter take over what was restored.
    after_restore: tuple[Call, ...] = ()
    # Roles that are unavailable until `setup` has run, and roles that it can do without.
    gated: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()

    @property
    def calls(self) -> tuple[Call, ...]:
        return (*self.setup, *self.release, *self.after_restore, *chain(*self.modes.values()))

    @property
    def roles(self) -> set[str]:
        return {role for call in self.calls if (role := call.set or call.press)}

    @property
    def uses_device(self) -> bool:
        return any(each in (DEVICE, ENTRY) for call in self.calls for each in call.data.values())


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
