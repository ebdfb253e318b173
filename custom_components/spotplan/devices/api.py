"""A link turns one device's stored settings into the core's, and joins its reader and driver."""

from collections.abc import Collection
from typing import Any, Protocol

from ..core.devices.api import Problem


class Link[SettingsT, ReadingT, CommandT](Protocol):
    @property
    def settings(self) -> SettingsT:
        """The device as the core knows it."""

    @property
    def entity_ids(self) -> Collection[str]:
        """The entities whose changes the controller should see at once."""

    @property
    def wiring(self) -> Any:
        """What is written to. Where a new link's differs, the old one first gives control back."""

    async def async_load(self) -> None:
        """Gets ready, before any other use."""

    def read(self) -> ReadingT:
        """The device now, from Home Assistant's states."""

    async def async_send(self, command: CommandT) -> None:
        """Carries a command out, or raises HomeAssistantError."""

    def problems(self) -> Collection[Problem]:
        """What is wrong with its entities now."""
