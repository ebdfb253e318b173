"""What the card can set of one device: its settings, quiet hours, boost and target."""

from operator import attrgetter

from homeassistant.const import WEEKDAYS
from homeassistant.util import dt as dt_util

from ..common.descriptions import NumberSetting, SelectSetting, Setting
from ..core.devices.api import SetTarget
from ..core.devices.appliance.runs.settings import EVERY_DAY, Window
from ..core.devices.windows import quiet_periods
from ..core.home.views import Snapshot
from ..core.slots import HORIZON_SLOTS, SLOT, slot_start
from ..devices.api import Device
from .overview import Operable
from .timeline import Json, millis


def dump_controls(home: Snapshot, device: Device, operable: Operable) -> Json:
    """A kind of device has what its settings and its view have."""
    settings = device.link.settings
    view, control = device.row.by_id(home)[settings.id], operable("switch", settings.id, "control")
    until = getattr(view, "boost_until", None)
    target: SetTarget | None = getattr(view, "target", None)
    quiet_hours: tuple[Window, ...] | None = getattr(settings, "quiet_hours", None)
    now = slot_start(home.now)
    reach = HORIZON_SLOTS * SLOT
    quiet = quiet_periods(quiet_hours or (), dt_util.get_default_time_zone(), now, now + reach)
    return {
        "entity": control,
        "settings": [
            _dump_setting(each, device, control and operable(platform, settings.id, each.key))
            for platform, described in device.platform.entities(settings).items()
            for each in described
            if isinstance(each, Setting)
        ],
        "can_boost": getattr(view, "can_boost", False),
        "gets_hot": getattr(view, "gets_satisfied", True),
        "boost_until": until and millis(until),
        "takes_target": getattr(view, "takes_target", False),
        "target": target and {"percent": target.percent, "by": millis(target.by)},
        "quiet_hours": None
        if quiet_hours is None
        else [_dump_window(each) for each in quiet_hours],
        "quiet": [[millis(start), millis(end)] for start, end in quiet],
    }


def _dump_setting(setting: Setting, device: Device, entity_id: str | None) -> Json:
    shown = {
        "key": setting.translation_key or setting.key,
        "entity": entity_id,
        "value": attrgetter(setting.stored)(device.link.config),
    }
    if isinstance(setting, NumberSetting):
        return shown | {
            "domain": "number",
            "min": setting.native_min_value,
            "max": setting.native_max_value,
            "step": setting.native_step,
            "unit": setting.native_unit_of_measurement,
            "slider": setting.mode == "slider",
        }
    if isinstance(setting, SelectSetting):
        return shown | {"domain": "select", "options": setting.options}
    return shown | {"domain": "switch"}


def _dump_window(window: Window) -> Json:
    """As `spotplan.set_quiet_hours` takes it."""
    days = [] if window.days == EVERY_DAY else [WEEKDAYS[day] for day in sorted(window.days)]
    return {"start": f"{window.start:%H:%M}", "end": f"{window.end:%H:%M}", "days": days}
