"""What Spotplan keeps on disk: one versioned store for each part of a home."""

from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryError, UnsupportedStorageVersionError
from homeassistant.helpers.storage import Store

from .const import DOMAIN, LOGGER
from .core.codec import Codec

STORE_VERSION = 1


def _store(hass: HomeAssistant, owner_id: str, part: str) -> Store[dict[str, Any]]:
    return Store(hass, STORE_VERSION, f"{DOMAIN}.{owner_id}.{part}", atomic_writes=True)


class PartStore[T]:
    """One frozen dataclass of an entry or subentry."""

    def __init__(self, hass: HomeAssistant, owner_id: str, part: str, codec: Codec[T]) -> None:
        self._hass = hass
        self._owner_id = owner_id
        self._part = part
        self._codec = codec
        self._store = _store(hass, owner_id, part)

    async def async_load(self) -> T | None:
        """The stored value; None if there is none, or if it was damaged and has been set aside."""
        try:
            data = await self._store.async_load()
        except UnsupportedStorageVersionError as error:
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key="newer_store",
                translation_placeholders={"key": self._store.key},
            ) from error
        if data is None:
            return None
        try:
            return self._codec.load(data)
        except ValueError as error:
            copy = self._damaged_copy()
            await copy.async_save(data)
            LOGGER.error("%s is damaged, and is kept as %s: %s", self._store.key, copy.key, error)
            return None

    async def async_save(self, value: T) -> None:
        await self._store.async_save(self._codec.dump(value))

    async def async_remove(self) -> None:
        await self._store.async_remove()
        await self._damaged_copy().async_remove()

    def _damaged_copy(self) -> Store[dict[str, Any]]:
        return _store(self._hass, self._owner_id, f"{self._part}.damaged")
