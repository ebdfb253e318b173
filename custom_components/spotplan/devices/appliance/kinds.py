"""A kind of appliance is one row of KINDS: its form, its checks, and how it is read and sent to."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field, replace

from homeassistant.core import HomeAssistant

from ...common.fields import without_blanks
from ...core.codec import Codec
from ...core.devices.appliance import Appliance, ApplianceCommand, Kind
from . import checks, driver
from .config import ApplianceConfig, as_car, as_programme, as_steady_load, as_timed_load

_CODEC = Codec(ApplianceConfig)

type Sender = Callable[[HomeAssistant, ApplianceConfig, ApplianceCommand], Awaitable[None]]


@dataclass(frozen=True, kw_only=True)
class KindRow:
    # The form's fields, those in its section, and those without a default that must be filled in.
    main: tuple[str, ...]
    more: tuple[str, ...]
    required: tuple[str, ...] = ()
    # As they are stored, where they are not those of ApplianceConfig.
    defaults: Mapping[str, object] = field(default_factory=dict)
    # What a new one starts with instead. `defaults` cannot change: they fill in what is not stored.
    when_new: Mapping[str, object] = field(default_factory=dict)
    check: checks.KindCheck | None = None
    settings: Callable[[str, ApplianceConfig], Appliance] = as_programme
    send: Sender = driver.async_switch_or_shift
    # Its switch may be a thermostat, whose target is moved up (1) or down (-1).
    shifts: int = 0
    # It has runs that end, so another appliance can come after it.
    ends: bool = True
    # Its entities are often unavailable, while it is asleep or away.
    sleeps: bool = False
    # A power below this is no measurement.
    least_w: float | None = None


CAR = Kind.CAR
_ORDER = ("after", "max_gap_minutes", "group", "priority", "quiet_hours")
_RUN = ("power_w", "minutes", "windows")
_CURVE = ("profile_w", "peak_w")
_PAUSES = ("min_on_minutes", "min_off_minutes", "max_starts")
_RUN_MORE = ("ready_by", "power_sensor", *_CURVE, "interruptible", *_ORDER)
_FLOOR = ("temperature_sensor", "floor_c")
_WHOLE_DAY = [{"start": "00:00:00", "end": "00:00:00"}]
# The tank is heated before the morning's showers, and again before the evening's.
_NIGHT_AND_DAY = [{"start": "21:00", "end": "06:00"}, {"start": "09:00", "end": "18:00"}]
_HOURS = KindRow(
    main=("switch", "power_w", "hours", "windows"),
    more=("ready_by", "power_sensor", *_PAUSES, "shift_c", "max_price", "only_surplus", *_ORDER),
    defaults={"windows": _WHOLE_DAY, "shift_c": 2},
    check=checks.timed_load,
    settings=as_timed_load,
    shifts=1,
)
# In the order of the menu.
KINDS = {
    Kind.PLUG: KindRow(
        main=("switch", "power_sensor", "ready_by", "power_w", "minutes"),
        more=("least_saving", "longest_wait_hours", "idle_w", "quiet_minutes", *_CURVE, *_ORDER),
        required=("switch", "power_sensor"),
        defaults={"power_w": 600, "least_saving": 0.05, "longest_wait_hours": 12},
        # A clamp may idle a little below zero, but a metering plug that shows -1 W is not
        # measuring. Taken for idle, it would make the rest of a programme look like its start.
        least_w=-0.5,
    ),
    Kind.CONNECTED: KindRow(
        main=("device", "ready_by", "power_w", "minutes"),
        more=("longest_wait_hours", "power_sensor", *_CURVE, *_ORDER),
        required=("device",),
        defaults={"power_w": 600, "longest_wait_hours": 24},
        send=driver.async_start_machine,
    ),
    Kind.PROGRAMME: KindRow(main=("switch", *_RUN), more=_RUN_MORE),
    Kind.BOILER: replace(
        _HOURS,
        main=(*_HOURS.main, "longest_pause_hours", *_FLOOR),
        defaults={"windows": _WHOLE_DAY, "power_w": 2000, "longest_pause_hours": 12, "shift_c": 10},
        when_new={"windows": _NIGHT_AND_DAY, "floor_c": 45},
    ),
    Kind.HOURS: _HOURS,
    Kind.HEATING: KindRow(
        main=("switch", "power_w", "longest_pause_hours", "recovery_hours", *_FLOOR),
        more=("power_sensor", "shift_c", "priority", "quiet_hours"),
        defaults={"longest_pause_hours": 2, "recovery_hours": 2, "shift_c": 3},
        check=checks.heating,
        settings=as_steady_load,
        shifts=-1,
        ends=False,
    ),
    Kind.CAR: KindRow(
        main=(
            *("switch", "current_entity", "plugged_entity", "phases", "max_current_a"),
            *("departures", "energy_kwh", "level_sensor", "capacity_kwh", "target_percent"),
            *("home_entity", "car_plug_entity"),
        ),
        more=(
            *("mode", "cheap_percent", "cheap_price"),
            *("minimum_percent", "margin_minutes", "power_sensor", "voltage", *_PAUSES),
            *("limit_entity", "external_entity"),
            *("switches_phases", "min_current_a", "charges_at_plug_in"),
            *("start_action", "stop_action", "current_action", "expiry_minutes"),
            *("group", "priority", "quiet_hours"),
        ),
        defaults={"departures": [{"time": "07:00:00"}], "min_on_minutes": 30},
        check=checks.car,
        settings=as_car,
        send=driver.async_charge,
        sleeps=True,
    ),
    Kind.ADVICE: KindRow(main=_RUN, more=_RUN_MORE),
    Kind.ACTIONS: KindRow(
        main=("start_action", "stop_action", *_RUN),
        more=("running_entity", *_RUN_MORE),
        required=("start_action",),
        check=checks.own_actions,
        send=driver.async_start_or_stop,
    ),
}


def appliance_config(name: str, data: Mapping[str, object]) -> ApplianceConfig:
    """From a subentry's title and data."""
    defaults = KINDS[Kind(str(data["kind"]))].defaults
    return _CODEC.load(without_blanks({**defaults, **data}) | {"name": name})


def appliance_of(appliance_id: str, config: ApplianceConfig) -> Appliance:
    return KINDS[config.kind].settings(appliance_id, config)


def form_defaults(kind: Kind) -> dict[str, object]:
    """As they would be stored."""
    row = KINDS[kind]
    usual = _CODEC.dump(ApplianceConfig(name="", kind=kind)) | dict(row.defaults)
    return {key: usual[key] for key in (*row.main, *row.more) if usual[key] not in (None, [])}
