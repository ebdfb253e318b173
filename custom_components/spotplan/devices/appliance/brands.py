"""Reads connected machines. A brand is one row of BRANDS."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from homeassistant.const import STATE_OFF, STATE_ON, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ...core.devices.appliance.runs.messages import Machine

# By role: the entity's state, or None where the machine has no such entity.
type States = Mapping[str, str | None]

_NO_VALUE = (None, STATE_UNAVAILABLE, STATE_UNKNOWN)
_HOME_CONNECT: dict[str | None, Machine] = {
    "run": "running",
    "pause": "running",
    "actionrequired": "running",
    "finished": "ended",
    "aborting": "aborted",
    "error": "failed",
    # The machine's own timer is the person's choice.
    "delayedstart": "idle",
}
_MIELE: dict[str | None, Machine] = {
    "in_use": "running",
    "pause": "running",
    "rinse_hold": "running",
    "program_ended": "ended",
    "program_interrupted": "aborted",
    "failure": "failed",
}


def _home_connect(states: States) -> Machine | None:
    if machine := _HOME_CONNECT.get(states["status"]):
        return machine
    if states["remote_start"] == STATE_OFF or states["door"] == "open":
        return "idle"
    if states["status"] in _NO_VALUE or states["remote_start"] != STATE_ON:
        return None
    # A dishwasher that is left waiting switches its display off, and is then `inactive`.
    return "armed" if states["status"] == "ready" else "standby"


def _miele(states: States) -> Machine | None:
    if states["status"] in (*_NO_VALUE, "not_connected", "reserved"):
        return None
    if machine := _MIELE.get(states["status"]):
        return machine
    # A button that was never pressed is `unknown`, and can be pressed.
    startable = states["start"] not in (None, STATE_UNAVAILABLE)
    return (
        "armed" if startable and states["status"] in ("programmed", "waiting_to_start") else "idle"
    )


@dataclass(frozen=True, kw_only=True)
class Brand:
    # By role: the entity's domain and translation key.
    entities: Mapping[str, tuple[str, str]]
    needed: tuple[str, ...]
    machine: Callable[[States], Machine | None]
    # The integration's action that starts the device; without one, the `start` button does.
    start_action: str | None = None


BRANDS = {
    "home_connect": Brand(
        entities={
            "status": ("sensor", "operation_state"),
            "remote_start": ("binary_sensor", "remote_start"),
            "door": ("sensor", "door"),
            "active_programme": ("select", "active_program"),
            "programme": ("select", "selected_program"),
        },
        needed=("status", "remote_start"),
        machine=_home_connect,
        start_action="start_selected_program",
    ),
    "miele": Brand(
        entities={
            "status": ("sensor", "status"),
            "start": ("button", "start"),
            "programme": ("sensor", "program_id"),
        },
        needed=("status", "start"),
        machine=_miele,
    ),
}


@dataclass(frozen=True)
class ConnectedMachine:
    platform: str
    entries: Mapping[str, er.RegistryEntry]

    @property
    def brand(self) -> Brand:
        return BRANDS[self.platform]

    @property
    def missing(self) -> list[str]:
        """The translation keys of the needed entities that it lacks."""
        return [self.brand.entities[r][1] for r in self.brand.needed if r not in self.entries]

    @property
    def disabled(self) -> list[str]:
        """The needed entities that must first be enabled."""
        needed = (self.entries[role] for role in self.brand.needed if role in self.entries)
        return [entry.entity_id for entry in needed if entry.disabled]

    def read(self, hass: HomeAssistant) -> tuple[Machine | None, str | None]:
        """What it is doing, and its programme."""
        states: dict[str, str | None] = dict.fromkeys(self.brand.entities)
        for role, entry in self.entries.items():
            states[role] = state.state if (state := hass.states.get(entry.entity_id)) else None
        names = (states.get("active_programme"), states["programme"])
        programme = next((each for each in names if each not in (*_NO_VALUE, "no_program")), None)
        return self.brand.machine(states), programme


def find_machine(hass: HomeAssistant, device_id: str | None) -> ConnectedMachine | None:
    """None where there is no such device, or it is of no known brand."""
    if not device_id:
        return None
    entries = er.async_entries_for_device(
        er.async_get(hass), device_id, include_disabled_entities=True
    )
    platform = next((entry.platform for entry in entries if entry.platform in BRANDS), None)
    if platform is None:
        return None
    own = {(e.domain, e.translation_key): e for e in entries if e.platform == platform}
    wanted = BRANDS[platform].entities
    return ConnectedMachine(platform, {role: own[k] for role, k in wanted.items() if k in own})
