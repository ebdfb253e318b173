"""The tank's thermostat."""

from typing import Any

from homeassistant.components.water_heater import (
    WaterHeaterEntity,
    WaterHeaterEntityDescription,
)
from homeassistant.components.water_heater.const import STATE_ELECTRIC, WaterHeaterEntityFeature
from homeassistant.const import ATTR_TEMPERATURE, UnitOfTemperature

from .entity import HouseEntity, platform


class WaterHeater(HouseEntity[WaterHeaterEntityDescription], WaterHeaterEntity):
    _attr_supported_features = WaterHeaterEntityFeature.TARGET_TEMPERATURE
    _attr_current_operation = STATE_ELECTRIC
    _attr_temperature_unit = UnitOfTemperature.CELSIUS
    _attr_target_temperature_step = 1
    _attr_min_temp = 30
    _attr_max_temp = 75

    @property
    def current_temperature(self) -> float:
        return self.coordinator.house.tank.simulated().shown_c

    @property
    def target_temperature(self) -> float:
        return self.coordinator.house.tank.dial.setpoint_c

    async def async_set_temperature(self, **given: Any) -> None:
        await self.coordinator.async_operate(
            lambda house: house.tank.dial.set(given[ATTR_TEMPERATURE])
        )


async_setup_entry = platform(WaterHeater, WaterHeaterEntityDescription(key="cylinder"))
