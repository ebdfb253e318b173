"""Plugs and an inverter that respond to commands, and can be made to drop or refuse them."""

from homeassistant.components.switch import SwitchEntity
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.physics.battery import Setpoint
from custom_components.spotplan.core.scenario import Battery, Mode
from custom_components.spotplan.core.simulation.house import SimulatedHouse


class Flaky:
    # None, "drop" or "refuse".
    fault = None

    def obeys(self):
        if self.fault == "refuse":
            raise HomeAssistantError("the device refuses")
        return self.fault is None


class Plug(Flaky, SwitchEntity):
    """Feeds a load that draws its profile from the start each time that the plug is turned on."""

    _attr_should_poll = False

    def __init__(self, name, profile_w, changed):
        self.entity_id = f"switch.{name}_plug"
        self._attr_unique_id = name
        self._attr_is_on = False
        self.sensor = f"sensor.{name}_power"
        self.profile_w = profile_w
        self.seconds_run = 0.0
        # [on, off] for each time that it was on; off is None while it is.
        self.periods = []
        self._changed = changed

    @property
    def power_w(self):
        slot = min(int(self.seconds_run // 900), len(self.profile_w) - 1)
        return self.profile_w[slot] if self.is_on else 0.0

    def run(self, seconds):
        self.seconds_run += seconds * self.is_on

    async def async_turn_on(self, **kwargs):
        if self.obeys() and not self.is_on:
            self.periods.append([dt_util.utcnow(), None])
            self._switch(True)

    async def async_turn_off(self, **kwargs):
        if self.obeys() and self.is_on:
            self.periods[-1][1] = dt_util.utcnow()
            self._switch(False)

    def _switch(self, on):
        self._attr_is_on = on
        self.seconds_run = 0.0
        self.async_write_ha_state()
        self._changed()


class Dishwasher(Plug):
    """Its plug is normally on. Once started it runs whenever it has power, and resumes."""

    def __init__(self, name, profile_w, changed):
        super().__init__(name, profile_w, changed)
        self._attr_is_on = True
        self.periods = [[dt_util.utcnow(), None]]
        self.loaded_at = None
        self.washed = 0
        # How far into its programme it was at each cut.
        self.cut_after_seconds = []

    @property
    def power_w(self):
        return super().power_w if self.loaded_at else 0.0

    def start(self):
        self.loaded_at, self.seconds_run = dt_util.utcnow(), 0.0
        self._changed()

    def run(self, seconds):
        super().run(seconds if self.loaded_at else 0)
        if self.seconds_run >= 900 * len(self.profile_w):
            self.loaded_at, self.seconds_run = None, 0.0
            self.washed += 1

    def _switch(self, on):
        if not on and self.loaded_at:
            self.cut_after_seconds.append(self.seconds_run)
        self._attr_is_on = on
        self.async_write_ha_state()
        self._changed()


BATTERY = Battery(
    name="inverter",
    capacity_kwh=10,
    initial_kwh=5,
    min_kwh=1,
    charge_w=3000,
    discharge_w=3000,
    charge_efficiency=0.95,
    discharge_efficiency=0.95,
)


class Inverter(Flaky, SimulatedHouse):
    """Its commands never expire, so one that is forgotten stays."""

    def __init__(self):
        super().__init__([BATTERY])
        self.writes = 0

    @property
    def mode(self):
        return self.orders[0].mode

    @property
    def command_w(self):
        return self.orders[0].power_w

    @property
    def level_kwh(self):
        return self.levels_kwh[0]

    @level_kwh.setter
    def level_kwh(self, kwh):
        self.levels_kwh = [kwh]

    def command(self, mode, power_w):
        if self.obeys():
            self.orders = [Setpoint(Mode(mode), power_w)]
            self.writes += 1
