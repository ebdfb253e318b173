"""The devices of the whole house. `enabled` is whether an appliance is let run."""

import math
from collections import Counter, defaultdict
from datetime import timedelta

from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.physics.battery import Setpoint
from custom_components.spotplan.core.scenario import Battery, Mode
from custom_components.spotplan.core.slots import slot_start

from .wires import NEVER, Device, Dial, Gauge, Relay, Selector, StartButton, Thermostat, Wired

CAR_KWH = 60
WATER_KWH_PER_K = 200 * 4.186 / 3600


class Appliance(Device):
    enabled = False

    def __init__(self, key):
        super().__init__(key)
        # [on, off] for each time that it was enabled; off is None while it is.
        self.periods = []

    def add_meter(self):
        Gauge(self, f"sensor.{self.key}_power", lambda: self.power_w, "W")

    def catch_up(self):
        super().catch_up()
        was = bool(self.periods) and self.periods[-1][1] is None
        if self.enabled and not was:
            self.periods.append([dt_util.utcnow(), None])
        elif was and not self.enabled:
            self.periods[-1][1] = dt_util.utcnow()


class Load(Appliance):
    """Behind a plug. It draws its profile from the start each time that it gets power."""

    def __init__(self, key, profile_w, *, own=None):
        super().__init__(key)
        self.plug = self.connect(own)
        self.profile_w, self.seconds_run = profile_w, 0.0

    def connect(self, own):
        return Relay(self, f"switch.{self.key}_plug", bool(own), own=own)

    @property
    def enabled(self):
        return self.plug.actual

    @property
    def power_w(self):
        slot = min(int(self.seconds_run // 900), len(self.profile_w) - 1)
        return self.profile_w[slot] * self.enabled

    def run(self, seconds):
        self.seconds_run = self.seconds_run + seconds if self.enabled else 0.0


class Scripted(Load):
    """Started and stopped by an action, with a sensor that says whether it runs."""

    def connect(self, own):
        plug = Wired(self, f"sensor.{self.key}_motor", False)
        Gauge(self, f"binary_sensor.{self.key}_running", lambda: "on" if plug.actual else "off")
        return plug


class Dishwasher(Load):
    """Its plug is normally on. Once started it runs whenever it has power, and resumes."""

    def __init__(self, key, profile_w):
        self.loaded_at = None
        super().__init__(key, profile_w, own=True)
        self.add_meter()
        self.washed = 0
        # How far into its programme it was at each cut.
        self.cut_after_seconds = []

    @property
    def enabled(self):
        return bool(self.plug.actual and self.loaded_at)

    def load(self):
        if self.plug.actual and not self.loaded_at:
            self.loaded_at = self.touched_at = dt_util.utcnow()

    def catch_up(self):
        was = self.enabled
        super().catch_up()
        if was and not self.enabled:
            self.cut_after_seconds.append(self.seconds_run)

    def run(self, seconds):
        self.seconds_run += seconds * self.enabled
        if self.seconds_run >= 900 * len(self.profile_w):
            self.loaded_at, self.seconds_run = None, 0.0
            self.washed += 1


class Connected(Appliance):
    """A Miele, which is armed at the machine and started from afar."""

    integration = "miele"

    def __init__(self, key, rated_w, minutes):
        super().__init__(key)
        self.rated_w, self.seconds, self.seconds_run = rated_w, 60 * minutes, 0.0
        self.status, self.loaded_at = "off", None
        Gauge(self, f"sensor.{key}_status", lambda: self.status, key="status")
        StartButton(self, f"button.{key}_start")

    @property
    def enabled(self):
        return self.status == "in_use"

    @property
    def power_w(self):
        return self.rated_w * self.enabled

    def load(self):
        if self.status in ("off", "program_ended"):
            self.status = "programmed"
            self.loaded_at = self.touched_at = dt_util.utcnow()

    def start(self):
        if self.status == "programmed":
            self.status, self.seconds_run = "in_use", 0.0

    def run(self, seconds):
        self.seconds_run += seconds
        if self.enabled and self.seconds_run >= self.seconds:
            self.status, self.loaded_at = "program_ended", None


class Boiler(Load):
    """A tank of 200 litres behind a relay, with a thermostat of its own at 70 °C."""

    def __init__(self, key, rated_w):
        super().__init__(key, [rated_w])
        self.water_c, self._heats = 52.0, True
        self.add_meter()
        Gauge(self, f"sensor.{key}_water", lambda: self.water_c, "°C", every=timedelta(minutes=1))

    @property
    def power_w(self):
        return super().power_w * self._heats

    def shower(self):
        self.water_c -= (self.water_c - 10) / 5

    def run(self, seconds):
        net_w = self.power_w - 2 * (self.water_c - 20)
        self.water_c += net_w * seconds / 3.6e6 / WATER_KWH_PER_K
        self._heats = self.water_c < (70 if self._heats else 65)


class Heating(Appliance):
    """A room that is heated up to its thermostat's target."""

    def __init__(self, key, rated_w):
        super().__init__(key)
        self.rated_w, self.room_c = rated_w, 20.5
        self.target = Thermostat(self, f"climate.{key}_thermostat", 21.0, own=21.0)
        Gauge(self, f"sensor.{key}_room", lambda: self.room_c, "°C", every=timedelta(minutes=1))

    @property
    def enabled(self):
        return self.target.actual >= self.target.own

    @property
    def power_w(self):
        return self.rated_w * min(1.0, max(0.0, self.target.actual - self.room_c + 0.2))

    def run(self, seconds):
        self.room_c += (self.power_w - 50 * (self.room_c - 5)) * seconds / 3.6e6 / 3


class Car(Appliance):
    """On a three-phase charger. Its level comes from the maker's cloud, minutes late."""

    def __init__(self, key):
        super().__init__(key)
        self.percent, self.loaded_at, self.driven_at = 45.0, None, NEVER
        # What the car itself takes at most, and whether it takes nothing for a while.
        self.most_w, self.stalled = math.inf, False
        self.plug = Relay(self, "switch.charger", True)
        self.current = Dial(self, "number.charger_current", 14, "A", 16)
        self.add_meter()
        Gauge(self, "binary_sensor.charger_cable", lambda: "on" if self.loaded_at else "off")
        self.level = Gauge(
            self, f"sensor.{key}_level", lambda: self.percent, "%", every=timedelta(minutes=2)
        )

    @property
    def enabled(self):
        return bool(self.loaded_at and self.plug.actual and self.current.actual >= 6)

    @property
    def power_w(self):
        takes = self.enabled and self.percent < 100 and not self.stalled
        return min(self.most_w, 690.0 * self.current.actual) * takes

    def load(self):
        if not self.loaded_at:
            self.loaded_at = self.touched_at = dt_util.utcnow()

    def drive(self, used_percent):
        self.loaded_at = None
        self.driven_at = self.touched_at = dt_util.utcnow()
        self.percent = max(10.0, self.percent - used_percent)

    def run(self, seconds):
        self.percent = min(100.0, self.percent + 90 * self.power_w * seconds / 3.6e6 / CAR_KWH)


class Inverter(Device):
    """A battery that takes actions. Its commands never expire, so one that is forgotten stays."""

    def __init__(self, key, capacity_kwh, most_w):
        super().__init__(key)
        self.battery = Battery(
            name=key,
            capacity_kwh=capacity_kwh,
            initial_kwh=capacity_kwh / 2,
            min_kwh=capacity_kwh / 10,
            charge_w=most_w,
            discharge_w=most_w,
            charge_efficiency=0.95,
            discharge_efficiency=0.95,
        )
        # The house sets both; + is charge.
        self.percent, self.flow_w = 50.0, 0.0
        self._order = Setpoint()
        # By the start of each slot: the seconds in each mode.
        self.seconds = defaultdict(Counter)
        Gauge(self, f"sensor.{key}_level", lambda: self.percent, "%")
        Gauge(self, f"sensor.{key}_power", lambda: self.flow_w, "W")

    @property
    def order(self):
        return self._order

    @property
    def mode(self):
        return self.order.mode

    def run(self, seconds):
        self.seconds[slot_start(dt_util.utcnow())][self.mode] += seconds

    def command(self, mode, power_w):
        self.take(lambda: setattr(self, "_order", Setpoint(Mode(mode), power_w)))

    def not_given_back(self):
        return super().not_given_back() + [f"it is on {self.mode}"] * (self.mode is not Mode.AUTO)


class SelectInverter(Inverter):
    """A battery with a select for its mode, and a number for its power."""

    def __init__(self, key, capacity_kwh, most_w):
        super().__init__(key, capacity_kwh, most_w)
        self.select = Selector(self, f"select.{key}_mode", [mode.value for mode in Mode])
        self.number = Dial(self, f"number.{key}_setpoint", 700, "W", most_w)

    @property
    def order(self):
        return Setpoint(Mode(self.select.actual), self.number.actual)


class Panels(Device):
    def __init__(self, key):
        super().__init__(key)
        self.limit = Dial(self, "number.export_limit", 5000, "W", 10_000)
