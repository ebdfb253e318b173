"""Takes commands to devices: in order for each, and never before the state is stored."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Container
from dataclasses import dataclass
from datetime import datetime, timedelta

from homeassistant.core import HomeAssistant, callback
from homeassistant.util import dt as dt_util

from ..common.phrases import cause, english_cause
from ..const import LOGGER
from ..devices.api import AnyLink

SEND_SECONDS = 60
# A device may refuse one control and take another. Until it has gone this long without a failure,
# the same failure belongs to the same outage.
SAME_OUTAGE = timedelta(days=1)

# The task that stores the state which a command comes from, if there is such a state.
type Stored = asyncio.Task[None] | None


@dataclass
class _Outage:
    reason: str
    failed_at: datetime
    # A warning was logged, and the device has taken no command since.
    warned: bool = True


class CommandQueue:
    def __init__(self, hass: HomeAssistant, on_failure: Callable[[str, str], None]) -> None:
        self._hass = hass
        self._on_failure = on_failure
        self._turns: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        # Each with its device's id.
        self._under_way: dict[asyncio.Task[None], str] = {}
        self._outages: dict[str, _Outage] = {}

    @property
    def is_busy(self) -> bool:
        return bool(self._under_way)

    @callback
    def async_send(
        self, device_id: str, link: AnyLink, command: object, stored: Stored = None
    ) -> asyncio.Task[None]:
        """A slow device holds up only its own later commands."""
        task = self._hass.async_create_task(
            self._deliver(device_id, link, command, stored), f"spotplan command to {device_id}"
        )
        self._under_way[task] = device_id
        task.add_done_callback(self._under_way.pop)
        return task

    async def async_finish(self, seconds: float, only: Container[str] | None = None) -> bool:
        """Waits that long for the commands under way to those devices. False if it gave up any."""
        tasks = [task for task, each in self._under_way.items() if only is None or each in only]
        if not tasks:
            return True
        _, late = await asyncio.wait(tasks, timeout=seconds)
        for task in late:
            task.cancel()
        if late:
            await asyncio.wait(late)
        return not late

    async def _deliver(
        self, device_id: str, link: AnyLink, command: object, stored: Stored
    ) -> None:
        name = link.settings.name
        async with self._turns[device_id]:
            # A store that fails must not keep a plug cut or a battery forced.
            if stored:
                await asyncio.wait([stored])
            try:
                async with asyncio.timeout(SEND_SECONDS):
                    await link.async_send(command)
            # Other integrations' actions and users' scripts may raise anything.
            except Exception as error:
                self._log_failure(device_id, name, english_cause(self._hass, error))
                self._on_failure(device_id, cause(self._hass, error))
            else:
                if (outage := self._outages.get(device_id)) and outage.warned:
                    LOGGER.info("%s takes commands again", name)
                    outage.warned = False

    def _log_failure(self, device_id: str, name: str, reason: str) -> None:
        now, last = dt_util.utcnow(), self._outages.get(device_id)
        if last and (last.warned or (last.reason == reason and now - last.failed_at < SAME_OUTAGE)):
            LOGGER.debug("%s did not take a command: %s", name, reason)
            last.reason, last.failed_at = reason, now
        else:
            LOGGER.warning("%s did not take a command: %s", name, reason)
            self._outages[device_id] = _Outage(reason, now)
