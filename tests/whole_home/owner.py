"""What the home's owner can see, and remembers having asked for."""

import logging
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import UTC, datetime, time

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.json import json_bytes
from homeassistant.util import dt as dt_util
from homeassistant.util.json import json_loads
from pytest_homeassistant_custom_component.common import MockUser

from tests.house.wires import NEVER

GROUPS = {"load": ("boiler", "computer", "room", "tank"), "level": ("battery", "garage", "car")}


def instant(millis):
    return datetime.fromtimestamp(millis / 1000, UTC)


@dataclass
class Asked:
    """Of one device, since it was added."""

    # The last ready-by time that was given, by the form or by the entity.
    ready_by: time | None = None
    # Deadlines that were given for single runs.
    deadlines: set[datetime] = field(default_factory=set)
    amount_at: datetime = NEVER
    tested_at: datetime = NEVER


class Owner:
    """Knows each device by a key, which stays when it is renamed, or deleted and added again."""

    def __init__(self, house):
        self.house, self.hass, self.entry = house, house.hass, house.entry
        self.ids = {key: key for key in self.entry.subentries}
        self.names = {key: each.title for key, each in self.entry.subentries.items()}
        # By key: the type and data of a deleted device.
        self.deleted = {}
        self.asked = defaultdict(Asked)
        self.feed = {}
        # When a price event was last added or taken back.
        self.repriced_at = NEVER
        # The departures and returns that were given, at which windows may be cut short.
        self.away_edges = set()
        # The device of the last move that had one.
        self.busy_with = None

    def choose(self, rng, options, key=lambda each: each):
        """People often go on with the same device, and faults hide in such sequences."""
        same = [each for each in options if self.busy_with and key(each) == self.busy_with]
        return rng.choice(same if same and rng.random() < 0.6 else list(options))

    def open_card(self):
        user = MockUser(is_owner=True).add_to_hass(self.hass)
        card = ActiveConnection(logging.getLogger(__name__), self.hass, self._got, user, None, None)
        card.async_handle({"id": 1, "type": "spotplan/subscribe"})

    def _got(self, message):
        message = json_loads(json_bytes(message) if isinstance(message, dict) else message)
        self.feed |= message.get("event", {})

    def on_card(self, section):
        """By key."""
        keys = {each: key for key, each in self.ids.items()}
        return {keys.get(each["id"]): each for each in self.feed[section]}

    def subentry(self, key):
        return self.entry.subentries[self.ids[key]]

    def keys(self, subentry_type):
        """Or of those that take a boost, or a target."""
        if among := GROUPS.get(subentry_type):
            return [key for key in among if key in self.ids]
        return [key for key in self.ids if self.subentry(key).subentry_type == subentry_type]

    def device(self, key):
        """Its entry in the device registry."""
        devices = dr.async_entries_for_config_entry(dr.async_get(self.hass), self.entry.entry_id)
        return next(each for each in devices if ("spotplan", self.ids[key]) in each.identifiers)

    def entities(self, key=None):
        """The registry's entries for a device, or for the home."""
        found = er.async_entries_for_config_entry(er.async_get(self.hass), self.entry.entry_id)
        own = (each for each in found if each.config_subentry_id == self.ids.get(key))
        return sorted((each for each in own if not each.disabled), key=lambda each: each.unique_id)

    def state(self, key, domain, name):
        unique_id = f"{self.ids.get(key, self.entry.entry_id)}_{name}"
        entity_id = er.async_get(self.hass).async_get_entity_id(domain, "spotplan", unique_id)
        return entity_id and self.hass.states.get(entity_id)

    def in_control(self, key=None):
        if key and key not in self.ids:
            return False
        return all(self.state(each, "switch", "control").state == "on" for each in (None, key))

    def is_testing(self):
        now = dt_util.utcnow()
        return any((now - each.tested_at).total_seconds() < 300 for each in self.asked.values())

    def is_warned_of(self, name):
        issues = ir.async_get(self.hass).issues.values()
        return any(name in (each.translation_placeholders or {}).values() for each in issues)
