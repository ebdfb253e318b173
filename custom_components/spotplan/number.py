"""A device's settings that are numbers."""

import math

from homeassistant.components.number import NumberEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .common.descriptions import NumberSetting
from .const import DOMAIN
from .entity import SettingEntity, async_add_entities
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entities(entry, add, SettingNumber)


class SettingNumber(SettingEntity, NumberEntity):
    platform_name = Platform.NUMBER
    entity_description: NumberSetting

    @property
    def native_value(self) -> float | None:
        return None if self.setting is None else float(self.setting)

    async def async_set_native_value(self, value: float) -> None:
        # Home Assistant's check of the range lets this through.
        if math.isnan(value):
            raise ServiceValidationError(translation_domain=DOMAIN, translation_key="not_a_number")
        await self.async_change(value, at_once=False)
