"""What the plan says of the home, its appliances and its batteries."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from typing import Any, get_args

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import PERCENTAGE, UnitOfPower
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import SUBENTRY_APPLIANCE, SUBENTRY_BATTERY
from .core.devices.appliance.views import RUN_STATES, ApplianceView
from .core.devices.battery.views import BatteryView
from .core.home.views import Snapshot, Status
from .core.scenario import Mode
from .entity import SpotplanEntity, async_add_per_device
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0

type Value = str | float | datetime | None


@dataclass(frozen=True, kw_only=True)
class Description[ViewT](SensorEntityDescription):
    value_fn: Callable[[ViewT], Value]
    attributes_fn: Callable[[ViewT], dict[str, Any]] | None = None
    # The unit, with a place for the home's currency.
    money_unit: str | None = None
    digits: int = 0


def _price(key: str, value_fn: Callable[[Snapshot], Value]) -> Description[Snapshot]:
    return Description(
        key=key,
        value_fn=value_fn,
        attributes_fn=lambda home: {"estimated": home.price_is_estimate},
        money_unit="{}/kWh",
        state_class=SensorStateClass.MEASUREMENT,
        suggested_display_precision=3,
        digits=5,
    )


def _money(key: str, value_fn: Callable[[Snapshot], Value], **more: Any) -> Description[Snapshot]:
    return Description(
        key=key,
        value_fn=value_fn,
        device_class=SensorDeviceClass.MONETARY,
        money_unit="{}",
        suggested_display_precision=2,
        digits=2,
        **more,
    )


def _power[ViewT](key: str, value_fn: Callable[[ViewT], Value]) -> Description[ViewT]:
    # No state class: the Energy dashboard must not take a plan for a meter.
    return Description(
        key=key,
        value_fn=value_fn,
        device_class=SensorDeviceClass.POWER,
        native_unit_of_measurement=UnitOfPower.WATT,
        suggested_display_precision=0,
    )


def _planned_cost(home: Snapshot) -> float | None:
    return latest.plan.cost if (latest := home.standing.latest) else None


def _planned_saving(home: Snapshot) -> float | None:
    return (
        latest.plan.baseline_cost - latest.plan.cost if (latest := home.standing.latest) else None
    )


def _planned_grid_w(home: Snapshot) -> float | None:
    return found[0].plan.grid_w[found[1]] if (found := home.standing.at(home.now)) else None


def _status_attributes(home: Snapshot) -> dict[str, Any]:
    latest = home.standing.latest
    return {
        "shortfalls": [each.message for each in latest.plan.shortfalls] if latest else [],
        "problems": sorted({each.key for each in home.problems}),
        "engine": latest.plan.engine if latest else None,
        "fuse_guard": home.guard,
    }


def _next_run(appliance: ApplianceView) -> dict[str, Any]:
    run = next(
        (run for run in appliance.runs if appliance.next_start in dict(run.periods)),
        None,
    )
    return {
        "end": run.periods[-1][1] if run else None,
        "cost": round(run.cost, 2) if run and run.cost is not None else None,
        "saving": round(run.saving, 2) if run and run.saving is not None else None,
        "reason": run.reason.text if run and run.reason else None,
    }


def _planned_percent(battery: BatteryView) -> float | None:
    level_kwh = battery.planned_level_kwh
    return None if level_kwh is None else 100 * level_kwh / battery.capacity_kwh


HOME: tuple[Description[Snapshot], ...] = (
    Description(
        key="status",
        device_class=SensorDeviceClass.ENUM,
        options=list(get_args(Status)),
        value_fn=lambda home: home.status,
        attributes_fn=_status_attributes,
    ),
    _price("price", lambda home: home.import_price),
    _price("export_price", lambda home: home.export_price),
    _money("planned_cost", _planned_cost),
    _money("planned_saving", _planned_saving),
    _power("planned_grid_power", _planned_grid_w),
    _money(
        "savings",
        lambda home: home.savings.total,
        state_class=SensorStateClass.TOTAL,
        attributes_fn=lambda home: {
            "today": round(home.savings.today, 2),
            "basis": home.savings.basis,
        },
    ),
)
APPLIANCE: tuple[Description[ApplianceView], ...] = (
    Description(
        key="next_start",
        device_class=SensorDeviceClass.TIMESTAMP,
        value_fn=lambda appliance: appliance.next_start,
        attributes_fn=_next_run,
    ),
    Description(
        key="run_state",
        device_class=SensorDeviceClass.ENUM,
        options=["idle", *RUN_STATES],
        value_fn=lambda appliance: appliance.run_state,
        attributes_fn=lambda appliance: {
            "learned_profiles_w": {
                programme: [round(power_w) for power_w in profile]
                for programme, profile in appliance.learned_w.items()
            }
        },
    ),
    _power("planned_power", lambda appliance: appliance.planned_power_w),
)
BATTERY: tuple[Description[BatteryView], ...] = (
    Description(
        key="planned_mode",
        device_class=SensorDeviceClass.ENUM,
        options=[mode.value for mode in Mode],
        value_fn=lambda battery: battery.planned_mode and battery.planned_mode.value,
        attributes_fn=lambda battery: {
            "reason": battery.reason and battery.reason.text,
            "commanded": battery.commanded and battery.commanded.value,
        },
    ),
    _power("planned_power", lambda battery: battery.planned_power_w),
    Description(
        key="planned_level",
        native_unit_of_measurement=PERCENTAGE,
        suggested_display_precision=0,
        value_fn=_planned_percent,
        digits=1,
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    home = entry.runtime_data
    add(SpotplanSensor(home, each) for each in HOME)
    async_add_per_device(
        entry,
        add,
        SUBENTRY_APPLIANCE,
        lambda sub: (SpotplanSensor(home, d, sub) for d in APPLIANCE),
    )
    async_add_per_device(
        entry, add, SUBENTRY_BATTERY, lambda sub: (SpotplanSensor(home, d, sub) for d in BATTERY)
    )


class SpotplanSensor(SpotplanEntity, SensorEntity):
    entity_description: Description[Any]
    _unrecorded_attributes = frozenset({"learned_profiles_w", "reason", "shortfalls"})

    @property
    def _view(self) -> Snapshot | ApplianceView | BatteryView:
        home = self.coordinator.data
        return home.appliances.get(self.owner_id) or home.batteries.get(self.owner_id) or home

    @property
    def native_value(self) -> Value:
        description = self.entity_description
        value = description.value_fn(self._view)
        if isinstance(value, float):
            # Adding zero turns -0.0 into 0.0.
            return round(value, description.digits or None) + 0
        return value

    @property
    def native_unit_of_measurement(self) -> str | None:
        if unit := self.entity_description.money_unit:
            return unit.format(self.coordinator.currency)
        return super().native_unit_of_measurement

    @property
    def extra_state_attributes(self) -> dict[str, Any] | None:
        attributes_fn = self.entity_description.attributes_fn
        return attributes_fn(self._view) if attributes_fn else None

    def shown(self) -> Any:
        return self.native_value, self.extra_state_attributes
