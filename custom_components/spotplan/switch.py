"""The control switches, being away, and a device's settings that are on or off."""

from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.const import EntityCategory, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .common.descriptions import Attributes, SwitchSetting
from .core.home.arrangements.changes import SetAway
from .core.home.events import Arrange, SetCarryOn, SetControl
from .devices.api import Device
from .entity import SettingEntity, SpotplanEntity, async_add_entities
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0
CONTROL = SwitchEntityDescription(key="control")
AWAY = SwitchEntityDescription(key="away")
CARRY_ON = SwitchEntityDescription(key="carry_on", entity_category=EntityCategory.CONFIG)


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities(entry, add, ControlSwitch, [CONTROL], of_each_device=[CONTROL])
    async_add_entities(entry, add, SettingSwitch)
    add([AwaySwitch(entry.runtime_data, AWAY)])
    async_add_entities(entry, add, CarryOnSwitch, of_each_device=[CARRY_ON])


class SettingSwitch(SettingEntity, SwitchEntity):
    platform_name = Platform.SWITCH
    entity_description: SwitchSetting

    @property
    def is_on(self) -> bool:
        return bool(self.setting)

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_change(True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_change(False)


class ControlSwitch(SpotplanEntity, SwitchEntity):
    """A device is switched only while its own and the home's are on."""

    platform_name = Platform.SWITCH

    @property
    def _device_id(self) -> str | None:
        return None if self.owner_id == self.coordinator.config_entry.entry_id else self.owner_id

    @property
    def is_on(self) -> bool:
        home = self.coordinator.data
        return self._device_id not in home.devices_off if self._device_id else home.control

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.coordinator.async_request(SetControl(True, self._device_id))

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.coordinator.async_request(SetControl(False, self._device_id))


class AwaySwitch(SpotplanEntity, SwitchEntity):
    platform_name = Platform.SWITCH

    @property
    def is_on(self) -> bool:
        home = self.coordinator.data
        return any(each.covers(home.now) for each in home.arranged.away)

    @property
    def extra_state_attributes(self) -> Attributes:
        """Of the present time away, or else the next."""
        home = self.coordinator.data
        away = home.arranged.next_away(home.now)
        return {"start": away and away.start, "until": away and away.until}

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_authorise()
        await self.coordinator.async_request(Arrange(SetAway(on=True)))

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_authorise()
        await self.coordinator.async_request(Arrange(SetAway(on=False)))


class CarryOnSwitch(SpotplanEntity, SwitchEntity):
    """While it is on, the device takes no notice of a time away."""

    platform_name = Platform.SWITCH

    @staticmethod
    def suits(device: Device) -> bool:
        return device.platform.kind.minds_away(device.link.settings)

    @property
    def is_on(self) -> bool:
        return self.owner_id in self.coordinator.data.carry_on

    async def async_turn_on(self, **kwargs: Any) -> None:
        await self.async_authorise()
        await self.coordinator.async_request(SetCarryOn(True, self.owner_id))

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self.async_authorise()
        await self.coordinator.async_request(SetCarryOn(False, self.owner_id))
