"""What Spotplan keeps on disk: one versioned store for each part of a home."""

import asyncio
from typing import Any, override

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import ConfigEntryError, UnsupportedStorageVersionError
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError

from .const import DOMAIN, LOGGER
from .core.codec import Codec
from .core.home.moment import Problem

STORE_VERSION = 1


class _File(Store[dict[str, Any]]):
    """Notes why its last write failed. Home Assistant only logs that."""

    failure: str | None = None

    def __init__(self, hass: HomeAssistant, owner_id: str, part: str) -> None:
        super().__init__(hass, STORE_VERSION, f"{DOMAIN}.{owner_id}.{part}", atomic_writes=True)

    @override
    async def _async_write_data(self, data: dict[str, Any]) -> None:
        try:
            await super()._async_write_data(data)
        except (WriteError, OSError) as error:
            self.failure = str(error)
        else:
            self.failure = None


class PartStore[T]:
    """One frozen dataclass of an entry or subentry.

    It is written twice: a home that forgot its state would repeat runs and leave plugs cut.
    """

    def __init__(self, hass: HomeAssistant, owner_id: str, part: str, codec: Codec[T]) -> None:
        self._codec = codec
        self._copies = (_File(hass, owner_id, part), _File(hass, owner_id, f"{part}.spare"))
        self._damaged = _File(hass, owner_id, f"{part}.damaged")
        # Keeps the two copies of one value together.
        self._writing = asyncio.Lock()
        # Why the last value would not be found after a restart.
        self.failure: str | None = None

    def problems(self) -> tuple[Problem, ...]:
        return (Problem("store_failed", "", {"error": self.failure}),) if self.failure else ()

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
                await store.async_save(data)
            # The first copy is the one that is read, even where the spare is newer.
            first = self._copies[0]
            if first.failure and not self.failure:
                LOGGER.error("%s cannot be written: %s", first.key, first.failure)
            elif self.failure and not first.failure:
                LOGGER.info("%s is written again", first.key)
            self.failure = first.failure

    async def async_remove(self) -> None:
        async with self._writing:
            for store in (*self._copies, self._damaged):
                await store.async_remove()

    async def _async_read(self, store: _File) -> T | None:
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
