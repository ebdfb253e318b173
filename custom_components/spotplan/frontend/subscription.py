"""The websocket command that feeds the card."""

from typing import Any

import probatio as vol
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntryState
from homeassistant.const import ATTR_CONFIG_ENTRY_ID
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from ..core.slots import slot_start
from ..runtime.coordinator import SpotplanConfigEntry, SpotplanCoordinator
from .device_controls import dump_controls
from .overview import dump_appliance, dump_arranged, dump_battery, dump_home
from .timeline import Json, present_slot, timeline
from .zones import add_zones, dump_zone, heat_devices

STARTING = (
    ConfigEntryState.NOT_LOADED,
    ConfigEntryState.SETUP_IN_PROGRESS,
    ConfigEntryState.UNLOAD_IN_PROGRESS,
)


@websocket_command(
    {vol.Required("type"): f"{DOMAIN}/subscribe", vol.Optional(ATTR_CONFIG_ENTRY_ID): str}
)
@callback
def subscribe(hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]) -> None:
    subscription = Subscription(hass, connection, message["id"], message.get(ATTR_CONFIG_ENTRY_ID))
    if not (subscription.entry() or connection.user.permissions.access_all_entities(POLICY_READ)):
        raise Unauthorized(permission=POLICY_READ)
    connection.subscriptions[message["id"]] = subscription.close
    connection.send_result(message["id"])
    subscription.open()


class Subscription:
    """Follows one home through its reloads. Each message holds the sections that have changed."""

    def __init__(
        self, hass: HomeAssistant, connection: ActiveConnection, number: int, entry_id: str | None
    ) -> None:
        self._hass = hass
        self._connection = connection
        self._number = number
        self._entry_id = entry_id
        self._registry = er.async_get(hass)
        self._sent: Json = {}
        self._drawn_from: object = None
        self._coordinator: SpotplanCoordinator | None = None
        self._leave_coordinator: CALLBACK_TYPE | None = None
        self._listeners: list[CALLBACK_TYPE] = []

    @callback
    def open(self) -> None:
        self._listeners = [
            async_dispatcher_connect(self._hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._update),
            self._hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, self._update),
        ]
        self._update()

    @callback
    def close(self) -> None:
        while self._listeners:
            self._listeners.pop()()
        self._follow(None)

    def entry(self) -> SpotplanConfigEntry | None:
        """The chosen home, or else the first, among those that the user may read."""
        entries = self._hass.config_entries.async_entries(DOMAIN)
        for entry in sorted(entries, key=lambda each: each.disabled_by is not None):
            if self._entry_id in (None, entry.entry_id) and self._may_read(entry):
                return entry
        return None

    def _may_read(self, entry: SpotplanConfigEntry) -> bool:
        permissions = self._connection.user.permissions
        if permissions.access_all_entities(POLICY_READ):
            return True
        switch = self._registry.async_get_entity_id("switch", DOMAIN, f"{entry.entry_id}_control")
        return switch is not None and permissions.check_entity(switch, POLICY_READ)

    def _operable(self, platform: str, owner_id: str, key: str) -> str | None:
        entity_id = self._registry.async_get_entity_id(platform, DOMAIN, f"{owner_id}_{key}")
        if entity_id is None or self._registry.entities[entity_id].disabled:
            return None
        allowed = self._connection.user.permissions.check_entity(entity_id, POLICY_CONTROL)
        return entity_id if allowed else None

    def _follow(self, coordinator: SpotplanCoordinator | None) -> None:
        if coordinator is self._coordinator:
            return
        if self._leave_coordinator:
            self._leave_coordinator()
        self._coordinator = coordinator
        self._leave_coordinator = (
            coordinator.async_add_listener(self._update) if coordinator else None
        )

    @callback
    def _update(self, *_: object) -> None:
        entry = self.entry()
        loaded = entry is not None and entry.state is ConfigEntryState.LOADED
        self._follow(entry.runtime_data if entry and loaded else None)
        if self._coordinator:
            sections = self._sections(self._coordinator)
        elif entry is None:
            sections = {"state": "no_home"}
        else:
            starting = entry.state in STARTING and not entry.disabled_by
            sections = {"state": "starting" if starting else "stopped"}
        changed = {key: each for key, each in sections.items() if self._sent.get(key) != each}
        if changed:
            self._sent |= changed
            self._connection.send_event(self._number, changed)

    def _sections(self, coordinator: SpotplanCoordinator) -> Json:
        home, entry, operable = coordinator.data, coordinator.config_entry, self._operable
        settings = coordinator.links.home
        sections: Json = {
            "state": "ready",
            "home": {
                "name": entry.title,
                "one_of_several": len(self._hass.config_entries.async_loaded_entries(DOMAIN)) > 1,
                "currency": coordinator.currency,
                **dump_home(home, entry.entry_id, operable),
                "arranged": dump_arranged(home, settings, entry.entry_id, operable),
            },
            "appliances": [dump_appliance(home, a, operable) for a in settings.appliances],
            "batteries": [dump_battery(home, b, operable) for b in settings.batteries],
            "zones": [dump_zone(home, *each, operable) for each in heat_devices(home, settings)],
            "controls": {
                key: dump_controls(home, device, operable)
                for key, device in coordinator.links.devices.items()
                if device.platform.kind.has_control_switch
            },
        }
        # The home changes with every reading, and the timeline only with a new plan, slot or level.
        source = (slot_start(home.now), home.standing, home.past, present_slot(home))
        if source != self._drawn_from:
            self._drawn_from = source
            sections["timeline"] = timeline(home)
            add_zones(sections["timeline"]["slots"], home, settings)
        return sections
