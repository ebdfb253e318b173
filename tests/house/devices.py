"""Plugs and an inverter that respond to commands, and can be made to drop or refuse them."""

from homeassistant.components.switch import SwitchEntity
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util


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


class Inverter(Flaky):
    """Its commands never expire, so one that is forgotten stays."""

    CAPACITY_KWH, RESERVE_KWH, MAX_W, EFFICIENCY = 10.0, 1.0, 3000.0, 0.95

    def __init__(self):
        self.level_kwh = 5.0
        self.mode, self.command_w = "auto", 0.0
        self.writes = 0

    def command(self, mode, power_w):
        if self.obeys():
            self.mode, self.command_w = mode, power_w
            self.writes += 1

    def power_w(self, net_w):
        """+ is charge."""
        wanted_w = {
            "auto": -net_w,
            "charge": self.command_w,
            "discharge": -self.command_w,
            "hold": max(0.0, -net_w),
            "no_charge": min(0.0, -net_w),
        }[self.mode]
        most_w = self.MAX_W if self.level_kwh < self.CAPACITY_KWH - 1e-6 else 0.0
        least_w = -self.MAX_W if self.level_kwh > self.RESERVE_KWH + 1e-6 else 0.0
        return min(most_w, max(least_w, wanted_w))

    def run(self, net_w, hours):
        """Returns the kWh that it took on the AC side."""
        kwh = self.power_w(net_w) * hours / 1000
        factor = self.EFFICIENCY if kwh > 0 else 1 / self.EFFICIENCY
        before = self.level_kwh
        self.level_kwh = min(self.CAPACITY_KWH, max(self.RESERVE_KWH, before + kwh * factor))
        return (self.level_kwh - before) / factor
