"""An integration that bench/footprint.py adds to the demo, to time its start and its loop."""

import asyncio
import gc
import statistics
import time
import timeit
from typing import Any

from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

CONFIG_SCHEMA = cv.empty_config_schema("probe")
BEAT_SECONDS = 0.002
OLDEST = 2


class Heartbeat:
    """A long callback delays a beat, and so does a thread that holds the interpreter."""

    def __init__(self) -> None:
        self.latest_ms = self.latest_without_gc_ms = 0.0
        self.full_collections = 0
        self._gc_seconds = 0.0
        self._gc_began: float | None = None
        gc.callbacks.append(self._collecting)

    def _collecting(self, phase: str, info: dict[str, Any]) -> None:
        self._count_gc()
        self.full_collections += phase == "stop" and info["generation"] == OLDEST
        self._gc_began = time.perf_counter() if phase == "start" else None

    def _count_gc(self) -> None:
        """Also called at each beat: a finaliser may let the loop run before its collection ends."""
        if (began := self._gc_began) is not None:
            self._gc_began = now = time.perf_counter()
            self._gc_seconds += now - began

    async def beat(self) -> None:
        while True:
            began, self._gc_seconds = time.perf_counter(), 0.0
            await asyncio.sleep(BEAT_SECONDS)
            self._count_gc()
            late = time.perf_counter() - began - BEAT_SECONDS
            self.latest_ms = max(self.latest_ms, 1000 * late)
            self.latest_without_gc_ms = max(
                self.latest_without_gc_ms, 1000 * (late - self._gc_seconds)
            )


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    heartbeat = Heartbeat()
    beating: list[asyncio.Task[None]] = []
    started_at = 0.0

    @callback
    def started(_: HomeAssistant) -> None:
        nonlocal started_at
        started_at = time.time()

    async_at_started(hass, started)

    async def read(call: ServiceCall) -> ServiceResponse:
        """Responds with the latest beat since the last call. The first call starts the beats."""
        found: ServiceResponse = {
            "ms": heartbeat.latest_ms,
            "without_gc_ms": heartbeat.latest_without_gc_ms,
            "full_collections": heartbeat.full_collections,
            "started_at": started_at,
        }
        heartbeat.latest_ms = heartbeat.latest_without_gc_ms = heartbeat.full_collections = 0
        if not beating:
            beating.append(hass.async_create_background_task(heartbeat.beat(), "heartbeat"))
        return found

    async def collect(call: ServiceCall) -> ServiceResponse:
        """Responds with how long a full garbage collection holds the loop."""
        return {"ms": 1000 * statistics.median(timeit.repeat(gc.collect, number=1, repeat=9))}

    for name, action in (("read", read), ("collect", collect)):
        hass.services.async_register("probe", name, action, supports_response=SupportsResponse.ONLY)
    return True
