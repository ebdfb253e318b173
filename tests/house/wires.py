"""Entities of devices that are slow, stale and stubborn."""

from datetime import UTC, datetime, timedelta

from homeassistant.components.button import ButtonEntity
from homeassistant.components.climate import ClimateEntity, ClimateEntityFeature, HVACMode
from homeassistant.components.number import NumberEntity
from homeassistant.components.select import SelectEntity
from homeassistant.components.switch import SwitchEntity
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.entity import Entity
from homeassistant.util import dt as dt_util

# From a command to its effect, and between two readings of a sensor.
DELAY = timedelta(seconds=3)
POLL = timedelta(seconds=8)
NEVER = datetime(2000, 1, 1, tzinfo=UTC)


class Device:
    """Keeps the truth of what it does. Its entities show that late."""

    integration = "house"
    power_w = 0.0

    def __init__(self, key):
        self.key = key
        self.entities = []
        # None, "drop", "refuse" or "offline".
        self.fault = None
        self.commanded_at = self.missed_at = self.touched_at = NEVER
        # The commands that it has taken and not yet carried out, each with its time.
        self.pending = []

    @property
    def busy_at(self):
        return max(self.commanded_at, self.touched_at)

    def take(self, change):
        self.commanded_at = now = dt_util.utcnow()
        if not self.fault:
            self.pending.append((now + DELAY, change))
            return
        self.missed_at = now
        if self.fault != "drop":
            raise HomeAssistantError("the device refuses")

    def catch_up(self):
        now = dt_util.utcnow()
        if self.fault == "offline":
            self.missed_at = now
        while self.pending and self.pending[0][0] <= now:
            self.pending.pop(0)[1]()

    def run(self, seconds):
        """Lets that time pass."""

    def not_given_back(self):
        """Those of its owner's settings that it does not have now."""
        return [
            f"{each.entity_id} is {each.actual}, not {each.own}"
            for each in self.entities
            if each.own not in (None, each.actual)
        ]


class Wired(Entity):
    _attr_should_poll = False

    def __init__(self, device, entity_id, actual=None, *, own=None):
        self.device, self.entity_id, self._attr_unique_id = device, entity_id, entity_id
        # `own` is the owner's setting, where there is one to give back.
        self.actual, self.own = actual, own
        self._shown = None
        device.entities.append(self)

    @property
    def available(self):
        return self.device.fault != "offline"

    def command(self, value):
        self.device.take(lambda: self.set(value))

    def set(self, value):
        self.actual = value

    def by_hand(self, value):
        self.device.touched_at = dt_util.utcnow()
        self.own = None if self.own is None else value
        self.set(value)

    def show(self):
        if (shown := (self.available, self.actual)) != self._shown:
            self._shown = shown
            self.async_write_ha_state()


class Gauge(Wired):
    """A sensor. `fault` is a function from its true (value, unit) to what it shows, or to None."""

    def __init__(self, device, entity_id, read, unit=None, *, every=POLL, key=None):
        super().__init__(device, entity_id, (read(), unit))
        self._read, self._unit, self._every, self._read_at = read, unit, every, NEVER
        self._attr_translation_key = key
        self.fault = None

    def mend(self):
        self.fault = self._shown = None

    @property
    def state(self):
        value = self.actual[0]
        return round(value, 1) if isinstance(value, float) else value

    @property
    def unit_of_measurement(self):
        return self.actual[1]

    def show(self):
        if abs((now := dt_util.utcnow()) - self._read_at) >= self._every:
            true = self._read(), self._unit
            self._read_at = now
            self.actual = (self.fault(*true) if self.fault else true) or self.actual
        super().show()


class Relay(Wired, SwitchEntity):
    @property
    def is_on(self):
        return self.actual

    async def async_turn_on(self, **kwargs):
        self.command(True)

    async def async_turn_off(self, **kwargs):
        self.command(False)


class Dial(Wired, NumberEntity):
    # It alone fails, while the rest of its device works.
    refuses = False

    def __init__(self, device, entity_id, own, unit, most):
        super().__init__(device, entity_id, own, own=own)
        self._attr_native_unit_of_measurement, self._attr_native_max_value = unit, most

    @property
    def native_value(self):
        return self.actual

    async def async_set_native_value(self, value):
        if self.refuses:
            raise HomeAssistantError("the device refuses")
        self.command(value)


class Selector(Wired, SelectEntity):
    def __init__(self, device, entity_id, options):
        super().__init__(device, entity_id, options[0], own=options[0])
        self._attr_options = options

    @property
    def current_option(self):
        return self.actual

    async def async_select_option(self, option):
        self.command(option)


class StartButton(Wired, ButtonEntity):
    _attr_translation_key = "start"

    async def async_press(self):
        self.device.take(self.device.start)


class Thermostat(Wired, ClimateEntity):
    _attr_hvac_mode = HVACMode.HEAT
    _attr_hvac_modes = (HVACMode.HEAT,)
    _attr_supported_features = ClimateEntityFeature.TARGET_TEMPERATURE
    _attr_temperature_unit = "°C"

    # Whether its cloud shows the old target again, from 30 to 180 s after a change.
    echoes = False
    _old, _changed_at = None, NEVER

    @property
    def target_temperature(self):
        age_seconds = (dt_util.utcnow() - self._changed_at).total_seconds()
        return self._old if self.echoes and 30 <= age_seconds < 180 else self.actual

    def set(self, value):
        if value != self.actual:
            self._old, self._changed_at = self.actual, dt_util.utcnow()
        super().set(value)

    def show(self):
        if (shown := (self.available, self.target_temperature)) != self._shown:
            self._shown = shown
            self.async_write_ha_state()

    async def async_set_temperature(self, **kwargs):
        self.command(kwargs["temperature"])
