"""The stored page of limits and price events from outside."""

from dataclasses import dataclass
from typing import Final

from homeassistant.config_entries import ConfigEntry

from ...common.entry_settings import settings_of
from ...core.codec import Codec

CONF_OUTSIDE: Final = "outside"


@dataclass(frozen=True, kw_only=True)
class OutsideSettings:
    """The fields are the keys under `outside`."""

    limit_entity: str | None = None
    # While an entity that is only on or off is on. Section 14a leaves one device this much.
    limit_w: float = 4200
    devices_only: bool = True
    price_calendars: tuple[str, ...] = ()


OUTSIDE = Codec(OutsideSettings)


def outside_of(entry: ConfigEntry) -> OutsideSettings:
    return OUTSIDE.load(settings_of(entry).get(CONF_OUTSIDE) or {})
