"""What all of Spotplan's entities have in common."""

from collections.abc import Callable, Iterable
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigSubentry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity import Entity, EntityDescription
from homeassistant.helpers.entity_platform import (
    AddConfigEntryEntitiesCallback,
    async_get_current_platform,
)
from homeassistant.helpers.update_coordinator import CoordinatorEntity
from homeassistant.util import slugify

from .const import DOMAIN
from .runtime.coordinator import SpotplanConfigEntry, SpotplanCoordinator


@callback
def async_register_home(hass: HomeAssistant, entry: ConfigEntry) -> str:
    """Returns the id of the home's device, through which its other devices are reached."""
    return (
        dr.async_get(hass)
        .async_get_or_create(
            config_entry_id=entry.entry_id,
            identifiers={(DOMAIN, entry.entry_id)},
            name=entry.title,
            manufacturer="Spotplan",
            model="Home",
            entry_type=dr.DeviceEntryType.SERVICE,
        )
        .id
    )


@callback
def async_add_per_device(
    entry: SpotplanConfigEntry,
    add: AddConfigEntryEntitiesCallback,
    subentry_type: str,
    make: Callable[[ConfigSubentry], Iterable[Entity]],
) -> None:
    """Adds the entities of each device of that type that the running home has."""
    for subentry in entry.get_subentries_of_type(subentry_type):
        if subentry.subentry_id in entry.runtime_data.links.by_id:
            add(make(subentry), config_subentry_id=subentry.subentry_id)


class SpotplanEntity(CoordinatorEntity[SpotplanCoordinator]):
    """An entity of the home, or of the device of the subentry."""

    _attr_has_entity_name = True

    def __init__(
        self,
        coordinator: SpotplanCoordinator,
        description: EntityDescription,
        subentry: ConfigSubentry | None = None,
    ) -> None:
        super().__init__(coordinator)
        entry = coordinator.config_entry
        self.entity_description = description
        self.owner_id = subentry.subentry_id if subentry else entry.entry_id
        self._shown: Any = None
        self._attr_translation_key = description.translation_key or description.key
        self._attr_unique_id = f"{self.owner_id}_{description.key}"
        # Left alone, the id would follow the user's language and area.
        name = (subentry or entry).title
        if not any(each.isalnum() for each in name):
            name = subentry.subentry_type if subentry else DOMAIN
        object_id = slugify(f"{name} {description.key}")
        self.entity_id = f"{async_get_current_platform().domain}.{object_id}"
        self._attr_device_info = dr.DeviceInfo(identifiers={(DOMAIN, entry.entry_id)})
        if subentry:
            self._attr_device_info = dr.DeviceInfo(
                identifiers={(DOMAIN, self.owner_id)},
                name=subentry.title,
                manufacturer="Spotplan",
                model=subentry.subentry_type.capitalize(),
                via_device_id=coordinator.device_id,
            )

    def shown(self) -> Any:
        """All that the entity shows. Its state is written only when this changes."""
        return self.state, self.extra_state_attributes

    @callback
    def _handle_coordinator_update(self) -> None:
        if (shown := self.shown()) != self._shown:
            self._shown = shown
            self.async_write_ha_state()
