"""The plugs, the charger, the car's cable, and the grid operator's contact."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription

from .entity import HouseEntity, platform
from .physics.house import House


@dataclass(frozen=True, kw_only=True)
class Description(SwitchEntityDescription):
    is_on: Callable[[House], bool]
    switch: Callable[[House, bool], None]


def _plug(device: str) -> Description:
    return Description(
        key=f"{device}_plug",
        icon="mdi:power-socket-de",
        is_on=lambda house: getattr(house, device).plug,
        switch=lambda house, on: getattr(house, device).switch(on),
    )


SWITCHES = (
    *map(_plug, ("washer", "dishwasher", "computer", "boiler")),
    Description(
        key="car_charger",
        icon="mdi:ev-station",
        is_on=lambda house: house.car.charger_on,
        switch=lambda house, on: house.car.switch(on),
    ),
    Description(
        key="grid_dimming",
        icon="mdi:transmission-tower",
        is_on=lambda house: house.dimmed,
        switch=lambda house, on: setattr(house, "dimmed", on),
    ),
    Description(
        key="car_cable",
        icon="mdi:ev-plug-type2",
        is_on=lambda house: house.car.connected,
        switch=lambda house, on: house.car.connect(on),
    ),
)


class HouseSwitch(HouseEntity[Description], SwitchEntity):
    @property
    def is_on(self) -> bool:
        return self.description.is_on(self.coordinator.house)

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.coordinator.async_operate(lambda house: self.description.switch(house, True))

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.coordinator.async_operate(lambda house: self.description.switch(house, False))


async_setup_entry = platform(HouseSwitch, *SWITCHES)
