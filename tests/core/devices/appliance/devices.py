"""Simulated devices, which keep a record of what was done to them."""

import math
from dataclasses import replace
from datetime import timedelta

from custom_components.spotplan.core.devices.appliance import ApplianceReading


class Switch:
    """A load that draws for as long as it is on."""

    def __init__(self, power_w=1000, *, on=False, metered=False):
        self.rated_w, self.on, self.metered = power_w, on, metered
        # None, "drop", "refuse", or "gone" for a device that is unavailable.
        self.fault = None
        self.blind = False
        self.temperature_c = None
        self.commands = []
        self.periods = []
        self.energy_kwh = 0.0

    @property
    def power_w(self):
        return self.rated_w * self.on

    @property
    def working(self):
        return self.on

    @property
    def seconds_to_change(self):
        return math.inf

    @property
    def minutes_on(self):
        return sum((end - start).total_seconds() for start, end in self.periods) / 60

    def obey(self, command):
        self.on = command.on

    def read(self):
        if self.fault == "gone":
            return ApplianceReading()
        power_w = self.power_w if self.metered and not self.blind else None
        return ApplianceReading(power_w=power_w, temperature_c=self.temperature_c, **self.shown())

    def shown(self):
        return {"on": self.on}

    def run(self, start, seconds):
        self.energy_kwh += self.power_w * seconds / 3_600_000
        if self.working:
            end = start + timedelta(seconds=seconds)
            if self.periods and self.periods[-1][1] == start:
                start = self.periods.pop()[0]
            self.periods.append((start, end))


class Machine(Switch):
    """On a plug. Its programme is (minutes, W) pairs, and carries on when power returns."""

    def __init__(self, *, resumes=True):
        super().__init__(on=True, metered=True)
        self.resumes = resumes
        self.programme = []
        self.seconds_run = 0.0
        self.finished = 0
        self.cut_after_seconds = []

    def start(self, programme):
        self.programme = [[minutes * 60, power_w] for minutes, power_w in programme]
        self.seconds_run = 0.0

    @property
    def power_w(self):
        return self.programme[0][1] if self.working else 0.5 * self.on

    @property
    def working(self):
        return self.on and bool(self.programme)

    @property
    def seconds_to_change(self):
        return self.programme[0][0] if self.working else math.inf

    def obey(self, command):
        if self.working and not command.on:
            self.cut_after_seconds.append(self.seconds_run)
            self.programme = self.programme if self.resumes else []
        self.on = command.on

    def run(self, start, seconds):
        super().run(start, seconds)
        if self.working:
            self.seconds_run += seconds
            self.programme[0][0] -= seconds
            if self.programme[0][0] < 1e-3:
                self.programme.pop(0)
                self.finished += not self.programme


class Connected(Machine):
    def __init__(self, programmes):
        super().__init__()
        self.programmes = programmes
        self.status, self.chosen = "idle", None

    def arm(self, chosen):
        self.status, self.chosen = "armed", chosen

    def obey(self, command=None):
        if self.status in ("armed", "standby"):
            self.start(self.programmes[self.chosen])
            self.status = "running"

    def shown(self):
        return {"machine": self.status, "programme": self.chosen}

    def run(self, start, seconds):
        super().run(start, seconds)
        if self.status == "running" and not self.programme:
            self.status = "ended"


class Thermostat(Switch):
    """Counts as working while its target is above `low`."""

    def __init__(self, target, shift, *, low):
        super().__init__()
        self.target, self.shift, self.low = target, shift, low

    @property
    def working(self):
        return self.target > self.low

    def obey(self, command):
        self.target = command.setting

    def shown(self):
        return {"setting": self.target, "shifted_setting": self.target + self.shift}


class Charger(Switch):
    """Three phases, with a 60 kWh car that stores 90 % of what it takes."""

    WATTS_PER_AMP = 690

    def __init__(self):
        super().__init__(on=True, metered=True)
        self.current_a = 16
        self.plugged = False
        self.level, self.own_limit, self.tells_level = 50.0, 100.0, True

    @property
    def working(self):
        return self.on and self.plugged and self.level < self.own_limit - 1e-6

    @property
    def power_w(self):
        return self.current_a * self.WATTS_PER_AMP * self.working

    @property
    def seconds_to_change(self):
        if not self.working:
            return math.inf
        return min(300, (self.own_limit - self.level) / self._percent_per_second)

    @property
    def _percent_per_second(self):
        return self.power_w * 0.9 / 60_000 / 36

    def obey(self, command):
        self.on = command.on
        self.current_a = command.current_a or command.setting or self.current_a

    def shown(self):
        return {
            "on": self.on,
            "setting": self.current_a,
            "plugged": self.plugged,
            "level_percent": round(self.level, 1) if self.tells_level else None,
        }

    def run(self, start, seconds):
        super().run(start, seconds)
        self.level += self._percent_per_second * seconds


class Cloud:
    """Shows a write at once, the state before it from 30 to 180 s later, and then the truth."""

    age_seconds, before = math.inf, None

    @property
    def seconds_to_change(self):
        edges = [edge - self.age_seconds for edge in (30, 180) if edge > self.age_seconds]
        return min(edges, default=math.inf)

    def obey(self, command):
        self.age_seconds, self.before = 0, super().shown()
        super().obey(command)

    def shown(self):
        return self.before if 30 <= self.age_seconds < 180 else super().shown()

    def run(self, start, seconds):
        super().run(start, seconds)
        self.age_seconds += seconds


class CloudThermostat(Cloud, Thermostat):
    pass


class CloudSwitch(Cloud, Switch):
    pass


class StubbornCharger(Charger):
    """Its car may use fewer phases or take less, and each of its entities may fail alone."""

    def __init__(self):
        super().__init__()
        self.phases, self.most_w = 3, math.inf
        # None, "gone" or "refuse".
        self.current_fault = None
        self.sensor_stuck = False
        # The level is reported this often.
        self.report_seconds, self._report = 0, (math.inf, None)

    @property
    def power_w(self):
        return min(self.most_w, super().power_w * self.phases / 3)

    def obey(self, command):
        """As the driver does. False is an error."""
        if self.current_fault and (command.current_a or command.setting):
            self.on = command.on if command.release else self.on
            return False
        return super().obey(command)

    def read(self):
        if self._report[0] >= self.report_seconds:
            self._report = (0, round(self.level))
        reading = super().read()
        if self.fault == "gone":
            return reading
        return replace(
            reading,
            power_w=0 if self.sensor_stuck else reading.power_w,
            setting=None if self.current_fault == "gone" else reading.setting,
            level_percent=reading.level_percent and self._report[1],
        )

    def run(self, start, seconds):
        super().run(start, seconds)
        self._report = (self._report[0] + seconds, self._report[1])
