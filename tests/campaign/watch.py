"""What must hold whatever goes wrong, judged from the devices' side."""

import logging
import math
from collections import Counter
from datetime import datetime, time, timedelta
from functools import partial

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from custom_components.spotplan.const import SIGNAL_RUN
from tests.campaign.heat import HeatWatch
from tests.house.house import ZONE
from tests.house.wires import NEVER

# After a device obeys again, or Spotplan is back: the longest pause between two tries.
GRACE = timedelta(minutes=20)
WASH = timedelta(minutes=90)
COMPUTER = timedelta(hours=5)
HEATING_PAUSE = timedelta(hours=2)
SETTLING = timedelta(minutes=2)


class Watch(logging.Handler):
    def __init__(self, house):
        super().__init__(logging.WARNING)
        self.house = house
        self.breaches = []
        self.counts = Counter()
        self._said = set()
        # By device: the spans in which it could not be commanded.
        self._deaf = {device: [] for device in (*house.devices.values(), house.panels)}
        # By device: when one of its sensors was last wrong.
        self._blind_at = dict.fromkeys(house.parts, NEVER)
        self._given_up = {"washer": [], "computer": []}
        for appliance in self._given_up:
            async_dispatcher_connect(house.hass, SIGNAL_RUN.format(appliance), self._run_changed)
        self._last = dt_util.utcnow()
        self._wrong_since = {}
        self.heat = HeatWatch(self)
        # When the charger's current last could not be set, and the car's level was last wrong.
        self.current_stuck_at = self._level_wrong_at = NEVER
        self._slow_nights = 0
        self._blamed = dict.fromkeys(house.batteries, False)

    def breach(self, text):
        self.breaches.append(f"{dt_util.now():%F %T} {text}")
        print(self.breaches[-1])

    def fault_began(self, name):
        print(f"{dt_util.now():%F %T} begins: {name}")
        self.counts[name] += 1
        self._said.clear()

    def restarted(self):
        self._said.clear()

    def emit(self, record):
        text = record.getMessage()
        if record.exc_info or (record.levelno >= logging.ERROR and not _expected_error(text)):
            self.breach(f"error: {text} {record.exc_info and record.exc_info[1]!r}")
        elif text in self._said and record.name.startswith("custom_components"):
            self.breach(f"said twice in one outage: {text}")
        self._said.add(text)

    @callback
    def _run_changed(self, event):
        if event.state in ("failed", "skipped"):
            self._given_up[event.appliance_id].append(dt_util.utcnow())

    def look(self):
        house, now = self.house, dt_util.utcnow()
        loaded = house.entry.state is ConfigEntryState.LOADED
        jumped = not timedelta() <= now - self._last <= timedelta(minutes=15)
        for device, spans in self._deaf.items():
            if device.fault or not loaded or jumped:
                spans.append((min(now, self._last), max(now, self._last)))
        self._last = now
        for device in house.parts:
            if any(getattr(each, "fault", None) for each in device.entities):
                self._blind_at[device] = now
        if house.car.current.refuses:
            self.current_stuck_at = now
        if house.car.level.fault:
            self._level_wrong_at = now
        checks = {
            house.inverter: partial(self._check_battery, "battery"),
            house.garage: partial(self._check_battery, "garage"),
            house.panels: self._check_export_limit,
            house.dishwasher: self._check_dishwasher,
            house.boiler: self._check_boiler,
            house.heating: self._check_heating,
            house.car: self._check_charger,
            house.room: self.heat.check_room,
            house.tank: self.heat.check_tank,
        }
        found = [
            text
            for device, check in checks.items()
            if self._reachable(device, now)
            for text in check(now)
        ]
        found += self._check_prices() if loaded else ()
        # Devices are slow, so what is wrong at one look may be right at the next.
        self._wrong_since = {text: self._wrong_since.get(text, now) for text in found}
        for text, since in self._wrong_since.items():
            if now - since > SETTLING:
                self.breach(text)

    def _reachable(self, device, now):
        return not self._deaf[device] or now - self._deaf[device][-1][1] > GRACE

    def deaf_time(self, device, start, end):
        spans = [(a, b) for a, b in self._deaf[device] if a < end and b > start]
        return sum((b - a for a, b in spans), GRACE if spans else timedelta())

    def _check_battery(self, key, now):
        home, mode = self.house.entry.runtime_data.data, self.house.batteries[key].mode
        device = self.house.batteries[key]
        troubled_at = max([self._blind_at[device], *(end for _, end in self._deaf[device][-1:])])
        blamed = any(p.key == "battery_not_obeying" and p.subject == key for p in home.problems)
        if blamed and not self._blamed[key] and now - troubled_at > timedelta(hours=1):
            self.breach(f"the {key} obeys, and is said not to")
        self._blamed[key] = blamed
        if mode != "auto":
            self.counts[f"looks at a commanded {key}"] += 1
            if not home.standing.at(now) or home.batteries[key].commanded is None:
                yield f"the {key} is left on {mode}"

    def _check_export_limit(self, now):
        home, limit = self.house.entry.runtime_data.data, self.house.panels.limit
        if limit.actual > limit.own:
            yield "the export limit was raised"
        elif limit.actual < limit.own:
            self.counts["looks at a lowered export limit"] += 1
            if not home.standing.at(now) or home.export_price >= 0:
                yield "the export limit is left lowered"

    def _check_boiler(self, now):
        boiler = self.house.boiler
        if boiler.water_c < 39 and not boiler.enabled and now - self._blind_at[boiler] > GRACE:
            yield "the water is below its lowest temperature, and is not heated"

    def _check_heating(self, now):
        heating = self.house.heating
        if heating.target.actual not in (21, 18):
            yield f"the thermostat has drifted to {heating.target.actual}"
        elif not heating.enabled:
            self.counts["looks at paused heating"] += 1
            began = heating.periods[-1][1]
            if now - began > HEATING_PAUSE + self.deaf_time(heating, began, now):
                yield "the heating is left lowered"

    def _check_charger(self, now):
        car = self.house.car
        # Unplugging is believed once it has lasted, which takes until the clock's next stop.
        gone = not car.loaded_at and now - car.driven_at > timedelta(minutes=10)
        if gone and now - self.current_stuck_at > GRACE and car.not_given_back():
            yield f"the empty charger is not given back: {car.not_given_back()}"

    def car_leaves(self):
        car, now = self.house.car, dt_util.utcnow()
        self.counts["departures"] += 1
        # In this time it may have missed a charge at full power, or taken one too many.
        hours = self.deaf_time(car, car.loaded_at, now) / timedelta(hours=1)
        if abs(car.percent - 80) <= 5:
            self.counts["departures at the target level"] += 1
        elif abs(car.percent - 80) <= 5 + 17 * hours:
            self.counts["departures off target after an outage"] += 1
        elif self._level_wrong_at >= car.loaded_at:
            self.counts["departures off target after a wrong level"] += 1
        elif car.percent < 80 and car.most_w < math.inf and not self._slow_nights:
            self.counts["departures short on a slower car's first night"] += 1
        else:
            self.breach(f"the car leaves at {car.percent:.0f} %")
        self._slow_nights = self._slow_nights + 1 if car.most_w < math.inf else 0

    def _check_prices(self):
        plan = self.house.entry.runtime_data.data.standing.latest
        if plan and len(set(plan.scenario.import_price[-24:])) == 1:
            yield "filler is planned with as prices"

    def _check_dishwasher(self, now):
        machine = self.house.dishwasher
        if not machine.plug.actual and not machine.loaded_at:
            yield "the idle dishwasher's plug is stranded"
        elif not machine.plug.actual and now - machine.loaded_at > timedelta(hours=13):
            yield "the dishwasher is left waiting"
        if any(seconds > 1800 for seconds in machine.cut_after_seconds):
            self.breach(f"the dishwasher was cut in mid-cycle: {machine.cut_after_seconds}")
        self.counts["dishwasher delayed"] += len(machine.cut_after_seconds)
        machine.cut_after_seconds.clear()

    def close_day(self, day):
        """Judges the runs whose windows opened on that day."""
        morning, evening = (datetime.combine(day, time(hour), ZONE) for hour in (8, 17))
        self._check_run("washer", morning, WASH, once=True)
        self._check_run("computer", evening, COMPUTER, once=False)

    def _check_run(self, name, start, needed, *, once):
        plug, now = getattr(self.house, name), dt_util.utcnow()
        end = start + timedelta(days=1)
        # A clock that was set back may put a start before its window.
        early = timedelta(hours=1)
        spans = [(off or now) - on for on, off in plug.periods if start - early <= on < end - early]
        ran = sum(spans, timedelta())
        leeway = self.deaf_time(plug, start, end) + timedelta(minutes=6)
        told = any(start <= when < end for when in self._given_up[name])
        if ran > needed + leeway or (once and len(spans) > 1):
            self.breach(f"{name} of {start:%F} was doubled: {spans}")
        elif ran >= needed - leeway and spans:
            self.counts[f"{name} runs done"] += 1
        elif told and self.deaf_time(plug, start, end):
            self.counts[f"{name} runs reported as failed"] += 1
        else:
            self.breach(f"{name} of {start:%F} was cut or lost: {spans}")


def _expected_error(text):
    """A damaged store is an error, and Home Assistant logs each refusal inside a script."""
    return "is damaged" in text or "the device refuses" in text
