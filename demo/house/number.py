"""The inverter's forced power and the charger's current."""

from dataclasses import dataclass

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberEntityDescription

from .entity import HouseEntity, platform
from .physics.devices import Car, Inverter


@dataclass(frozen=True, kw_only=True)
class Description(NumberEntityDescription):
    device: str
    setting: str


NUMBERS = (
    Description(
        key="inverter_setpoint",
        device_class=NumberDeviceClass.POWER,
        native_unit_of_measurement="W",
        native_min_value=0,
        native_max_value=Inverter.MAX_W,
        device="inverter",
        setting="setpoint_w",
    ),
    Description(
        key="car_current",
        device_class=NumberDeviceClass.CURRENT,
        native_unit_of_measurement="A",
        native_min_value=Car.MIN_A,
        native_max_value=Car.MAX_A,
        device="car",
        setting="current_a",
    ),
)


class HouseNumber(HouseEntity[Description], NumberEntity):
    @property
    def native_value(self) -> float:
        device = getattr(self.coordinator.house, self.description.device)
        return float(getattr(device, self.description.setting))

    async def async_set_native_value(self, value: float) -> None:
        device, setting = self.description.device, self.description.setting
        await self.coordinator.async_operate(
            lambda house: setattr(getattr(house, device), setting, value)
        )


async_setup_entry = platform(HouseNumber, *NUMBERS)
