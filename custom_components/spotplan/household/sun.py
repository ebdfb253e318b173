"""Whether the sun is high enough for an inverter to be awake."""

from datetime import datetime
from functools import lru_cache

from astral import Observer  # type: ignore[import-untyped]
from astral.sun import elevation  # type: ignore[import-untyped]
from homeassistant.core import HomeAssistant

from ..core.slots import SLOT, slot_start

_LOW_DEGREES = 8.0


def sun_is_low(hass: HomeAssistant, when: datetime) -> bool:
    """For the slot that holds `when`. Safe in any thread."""
    return _is_low(hass.config.latitude, hass.config.longitude, slot_start(when))


# Holds every slot of the history that load is learned from.
@lru_cache(maxsize=4096)
def _is_low(latitude: float, longitude: float, slot: datetime) -> bool:
    return bool(elevation(Observer(latitude, longitude), slot + SLOT / 2) < _LOW_DEGREES)
