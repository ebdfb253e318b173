"""The meters, the devices' own sensors, and the spot price."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.event import async_track_utc_time_change
from homeassistant.util import dt as dt_util

from .entity import HouseEntity
from .physics.devices import Inverter
from .physics.house import COUNTERS
from .physics.market import SLOT, Market
from .simulation import HouseEntry, Simulation


@dataclass(frozen=True, kw_only=True)
class Description(SensorEntityDescription):
    value: Callable[[Simulation], float | str]


def _measurement(
    key: str, kind: SensorDeviceClass, unit: str, value: Callable[[Simulation], float]
) -> Description:
    return Description(
        key=key,
        device_class=kind,
        state_class=SensorStateClass.MEASUREMENT,
        native_unit_of_measurement=unit,
        suggested_display_precision=0,
        value=value,
    )


def _power(meter: str) -> Description:
    return _measurement(
        f"{meter}_power", SensorDeviceClass.POWER, "W", lambda now: round(now.data[meter])
    )


def _energy(counter: str) -> Description:
    return Description(
        key=f"{counter}_energy",
        device_class=SensorDeviceClass.ENERGY,
        state_class=SensorStateClass.TOTAL_INCREASING,
        native_unit_of_measurement="kWh",
        value=lambda now: round(now.house.counters_kwh[counter], 3),
    )


def _temperature(place: str) -> Description:
    return _measurement(
        f"{place}_temperature",
        SensorDeviceClass.TEMPERATURE,
        "°C",
        lambda now: now.house.temperatures_c(dt_util.now())[place],
    )


SENSORS = (
    *map(_temperature, ("outdoor", "room", "tank")),
    *map(_energy, COUNTERS),
    _measurement(
        "inverter_level",
        SensorDeviceClass.BATTERY,
        "%",
        lambda now: round(100 * now.house.inverter.level_kwh / Inverter.CAPACITY_KWH, 1),
    ),
    _measurement(
        "car_level", SensorDeviceClass.BATTERY, "%", lambda now: round(now.house.car.percent, 1)
    ),
    _measurement(
        "boiler_temperature",
        SensorDeviceClass.TEMPERATURE,
        "°C",
        lambda now: round(now.house.boiler.temperature_c, 1),
    ),
    Description(
        key="inverter_mode", icon="mdi:home-battery", value=lambda now: now.house.inverter.mode
    ),
    Description(
        key="dishwasher_programme",
        icon="mdi:dishwasher",
        value=lambda now: now.house.dishwasher.status,
    ),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: HouseEntry, async_add_entities: AddConfigEntryEntitiesCallback
) -> None:
    simulation = entry.runtime_data
    descriptions = (*map(_power, simulation.data), *SENSORS)
    async_add_entities(HouseSensor(simulation, each) for each in descriptions)
    async_add_entities([SpotPrice(simulation.market)])


class HouseSensor(HouseEntity[Description], SensorEntity):
    @property
    def native_value(self) -> float | str:
        return self.description.value(self.coordinator)


class SpotPrice(SensorEntity):
    """Lists the published prices in an attribute, as price integrations do."""

    _attr_name = "Spot price"
    _attr_unique_id = "spot_price"
    _attr_icon = "mdi:chart-line"
    _attr_suggested_display_precision = 3
    _attr_should_poll = False
    _unrecorded_attributes = frozenset({"prices"})

    def __init__(self, market: Market) -> None:
        self._market = market
        self._attr_native_unit_of_measurement = f"{market.currency}/kWh"

    async def async_added_to_hass(self) -> None:
        self._publish(dt_util.utcnow())
        self.async_on_remove(
            async_track_utc_time_change(self.hass, self._publish, minute="/15", second=0)
        )

    @callback
    def _publish(self, now: datetime) -> None:
        rows = self._market.published(now, dt_util.get_default_time_zone())
        self._attr_native_value = next(
            (price for start, price in rows if start <= now < start + SLOT), None
        )
        self._attr_extra_state_attributes = {
            "source": self._market.source,
            "prices": [
                {"start": start.isoformat(), "end": (start + SLOT).isoformat(), "price": price}
                for start, price in rows
            ],
        }
        self.async_write_ha_state()
