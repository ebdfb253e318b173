"""What Spotplan keeps on disk: one versioned store for each part of a home."""

import asyncio
import logging
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import DOMAIN as HOMEASSISTANT_DOMAIN
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import (
    ConfigEntryError,
    ConfigEntryNotReady,
    HomeAssistantError,
    UnsupportedStorageVersionError,
)
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.storage import STORAGE_DIR, Store
from homeassistant.util.file import WriteError
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..core.codec import Codec
from ..core.devices.api import Problem

STORE_VERSION = 1


def _is_not_our_outage(record: logging.LogRecord) -> bool:
    """Home Assistant logs a traceback for each failed read or write. We log the outage, once."""
    message = record.getMessage()
    return not ("failed" in message and f"/.storage/{DOMAIN}." in message)


logging.getLogger("homeassistant.util.file").addFilter(_is_not_our_outage)
logging.getLogger("homeassistant.util.json").addFilter(_is_not_our_outage)


class _File(Store[dict[str, Any]]):
    """Notes why its last write failed, which Home Assistant does not pass on."""

    failure: str | None = None

    def __init__(self, hass: HomeAssistant, key: str) -> None:
        super().__init__(hass, STORE_VERSION, key, atomic_writes=True)

    @override
    async def _async_write_data(self, data: dict[str, Any]) -> None:
        try:
            await super()._async_write_data(data)
        except (WriteError, OSError) as error:
            self.failure = str(error)
        else:
            self.failure = None


@dataclass
class _Part:
    """What outlasts a reload, which must not take a home back to the last state on disk."""

    # Keeps the two copies of one value together.
    writing: asyncio.Lock = field(default_factory=asyncio.Lock)
    # The last value and why it is not on disk, for as long as it is not.
    unwritten: tuple[dict[str, Any], str] | None = None
    # Whether the last load met a copy that could not be read.
    unreadable: bool = False


_PARTS: HassKey[dict[str, _Part]] = HassKey(f"{DOMAIN}_stores")


class PartStore[T]:
    """One frozen dataclass of an entry or subentry.

    It is written twice: a home that forgot its state would repeat runs and leave plugs cut.
    """

    def __init__(self, hass: HomeAssistant, owner_id: str, part: str, codec: Codec[T]) -> None:
        self._hass = hass
        self._codec = codec
        self._key = key = f"{DOMAIN}.{owner_id}.{part}"
        self._copies = _copies(hass, key)
        self._damaged = _File(hass, f"{key}.damaged")
        self._parts = hass.data.setdefault(_PARTS, {})
        self._part = self._parts.setdefault(key, _Part())

    def problems(self) -> tuple[Problem, ...]:
        unwritten = self._part.unwritten
        return (Problem("store_failed", "", {"error": unwritten[1]}),) if unwritten else ()

    async def async_load(self) -> T | None:
        """The stored value; None if there is none, or if both copies are damaged.

        Raises ConfigEntryNotReady where there may be one that cannot be read at present.
        """
        if self._part.unwritten:
            return self._codec.load(self._part.unwritten[0])
        unreadable = value = None
        for file in self._copies:
            try:
                if (value := await self._async_read(file)) is not None:
                    break
            except UnsupportedStorageVersionError as error:
                raise ConfigEntryError(
                    translation_domain=DOMAIN,
                    translation_key="newer_store",
                    translation_placeholders={"key": file.key},
                ) from error
            except (HomeAssistantError, OSError) as error:
                unreadable = error
        if unreadable and not self._part.unreadable:
            LOGGER.error("%s cannot be read: %s", self._key, unreadable.__cause__ or unreadable)
        self._part.unreadable = unreadable is not None
        if unreadable and value is None:
            raise ConfigEntryNotReady(
                translation_domain=DOMAIN,
                translation_key="unreadable_store",
                translation_placeholders={"error": str(unreadable)},
            ) from unreadable
        return value

    async def async_save(self, value: T) -> None:
        """Once a write goes through, the parts whose last one failed are written too."""
        data = self._codec.dump(value)
        async with self._part.writing:
            await _async_write(self._part, self._copies, data)
        if self._part.unwritten:
            return
        for key, part in [each for each in self._parts.items() if each[1].unwritten]:
            async with part.writing:
                if part.unwritten:
                    await _async_write(part, _copies(self._hass, key), part.unwritten[0])

    async def async_remove(self) -> None:
        async with self._part.writing:
            self._part.unwritten = None
            for file in (*self._copies, self._damaged):
                try:
                    await file.async_remove()
                except OSError as error:
                    LOGGER.warning("%s could not be deleted: %s", file.key, error)
        # Home Assistant sets aside a file that is not JSON, and opens a repair issue for it.
        await self._hass.async_add_executor_job(_delete_corrupt, Path(self._copies[0].path))
        for domain, issue_id in list(ir.async_get(self._hass).issues):
            if domain == HOMEASSISTANT_DOMAIN and f"storage_corruption_{self._key}" in issue_id:
                ir.async_delete_issue(self._hass, domain, issue_id)

    async def _async_read(self, file: _File) -> T | None:
        data = None
        try:
            data = await file.async_load()
            return None if data is None else self._codec.load(data)
        except (ValueError, LookupError, TypeError, NotImplementedError) as error:
            LOGGER.error("%s is damaged and is not used: %r", file.key, error)
            if data is not None:
                await self._damaged.async_save(data)
            return None


async def async_remove_orphans(hass: HomeAssistant, homes: Iterable[ConfigEntry]) -> None:
    """Deletes what none of these homes owns. A device can be deleted while its home is disabled."""
    owners = {owner for home in homes for owner in (home.entry_id, *home.subentries)}

    def delete() -> None:
        for path in Path(hass.config.path(STORAGE_DIR)).glob(f"{DOMAIN}.*.*"):
            if path.name.split(".")[1] not in owners:
                with suppress(OSError):
                    path.unlink()

    await hass.async_add_executor_job(delete)


def _copies(hass: HomeAssistant, key: str) -> tuple[_File, _File]:
    return _File(hass, key), _File(hass, f"{key}.spare")


async def _async_write(part: _Part, copies: tuple[_File, _File], data: dict[str, Any]) -> None:
    for file in copies:
        await file.async_save(data)
    # The first copy is the one that is read, even where the spare is newer.
    first = copies[0]
    if first.failure and not part.unwritten:
        LOGGER.error("%s cannot be written: %s", first.key, first.failure)
    elif part.unwritten and not first.failure:
        LOGGER.info("%s is written again", first.key)
    part.unwritten = (data, first.failure) if first.failure else None


def _delete_corrupt(first_copy: Path) -> None:
    for path in first_copy.parent.glob(f"{first_copy.name}*.corrupt.*"):
        with suppress(OSError):
            path.unlink()
