"""Requests that need no details."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from homeassistant.components import persistent_notification
from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import SUBENTRY_APPLIANCE, SUBENTRY_BATTERY
from .core.devices.appliance import ApplianceRequest, ResetProfile, RunNow, ScheduleRun, Skip
from .core.devices.battery import ConnectionReport, StartTest, test_report
from .core.home.events import Ask
from .entity import SpotplanEntity, async_add_per_device
from .runtime.coordinator import SpotplanConfigEntry, SpotplanCoordinator

PARALLEL_UPDATES = 0

type Press = Callable[[SpotplanCoordinator, str], Awaitable[object]]


@dataclass(frozen=True, kw_only=True)
class Description(ButtonEntityDescription):
    press_fn: Press
    exists_fn: Callable[[SpotplanCoordinator, str], bool] = lambda home, device_id: True


def _ask(request: ApplianceRequest) -> Press:
    return lambda home, device_id: home.async_request(Ask(device_id, request))


REPLAN = Description(key="replan", press_fn=lambda home, _: home.async_replan())
APPLIANCE = (
    Description(key="request", press_fn=_ask(ScheduleRun())),
    Description(key="run_now", press_fn=_ask(RunNow())),
    Description(key="skip", press_fn=_ask(Skip())),
    Description(
        key="reset_profile",
        entity_category=EntityCategory.CONFIG,
        press_fn=_ask(ResetProfile()),
        exists_fn=lambda home, device_id: device_id not in home.links.home.unmetered,
    ),
)
TEST = Description(
    key="test_connection",
    entity_category=EntityCategory.DIAGNOSTIC,
    press_fn=lambda home, device_id: home.async_request(Ask(device_id, StartTest())),
)


async def async_setup_entry(
    hass: HomeAssistant, entry: SpotplanConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    home = entry.runtime_data
    add([SpotplanButton(home, REPLAN)])
    async_add_per_device(
        entry,
        add,
        SUBENTRY_APPLIANCE,
        lambda sub: (
            SpotplanButton(home, each, sub)
            for each in APPLIANCE
            if each.exists_fn(home, sub.subentry_id)
        ),
    )
    async_add_per_device(
        entry, add, SUBENTRY_BATTERY, lambda sub: [ConnectionTestButton(home, TEST, sub)]
    )


class SpotplanButton(SpotplanEntity, ButtonEntity):
    entity_description: Description

    async def async_press(self) -> None:
        await self.entity_description.press_fn(self.coordinator, self.owner_id)


class ConnectionTestButton(SpotplanButton):
    """Shows the test's report as a notification when it is done."""

    _reported: ConnectionReport | None = None

    @property
    def _report(self) -> ConnectionReport | None:
        return test_report(self.coordinator.state.memory.batteries[self.owner_id])

    async def async_added_to_hass(self) -> None:
        self._reported = self._report
        await super().async_added_to_hass()

    @callback
    def _handle_coordinator_update(self) -> None:
        if (report := self._report) and report != self._reported:
            self._reported = report
            name = self.coordinator.data.batteries[self.owner_id].name
            persistent_notification.async_create(
                self.hass, report.text, f"{name}: {self.name}", self.unique_id
            )
