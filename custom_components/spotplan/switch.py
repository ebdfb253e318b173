"""The control switches, and a device's settings that are on or off."""

from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .common.descriptions import SwitchSetting
from .core.home.events import SetControl
from .entity import SettingEntity, SpotplanEntity, async_add_entities
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0
CONTROL = SwitchEntityDescription(key="control")


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities(entry, add, ControlSwitch, [CONTROL], of_each_device=[CONTROL])
    async_add_entities(entry, add, SettingSwitch)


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
