"""The start button on the dishwasher's door."""

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription

from .entity import HouseEntity, platform

START = ButtonEntityDescription(key="dishwasher_start", icon="mdi:dishwasher")


class DishwasherStart(HouseEntity[ButtonEntityDescription], ButtonEntity):
    async def async_press(self) -> None:
        await self.coordinator.async_operate(lambda house: house.dishwasher.press_start())


async_setup_entry = platform(DishwasherStart, START)
