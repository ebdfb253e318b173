"""What Spotplan keeps on disk: one versioned store for each part of a home."""

import asyncio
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
    """One frozen dataclass of an entry or subentry.

    It is written twice: a home that forgot its state would repeat runs and leave plugs cut.
    """

    def __init__(self, hass: HomeAssistant, owner_id: str, part: str, codec: Codec[T]) -> None:
        self._codec = codec
        self._copies = (_store(hass, owner_id, part), _store(hass, owner_id, f"{part}.spare"))
        self._damaged = _store(hass, owner_id, f"{part}.damaged")
        # Keeps the two copies of one value together.
        self._writing = asyncio.Lock()

    async def async_load(self) -> T | None:
        """The stored value; None if there is none, or if both copies are damaged."""
        for store in self._copies:
            if (value := await self._async_read(store)) is not None:
                return value
        return None

    async def async_save(self, value: T) -> None:
        data = self._codec.dump(value)
        async with self._writing:
            for store in self._copies:
                try:
                    await store.async_save(data)
                # Home Assistant logs a failed write itself, but raises for a missing folder.
                except OSError as error:
                    LOGGER.error("%s could not be written: %s", store.key, error)

    async def async_remove(self) -> None:
        async with self._writing:
            for store in (*self._copies, self._damaged):
                await store.async_remove()

    async def _async_read(self, store: Store[dict[str, Any]]) -> T | None:
        data = None
        try:
            # Home Assistant itself sets aside a file that is not JSON.
            data = await store.async_load()
            return None if data is None else self._codec.load(data)
        except UnsupportedStorageVersionError as error:
            raise ConfigEntryError(
                translation_domain=DOMAIN,
                translation_key="newer_store",
                translation_placeholders={"key": store.key},
            ) from error
        except (ValueError, LookupError, TypeError, NotImplementedError) as error:
            LOGGER.error("%s is damaged and is not used: %r", store.key, error)
            if data is not None:
                await self._damaged.async_save(data)
            return None
