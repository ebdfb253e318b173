"""What a kind of device is to Home Assistant: its settings, link, form and entities."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from homeassistant.config_entries import ConfigEntry, ConfigSubentryFlow
from homeassistant.core import HomeAssistant

from ..common.descriptions import Appointment, Entities
from ..common.device_flow import Claim, InUse
from ..core.devices.api import DeviceKind, Named, Problem
from ..core.home.views import Snapshot


class Config(Protocol):
    """One device's stored settings, as a frozen dataclass."""

    @property
    def name(self) -> str: ...

    @property
    def wiring(self) -> object:
        """What is written to, and how. Before this changes, the device is given back."""

    @property
    def claims(self) -> Mapping[str, Claim]:
        """What no other device may use, by the field that names it."""


class Link[ConfigT: Config, ReadingT, CommandT](Protocol):
    """Turns a device's config into the core's settings, and joins its reader and its driver."""

    @property
    def config(self) -> ConfigT: ...

    @property
    def settings(self) -> Named: ...

    @property
    def entity_ids(self) -> Collection[str]:
        """The entities whose changes the controller should see at once."""

    def reconfigure(self, config: ConfigT) -> None:
        """Takes a config with the same wiring, and writes nothing."""

    async def async_load(self) -> None:
        """Gets ready, before any other use."""

    async def async_remove_stored(self) -> None:
        """The device is gone, and has been given back."""

    def read(self) -> ReadingT:
        """The device now, from Home Assistant's states."""

    async def async_send(self, command: CommandT) -> None:
        """Carries a command out, or raises HomeAssistantError."""

    def problems(self) -> Collection[Problem]:
        """What is wrong with its entities now."""


type AnyLink = Link[Any, Any, Any]


@dataclass(frozen=True, kw_only=True)
class DevicePlatform[ConfigT: Config]:
    """docs/architecture.md says how to add one."""

    kind: DeviceKind[Any, Any, Any, Any]
    # A home's devices of this kind, by id. Raises ValueError where one cannot be read.
    configs: Callable[[ConfigEntry], Mapping[str, ConfigT]]
    # From the home's entry, the device's id and its config. Making one touches nothing.
    link: Callable[[HomeAssistant, ConfigEntry, str, ConfigT], Link[ConfigT, Any, Any]]
    # By subentry type. A kind without subentries has a page in the home's settings instead.
    forms: Mapping[str, Callable[[InUse], type[ConfigSubentryFlow]]] = field(default_factory=dict)
    # From the core's settings. Each device also gets a control switch.
    entities: Callable[[Any], Entities] = lambda settings: {}
    appointments: Callable[[HomeAssistant, Snapshot], Iterable[Appointment]] = lambda *_: ()
    # The sensor whose power is taken out of the base load; without one its counted power is.
    load_sensor: Callable[[ConfigT], str | None] = lambda config: None
    # A device's state without what diagnostics must not show.
    redacted: Callable[[Any], object] = lambda state: state


def subentry_configs[ConfigT](
    subentry_type: str, read: Callable[[str, Mapping[str, object]], ConfigT]
) -> Callable[[ConfigEntry], dict[str, ConfigT]]:
    return lambda entry: {
        each.subentry_id: read(each.title, each.data)
        for each in entry.get_subentries_of_type(subentry_type)
    }
