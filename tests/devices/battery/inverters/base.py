"""A simulated inverter, with real numbers, selects, switches and buttons in Home Assistant."""

import math
from datetime import timedelta

from homeassistant.components.button import ButtonEntity
from homeassistant.components.number import NumberEntity
from homeassistant.components.select import SelectEntity
from homeassistant.components.sensor import SensorEntity
from homeassistant.components.switch import SwitchEntity
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity import Entity
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import MockConfigEntry, MockEntityPlatform


class Part(Entity):
    _attr_should_poll = False

    def __init__(self, key, value=None, *, on=None, enabled=True, platform=None, gated=False):
        """`on` names its device, if that is not the inverter itself."""
        self.key, self.setting, self.on, self.source, self.gated = key, value, on, platform, gated
        self._attr_entity_registry_enabled_default = enabled
        self.inverter = None

    @property
    def available(self):
        return self.inverter.online and (not self.gated or self.inverter.gate_open(self.key))

    def write(self, value):
        self.inverter.write(self, value)


class Sensor(Part, SensorEntity):
    domain = "sensor"

    def __init__(self, key, unit, read, **more):
        super().__init__(key, **more)
        self._attr_native_unit_of_measurement, self._read = unit, read

    @property
    def native_value(self):
        return self._read()


class Number(Part, NumberEntity):
    domain = "number"

    def __init__(self, key, value, low, high, step=1, unit="W", **more):
        super().__init__(key, value, **more)
        self._attr_native_min_value, self._attr_native_max_value = low, high
        self._attr_native_step, self._attr_native_unit_of_measurement = step, unit

    @property
    def native_value(self):
        return self.setting

    async def async_set_native_value(self, value):
        self.write(value)


class Select(Part, SelectEntity):
    domain = "select"

    def __init__(self, key, options, **more):
        """It starts at its first option."""
        super().__init__(key, options[0], **more)
        self._attr_options = options

    @property
    def current_option(self):
        return self.setting

    async def async_select_option(self, option):
        self.write(option)


class Switch(Part, SwitchEntity):
    domain = "switch"

    @property
    def is_on(self):
        return self.setting

    async def async_turn_on(self, **_):
        self.write(True)

    async def async_turn_off(self, **_):
        self.write(False)


class Button(Part, ButtonEntity):
    domain = "button"

    async def async_press(self):
        self.write(None)


class Inverter:
    """A brand gives its `parts`, and in `aim` the power that its settings lead to."""

    platform = "test"
    has_device = True
    # False where its devices do not name each other.
    has_parts = True
    rated_w = 5000

    def __init__(self, hass, serial="SN1"):
        self.hass, self.serial = hass, serial
        self.percent, self.surplus_w = 50, -700
        # The part of the solar that is on the inverter's DC side.
        self.solar_w = 0
        self.online, self.refused, self.takes_at_most = True, set(), math.inf
        # Every write, and the battery's power after each.
        self.writes, self.trace = [], []
        self.by_key = {part.key: part for part in self.parts()}

    def __getitem__(self, key):
        return self.by_key[key].setting

    def unique_id(self, key):
        return f"{self.serial}_{key}"

    def translation_key(self, key):
        return None

    def written(self, key):
        """What else a write sets off."""

    def gate_open(self, key):
        return True

    @property
    def power_w(self):
        """+ is charge."""
        return round(min(self.rated_w, max(-self.rated_w, self.aim())))

    @property
    def settings(self):
        return {key: part.setting for key, part in self.by_key.items()}

    def follow(self, discharge_w=1e6, charge_w=1e6):
        return min(charge_w, max(-discharge_w, self.surplus_w))

    def live(self, solar_w, house_w):
        self.solar_w, self.surplus_w = solar_w, solar_w - house_w
        self.report()

    def change(self, key, value, top=None):
        """On the inverter's own display, where no entity's range counts."""
        self.by_key[key].setting = value
        if top is not None:
            self.by_key[key]._attr_native_max_value = top
        self.report()

    def after(self, seconds):
        return dt_util.utcnow() + timedelta(seconds=seconds)

    def write(self, part, value):
        if part.key in self.refused:
            raise HomeAssistantError("Modbus timeout")
        if isinstance(value, float) and value > self.takes_at_most:
            raise HomeAssistantError("Illegal value")
        part.setting = value
        self.written(part.key)
        self.note(part.key)

    def note(self, key):
        self.writes.append(key)
        self.trace.append(self.power_w)
        self.report()

    def report(self):
        for part in self.by_key.values():
            if part.hass and part.enabled:
                part.async_write_ha_state()

    def entity_id(self, key):
        return self.by_key[key].entity_id

    async def install(self, *, enable=True, without=()):
        hass = self.hass
        self.entry = MockConfigEntry(domain=self.platform)
        self.entry.add_to_hass(hass)
        self.devices = {None: self._device(None)} if self.has_device else {}
        for part in (each for each in self.by_key.values() if each.key not in without):
            part.inverter = self
            part._attr_name = part.key
            part._attr_unique_id = self.unique_id(part.key)
            part._attr_translation_key = self.translation_key(part.key)
            part._attr_entity_registry_enabled_default |= enable
            await async_setup_component(hass, part.domain, {})
            platform = MockEntityPlatform(
                hass, domain=part.domain, platform_name=part.source or self.platform
            )
            if self.has_device:
                platform.config_entry = self.entry
                self.devices[part.on] = self._device(part.on, self.devices[None])
                part._attr_device_info = {"identifiers": self.devices[part.on].identifiers}
            await platform.async_add_entities([part])
        return self

    def _device(self, name, parent=None):
        return dr.async_get(self.hass).async_get_or_create(
            config_entry_id=self.entry.entry_id,
            identifiers={(self.platform, f"{self.serial}{name}")},
            name=f"{name or 'Inverter'} {self.serial}",
            **({"via_device_id": parent.id} if name and self.has_parts else {}),
        )
