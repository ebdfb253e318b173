"""Commands to devices that fail or hang."""

import asyncio
from types import SimpleNamespace
from unittest.mock import AsyncMock, Mock

from custom_components.spotplan.runtime.command_queue import CommandQueue


def link(send):
    return SimpleNamespace(settings=SimpleNamespace(name="Washer"), async_send=send)


async def test_an_outage_is_logged_once_and_each_failure_is_told(hass, caplog):
    queue = CommandQueue(hass, failed := Mock())
    washer = link(AsyncMock(side_effect=[OSError("no route"), TimeoutError(), None]))
    stored = hass.async_create_task(asyncio.sleep(0))
    for _ in range(3):
        await queue.async_send("washer", washer, "on", stored)
    assert [call.args[1] for call in failed.call_args_list] == ["no route", "TimeoutError"]
    assert caplog.messages == [
        "Washer did not take a command: no route",
        "Washer takes commands again",
    ]


async def test_a_device_that_hangs_holds_up_neither_another_nor_the_stop(hass):
    queue, other = CommandQueue(hass, Mock()), AsyncMock()
    stored = hass.async_create_task(asyncio.sleep(0))
    hung = queue.async_send("washer", link(lambda _: asyncio.Event().wait()), "on", stored)
    await queue.async_send("dryer", link(other), "off", stored)
    other.assert_awaited_once_with("off")
    await queue.async_finish(0)
    assert hung.cancelled()
