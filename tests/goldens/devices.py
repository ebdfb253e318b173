"""Simulated devices: plain, and at times slow, deaf, failing or gone."""

from spotplan.home.appliances import ApplianceReading, Kind
from spotplan.home.batteries import BatteryReading
from spotplan.scenario import Mode

PROGRAMMES = {
    "eco": ((20, 1900), (25, 120), (15, 1800), (10, 60)),
    "quick": ((15, 2000), (3, 4), (20, 300)),
}


class Device:
    # None, "slow", "deaf", "failing", "blind" or "gone".
    fault = None
    mended_at = None


class Load(Device):
    def __init__(self, settings):
        self.settings, self.kind = settings, settings.kind
        self.is_machine = settings.ends_itself
        self.on = self.is_machine or self.kind in (Kind.HEATING, Kind.CAR)
        self.rest, self.status, self.chosen = [], "idle", None
        self.heats = self.kind is Kind.HEATING
        self.usual_c = self.target_c = 21.0 if self.heats else 45.0
        self.temperature_c = self.usual_c
        self.current_a, self.plugged, self.level = 16, True, 45.0

    @property
    def power_w(self):
        settings, rated_w = self.settings, self.settings.curve.profile_w[0]
        if self.is_machine:
            return (self.rest[0][1] if self.rest else 0.5) * self.on
        if settings.thermostat:
            return rated_w * (self.target_c > self.usual_c - self.heats)
        if car := settings.car:
            power_w = self.current_a * car.watts_per_amp if car.watts_per_amp else car.max_w
            return power_w * (self.on and self.plugged and self.level < 95)
        return rated_w * (self.on and (self.kind is not Kind.BOILER or self.temperature_c < 65))

    @property
    def seconds_to_change(self):
        return self.rest[0][0] if self.rest and self.on else 3600

    def obey(self, command):
        if self.kind is Kind.CONNECTED:
            if command.on and self.status in ("armed", "standby"):
                self._start()
        elif self.settings.thermostat:
            self.target_c = command.setting or self.target_c
        else:
            self.on = command.on
            self.current_a = command.current_a or command.setting or self.current_a

    def _start(self):
        self.rest = [[minutes * 60, power_w] for minutes, power_w in PROGRAMMES[self.chosen]]
        self.status, self.on = "running", True

    def use(self, random):
        """What a person does with it on an ordinary day."""
        if self.is_machine and not self.rest:
            self.chosen = random.choice(list(PROGRAMMES))
            if self.kind is Kind.CONNECTED and random.random() < 0.85:
                self.status = random.choice(["armed", "armed", "armed", "standby"])
            else:
                self._start()
        elif self.settings.car and (not self.plugged or random.random() < 0.4):
            self.plugged = not self.plugged
            self.level = random.choice([12.0, 45.0, 70.0, 85.0])
        elif self.settings.floor_c:
            self.temperature_c = self.settings.floor_c + random.choice([-2, 1, 3])

    def meddle(self, random):
        if self.kind is Kind.CONNECTED:
            self.rest, self.status = [], random.choice(["idle", "aborted", "failed"])
        elif self.settings.thermostat:
            self.target_c = self.usual_c + random.choice([-1, 0, 2])
        elif self.settings.car and random.random() < 0.4:
            self.current_a = random.choice([8, 13, 16])
        else:
            self.on = not self.on

    def run(self, seconds):
        hours, power_w = seconds / 3600, self.power_w
        self.level += power_w * hours * 0.9 / 600
        change_c = (0.4 if power_w else -0.9) if self.heats else (7 if power_w else -2)
        self.temperature_c += change_c * hours
        if self.rest and self.on:
            self.rest[0][0] -= seconds
            if self.rest[0][0] <= 0:
                self.rest.pop(0)
                self.status = "running" if self.rest else "ended"

    def read(self):
        settings, shown = self.settings, {}
        if self.fault == "gone":
            return ApplianceReading()
        if self.kind is Kind.CONNECTED:
            shown = {"machine": self.status, "programme": self.chosen}
        elif settings.thermostat:
            shifted = self.target_c + (-3 if self.heats else 10)
            shown = {"setting": self.target_c, "shifted_setting": shifted}
        elif settings.reports:
            shown = {"on": self.on}
        if car := settings.car:
            shown["setting"] = self.current_a if car.watts_per_amp else None
            shown["plugged"] = self.plugged if car.senses_plug else None
        if self.fault != "blind":
            shown["power_w"] = self.power_w if settings.metered else None
            shown["temperature_c"] = round(self.temperature_c, 1) if settings.floor_c else None
            shown["level_percent"] = round(self.level) if car and car.capacity_kwh else None
        return ApplianceReading(**shown)


class Store(Device):
    seconds_to_change = 3600

    def __init__(self, settings):
        self.settings, self.level_kwh = settings, settings.capacity_kwh / 2
        self.mode, self.command_w, self.power_w, self.in_force = None, 0.0, 0.0, True

    def obey(self, command):
        self.mode, self.command_w, self.in_force = command.mode, command.power_w, True

    def use(self, random):
        pass

    def meddle(self, random):
        self.mode, self.in_force = random.choice([Mode.AUTO, Mode.HOLD]), random.random() < 0.4

    def balance(self, house_w):
        settings = self.settings
        wanted_w = {
            Mode.CHARGE: self.command_w,
            Mode.DISCHARGE: -self.command_w,
            Mode.HOLD: max(-house_w, 0) * settings.hold_stores_solar,
            Mode.NO_CHARGE: min(-house_w, 0),
        }.get(self.mode, -house_w)
        most_w = settings.charge_w * (self.level_kwh < settings.capacity_kwh)
        least_w = -settings.discharge_w * (self.level_kwh > 0.5)
        self.power_w = min(most_w, max(least_w, wanted_w))
        return self.power_w

    def run(self, seconds):
        gain_kwh = self.power_w * (0.95 if self.power_w > 0 else 1.05) * seconds / 3.6e6
        self.level_kwh = min(self.settings.capacity_kwh, max(0.0, self.level_kwh + gain_kwh))

    def read(self):
        if self.fault == "gone":
            return BatteryReading(reachable=False)
        # One of them has no power sensor.
        metered = self.settings.name != "Garage" and self.fault != "blind"
        return BatteryReading(
            level_kwh=None if self.fault == "blind" else round(self.level_kwh, 2),
            power_w=round(self.power_w) if metered else None,
            in_force=self.in_force,
            owned=self.mode is not None,
        )
