"""The one table of the kinds of device, on Home Assistant's side."""

from typing import Any

from ..devices.api import DevicePlatform
from ..devices.appliance import platform as appliance
from ..devices.battery import platform as battery
from ..devices.export_limit import platform as export_limit
from ..devices.heat import platform as heat

PLATFORMS: list[DevicePlatform[Any]] = [
    appliance.PLATFORM,
    battery.PLATFORM,
    export_limit.PLATFORM,
    heat.PLATFORM,
]
