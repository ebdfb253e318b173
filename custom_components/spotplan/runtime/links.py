"""All the links of one home, from its config entry."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..common.entry_settings import home_settings
from ..core.devices.api import Problem
from ..core.home.events import Reconfigure
from ..core.home.kinds import KINDS
from ..core.home.state import Home, Readings
from ..devices.api import AnyLink, DevicePlatform
from ..devices.export_limit.config import grid_config
from ..household.feed import HouseholdFeed
from .platforms import PLATFORMS


class HomeLinks:
    """Making one touches nothing, so it also serves to see what changed settings would mean."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        # Both by device id.
        self.by_id: dict[str, AnyLink] = {}
        self.platforms: dict[str, DevicePlatform[Any]] = {}
        for platform in PLATFORMS:
            for device_id, config in platform.configs(entry).items():
                self.by_id[device_id] = platform.link(hass, entry, device_id, config)
                self.platforms[device_id] = platform
        sensors = {
            each: platform.load_sensor(self.by_id[each].config)
            for each, platform in self.platforms.items()
            if not platform.kind.stores_energy
        }
        self.household = HouseholdFeed(hass, entry, [each for each in sensors.values() if each])
        grid = grid_config(entry)
        self.home = Home(
            zone=dt_util.get_default_time_zone(),
            import_limit_w=home_settings(entry).line_limit_w,
            export_limit_w=grid.export_limit_w,
            inverter_limit_w=self.household.inverter_limit_w,
            guard=grid.guard,
            has_grid_power=self.household.has_grid_power,
            has_house_meter=self.household.has_house_meter,
            unmetered=frozenset(each for each, sensor in sensors.items() if not sensor),
        )
        for row in KINDS:
            ids = (each for each, platform in self.platforms.items() if platform.kind is row.kind)
            self.home = row.with_settings(self.home, [self.by_id[each].settings for each in ids])

    async def async_load(self, old: HomeLinks | None = None) -> None:
        """Takes over from `old` whatever need not begin anew, with all that it has learned."""
        kept = old.by_id.keys() - old.dropped_by(self) if old else set()
        for device_id, link in self.by_id.items():
            if device_id not in kept:
                await link.async_load()
        if old and old.household.sources == self.household.sources:
            self.household = old.household
        else:
            await self.household.async_load()
        self.home = replace(self.home, capacity=self.household.capacity)
        for device_id, link in old.by_id.items() if old else ():
            if device_id in kept:
                if link.config != (config := self.by_id[device_id].config):
                    link.reconfigure(config)
                self.by_id[device_id] = link

    async def async_replace(self, device_id: str, link: AnyLink) -> None:
        """From now on the device is read and commanded through that link."""
        await link.async_load()
        self.by_id[device_id] = link

    async def async_remove_stored(self, but: HomeLinks) -> None:
        """Deletes the stores of the devices that do not live on in `but`."""
        for device_id in self.by_id.keys() - but.by_id.keys():
            await self.by_id[device_id].async_remove_stored()

    @property
    def entity_ids(self) -> set[str]:
        return set(self.household.entity_ids).union(
            *(link.entity_ids for link in self.by_id.values())
        )

    @property
    def releases(self) -> dict[str, object]:
        """By device id, the commands that give devices back without the controller."""
        kinds = {each: platform.kind for each, platform in self.platforms.items()}
        return {each: kind.release for each, kind in kinds.items() if kind.release is not None}

    def read(self) -> Readings:
        readings = Readings(meters=self.household.read())
        for row in KINDS:
            found = {each.id: self.by_id[each.id].read() for each in row.settings(self.home)}
            readings = row.with_by_id(readings, found)
        return readings

    def problems(self) -> Iterator[Problem]:
        yield from self.household.problems()
        for link in self.by_id.values():
            yield from link.problems()

    def dropped_by(self, new: HomeLinks) -> frozenset[str]:
        """The devices that the new settings no longer write to in the same way."""
        return frozenset(
            each
            for each, link in self.by_id.items()
            if each not in new.by_id or new.by_id[each].config.wiring != link.config.wiring
        )

    def change_to(self, new: HomeLinks) -> Reconfigure:
        """What the controller is to be told, once the dropped devices are withdrawn."""
        kept = self.by_id.keys() - self.dropped_by(new)
        changed = frozenset(
            each
            for each in kept
            if replace(self.by_id[each].config, name="") != replace(new.by_id[each].config, name="")
        )
        same_devices = kept == self.by_id.keys() == new.by_id.keys() and not changed
        return Reconfigure(
            started=frozenset(new.by_id.keys() - kept),
            changed=changed,
            plan_now=not same_devices or self.home.export_limit_w != new.home.export_limit_w,
        )
