"""A battery's settings, under their stored keys, and what the core and the drivers make of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...common.device_flow import Claim
from ...common.fields import without_blanks
from ...core.codec import Codec
from ...core.devices.battery import Driver, HomeBattery
from ...core.scenario import Mode
from .presets import PRESETS, Preset
from .presets.recipe import Recipe, mode_select, signed_power

ADVICE = "advice"
ACTIONS = "actions"
SIGNED_POWER = "signed_power"
MODE_SELECT = "mode_select"
PRESET = "preset"

CHARGE_POSITIVE = "charge_positive"
SIGNS = (CHARGE_POSITIVE, "discharge_positive")
NUMBER_KEYS = {Mode.CHARGE: "charge_number", Mode.DISCHARGE: "discharge_number"}


@dataclass(frozen=True, kw_only=True)
class Tuning:
    reserve_percent: float = 10
    max_percent: float = 100
    final_percent: float | None = None
    efficiency_percent: float = 95
    wear_per_kwh: float = 0.02
    grid_charge: bool = True
    grid_export: bool = False
    max_cycles_per_day: float | None = None
    max_switches_per_day: float | None = None


@dataclass(frozen=True, kw_only=True)
class Control:
    """The fields of all drivers. Those of entities are named after their roles in the recipe."""

    preset: str = ""
    entities: Mapping[str, str] = field(default_factory=dict)
    # The user's actions or the select's option. Each is stored under its mode's name.
    modes: Mapping[Mode, Any] = field(default_factory=dict)
    release: Any = None
    select: str | None = None
    charge_number: str | None = None
    discharge_number: str | None = None
    number: str | None = None
    sign: str = CHARGE_POSITIVE
    switch: str | None = None
    writes_per_day: float | None = None
    renew_minutes: float | None = None

    def number_for(self, mode: Mode) -> str | None:
        return self.charge_number if mode is Mode.CHARGE else self.discharge_number


@dataclass(frozen=True, kw_only=True)
class BatteryConfig:
    name: str = "Battery"
    driver: str
    level_sensor: str
    capacity_kwh: float = 10
    charge_w: float = 5000
    discharge_w: float = 5000
    power_sensor: str | None = None
    power_sign: str = CHARGE_POSITIVE
    control: Control = field(default_factory=Control)
    tuning: Tuning = field(default_factory=Tuning)

    @property
    def preset(self) -> Preset | None:
        return PRESETS[self.control.preset] if self.driver == PRESET else None

    @property
    def recipe(self) -> Recipe | None:
        """None for advice and for the user's own actions."""
        control = self.control
        if preset := self.preset:
            return preset.recipe
        if self.driver == SIGNED_POWER:
            positive = control.sign == CHARGE_POSITIVE
            return signed_power(charge_positive=positive, has_switch=bool(control.switch))
        if self.driver == MODE_SELECT:
            numbers = {mode: key for mode, key in NUMBER_KEYS.items() if control.number_for(mode)}
            return mode_select(control.modes, numbers)
        return None

    @property
    def roles(self) -> dict[str, str]:
        """The entities that the recipe commands."""
        known = self.control.entities if self.driver == PRESET else vars(self.control)
        roles = sorted(recipe.roles) if (recipe := self.recipe) else ()
        return {role: known[role] for role in roles if known.get(role)}

    @property
    def wiring(self) -> object:
        """What is commanded, and how. Some presets send actions to the level sensor's device."""
        recipe, control = self.recipe, self.control
        target = self.level_sensor if recipe and recipe.uses_device else None
        return self.driver, recipe, self.roles, target, control.modes, control.release or None

    @property
    def claims(self) -> dict[str, Claim]:
        """By role."""
        return {role: Claim(entity_id) for role, entity_id in self.roles.items()}


_CODEC = Codec(BatteryConfig)


def battery_config(name: str, data: Mapping[str, Any]) -> BatteryConfig:
    """From a subentry's title and data."""
    control = without_blanks(data.get("control") or {})
    control["modes"] = {mode: control[mode] for mode in Mode if control.get(mode)}
    return _CODEC.load(without_blanks(data) | {"name": name, "control": control})


def home_battery(battery_id: str, config: BatteryConfig) -> HomeBattery:
    tuning, capacity_kwh = config.tuning, config.capacity_kwh
    final, switches = tuning.final_percent, tuning.max_switches_per_day
    return HomeBattery(
        id=battery_id,
        name=config.name,
        capacity_kwh=capacity_kwh,
        charge_w=config.charge_w,
        discharge_w=config.discharge_w,
        min_kwh=capacity_kwh * (tuning.reserve_percent / 100),
        max_kwh=capacity_kwh * (tuning.max_percent / 100),
        final_kwh=None if final is None else capacity_kwh * (final / 100),
        charge_efficiency=tuning.efficiency_percent / 100,
        discharge_efficiency=tuning.efficiency_percent / 100,
        wear_per_kwh=tuning.wear_per_kwh,
        grid_charge=tuning.grid_charge,
        grid_export=tuning.grid_export,
        max_cycles_per_day=tuning.max_cycles_per_day,
        max_switches_per_day=None if switches is None else int(switches),
        driver=driver_of(config),
    )


def driver_of(config: BatteryConfig) -> Driver | None:
    """None for advice."""
    kind, control, recipe = config.driver, config.control, config.recipe
    if kind == ADVICE:
        return None
    driver = preset.driver if (preset := config.preset) else Driver()
    modes = tuple(mode for mode in Mode if mode in (recipe or control).modes)
    forced = [mode for mode in NUMBER_KEYS if mode in modes]
    if kind == ACTIONS:
        driver = replace(
            driver, sets_power=all(_uses_power(control.modes[mode]) for mode in forced)
        )
    elif kind == MODE_SELECT:
        driver = replace(driver, sets_power=all(map(control.number_for, forced)))
    elif kind == SIGNED_POWER:
        driver = replace(driver, hold_stores_solar=False, rests_at_zero=Mode.HOLD in modes)
    elif recipe:
        follows_solar = any(call.is_output for call in recipe.calls)
        driver = replace(driver, sure_direction=True, follows_solar=follows_solar)
    if budget := control.writes_per_day:
        driver = replace(driver, writes_per_day=int(budget))
    if minutes := control.renew_minutes:
        driver = replace(driver, renew_seconds=minutes * 60)
    return replace(driver, modes=modes)


def _uses_power(actions: object) -> bool:
    return any(variable in str(actions) for variable in ("power_w", "power_kw"))
