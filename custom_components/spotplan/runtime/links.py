"""All the links of one home, from its config entry."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..common.entry_settings import home_settings
from ..const import SUBENTRY_APPLIANCE, SUBENTRY_BATTERY
from ..core.devices.api import Problem
from ..core.devices.export_limit.model import EXPORT_LIMIT_ID
from ..core.home.state import Home, Readings
from ..devices.api import Link
from ..devices.appliance.kinds import appliance_config
from ..devices.appliance.link import ApplianceLink
from ..devices.battery.config import battery_config
from ..devices.battery.link import BatteryLink
from ..devices.export_limit.config import export_limit_of, grid_config
from ..devices.export_limit.link import ExportLimitLink
from ..household.feed import HouseholdFeed

type AnyLink = Link[Any, Any, Any]


class HomeLinks:
    """Making one touches nothing, so it also serves to see what changed settings would mean."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        self.appliances = {
            (key := each.subentry_id): ApplianceLink(
                hass, key, appliance_config(each.title, each.data)
            )
            for each in entry.get_subentries_of_type(SUBENTRY_APPLIANCE)
        }
        self.batteries = {
            (key := each.subentry_id): BatteryLink(hass, key, battery_config(each.title, each.data))
            for each in entry.get_subentries_of_type(SUBENTRY_BATTERY)
        }
        self.by_id: dict[str, AnyLink] = {**self.appliances, **self.batteries}
        grid = grid_config(entry)
        if grid.curtailment.entity:
            self.by_id[EXPORT_LIMIT_ID] = ExportLimitLink(hass, entry.entry_id, grid)
        sensors = {each: link.config.power_sensor for each, link in self.appliances.items()}
        self.household = HouseholdFeed(hass, entry, [each for each in sensors.values() if each])
        self.home = Home(
            zone=dt_util.get_default_time_zone(),
            import_limit_w=home_settings(entry).line_limit_w,
            export_limit_w=grid.export_limit_w,
            inverter_limit_w=self.household.inverter_limit_w,
            appliances=tuple(link.settings for link in self.appliances.values()),
            batteries=tuple(link.settings for link in self.batteries.values()),
            curtailment=export_limit_of(grid) if grid.curtailment.entity else None,
            guard=grid.guard,
            has_grid_power=self.household.has_grid_power,
            has_house_meter=self.household.has_house_meter,
            unmetered=frozenset(each for each, sensor in sensors.items() if not sensor),
        )

    async def async_load(self) -> None:
        for link in self.by_id.values():
            await link.async_load()
        await self.household.async_load()
        self.home = replace(self.home, capacity=self.household.capacity)

    async def async_replace(self, device_id: str, link: AnyLink) -> None:
        """From now on the device is read and commanded through that link."""
        await link.async_load()
        self.by_id[device_id] = link
        if isinstance(link, ApplianceLink):
            self.appliances[device_id] = link
        elif isinstance(link, BatteryLink):
            self.batteries[device_id] = link

    async def async_remove_stored(self, but: HomeLinks | None = None) -> None:
        """Deletes the stores of the batteries, except for those that live on in `but`."""
        for battery_id, battery in self.batteries.items():
            if not but or battery_id not in but.batteries:
                await battery.async_remove_stored()

    @property
    def entity_ids(self) -> set[str]:
        return set(self.household.entity_ids).union(
            *(link.entity_ids for link in self.by_id.values())
        )

    def read(self) -> Readings:
        return Readings(
            appliances={each: link.read() for each, link in self.appliances.items()},
            batteries={each: link.read() for each, link in self.batteries.items()},
            meters=self.household.read(),
        )

    def problems(self) -> Iterator[Problem]:
        yield from self.household.problems()
        for link in self.by_id.values():
            yield from link.problems()

    def dropped_by(self, new: HomeLinks) -> frozenset[str]:
        """The devices that the new settings no longer write to in the same way."""
        return frozenset(
            each
            for each, link in self.by_id.items()
            if each not in new.by_id or new.by_id[each].wiring != link.wiring
        )
