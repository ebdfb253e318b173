"""Actions that hold for the whole home for a time."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, get_args

import probatio as vol
from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.util import dt as dt_util

from ..core.devices.away import Away
from ..core.home.arrangements.changes import Change, TakeBack
from ..core.home.arrangements.model import ArrangementKind, ImportLimit, PriceEvent
from ..core.home.events import Arrange
from .fields import NUMBER, last_occurrence, period
from .plans import HOME
from .targets import async_home

SET_AWAY = HOME.extend({vol.Optional("until"): cv.string, vol.Optional("start"): cv.string})
LIMIT_IMPORT = HOME.extend(
    {
        vol.Required("power_w"): NUMBER,
        vol.Required("end"): cv.string,
        vol.Optional("start"): cv.string,
        vol.Optional("devices_only", default=False): cv.boolean,
    }
)
ADD_PRICE_EVENT = HOME.extend(
    {
        vol.Optional("start"): cv.string,
        vol.Required("end"): cv.string,
        vol.Optional("import_change", default=0): NUMBER,
        vol.Optional("export_change", default=0): NUMBER,
        vol.Optional("free", default=False): cv.boolean,
    }
)
TAKE_BACK = HOME.extend(
    {
        vol.Required("kind"): vol.In(get_args(ArrangementKind)),
        vol.Optional("start"): cv.string,
        vol.Optional("end"): cv.string,
    }
)


async def set_away(call: ServiceCall) -> None:
    start, until = period(call.data.get("start"), call.data.get("until"))
    await _arrange(call, Away(start or dt_util.utcnow(), until))


async def limit_import(call: ServiceCall) -> None:
    data, (start, end) = call.data, _span(call.data)
    await _arrange(
        call,
        ImportLimit(
            start=start, end=end, power_w=data["power_w"], devices_only=data["devices_only"]
        ),
    )


async def add_price_event(call: ServiceCall) -> None:
    start, end = _span(call.data)
    changes = {key: call.data[key] for key in ("import_change", "export_change", "free")}
    await _arrange(call, PriceEvent(start=start, end=end, **changes))


async def take_back(call: ServiceCall) -> None:
    start, end = period(call.data.get("start"), call.data.get("end"))
    or_start = start and last_occurrence(call.data["start"])
    await _arrange(call, TakeBack(call.data["kind"], start, or_start, end))


def _span(data: Mapping[str, Any]) -> tuple[datetime, datetime]:
    start, end = period(data.get("start"), data["end"])
    assert end
    return start or dt_util.utcnow(), end


async def _arrange(call: ServiceCall, change: Change) -> None:
    await (await async_home(call, POLICY_CONTROL)).async_request(Arrange(change))
