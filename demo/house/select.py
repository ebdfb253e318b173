"""The mode that the inverter is told to work in."""

from homeassistant.components.select import SelectEntity, SelectEntityDescription

from .entity import HouseEntity, platform
from .physics.devices import Inverter

COMMAND = SelectEntityDescription(key="inverter_command", options=list(Inverter.MODES))


class InverterCommand(HouseEntity[SelectEntityDescription], SelectEntity):
    @property
    def current_option(self) -> str:
        return self.coordinator.house.inverter.mode

    async def async_select_option(self, option: str) -> None:
        await self.coordinator.async_operate(lambda house: setattr(house.inverter, "mode", option))


async_setup_entry = platform(InverterCommand, COMMAND)
