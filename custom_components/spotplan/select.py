"""A battery's override, which ends by itself."""

from typing import Any

from homeassistant.components.select import SelectEntity, SelectEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import NO_OVERRIDE, OVERRIDE_DURATION, SUBENTRY_BATTERY
from .core.devices.battery import ClearOverride, SetOverride
from .core.home.events import Ask
from .core.scenario import Mode
from .entity import SpotplanEntity, async_add_per_device
from .runtime.coordinator import SpotplanConfigEntry

PARALLEL_UPDATES = 0
OVERRIDE = SelectEntityDescription(key="override")


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_per_device(
        entry,
        add,
        SUBENTRY_BATTERY,
        lambda sub: [OverrideSelect(entry.runtime_data, OVERRIDE, sub)],
    )


class OverrideSelect(SpotplanEntity, SelectEntity):
    @property
    def options(self) -> list[str]:
        modes = self.coordinator.data.batteries[self.owner_id].modes
        return [NO_OVERRIDE, *(mode.value for mode in modes)]

    @property
    def current_option(self) -> str:
        override = self.coordinator.data.batteries[self.owner_id].override
        return override.mode.value if override else NO_OVERRIDE

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        override = self.coordinator.data.batteries[self.owner_id].override
        return {"until": override and override.until, "power_w": override and override.power_w}

    async def async_select_option(self, option: str) -> None:
        request = (
            ClearOverride()
            if option == NO_OVERRIDE
            else SetOverride(mode=Mode(option), power_w=None, duration=OVERRIDE_DURATION)
        )
        await self.coordinator.async_request(Ask(self.owner_id, request))
