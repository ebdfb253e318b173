"""The heat pump's room thermostat."""

from typing import Any

from homeassistant.components.climate import ClimateEntity, ClimateEntityDescription
from homeassistant.components.climate.const import ClimateEntityFeature, HVACAction, HVACMode
from homeassistant.const import ATTR_TEMPERATURE, UnitOfTemperature

from .entity import HouseEntity, platform


class Thermostat(HouseEntity[ClimateEntityDescription], ClimateEntity):
    _attr_hvac_modes = [HVACMode.HEAT, HVACMode.OFF]  # noqa: RUF012
    _attr_supported_features = (
        ClimateEntityFeature.TARGET_TEMPERATURE
        | ClimateEntityFeature.TURN_ON
        | ClimateEntityFeature.TURN_OFF
    )
    _attr_temperature_unit = UnitOfTemperature.CELSIUS
    _attr_target_temperature_step = 0.5

    @property
    def current_temperature(self) -> float:
        return self.coordinator.house.heat_pump.simulated().shown_c

    @property
    def target_temperature(self) -> float:
        return self.coordinator.house.heat_pump.dial.setpoint_c

    @property
    def hvac_mode(self) -> HVACMode:
        return HVACMode.HEAT if self.coordinator.house.heat_pump.dial.on else HVACMode.OFF

    @property
    def hvac_action(self) -> HVACAction:
        pump = self.coordinator.house.heat_pump
        if not pump.dial.on:
            return HVACAction.OFF
        return HVACAction.HEATING if pump.power_w else HVACAction.IDLE

    async def async_set_temperature(self, **given: Any) -> None:
        await self.coordinator.async_operate(
            lambda house: house.heat_pump.dial.set(given[ATTR_TEMPERATURE])
        )

    async def async_set_hvac_mode(self, hvac_mode: HVACMode) -> None:
        await self.coordinator.async_operate(
            lambda house: setattr(house.heat_pump.dial, "on", hvac_mode == HVACMode.HEAT)
        )


async_setup_entry = platform(Thermostat, ClimateEntityDescription(key="thermostat"))
