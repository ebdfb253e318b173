"""What must hold whatever goes wrong, judged from the devices' side."""

import logging
from collections import Counter
from datetime import datetime, time, timedelta

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util import dt as dt_util

from custom_components.spotplan.const import SIGNAL_RUN
from tests.house.house import ZONE

# After a device obeys again, or Spotplan is back: the longest pause between two tries.
GRACE = timedelta(minutes=20)
WASH = timedelta(minutes=90)
COMPUTER = timedelta(hours=5)


class Watch(logging.Handler):
    def __init__(self, house):
        super().__init__(logging.WARNING)
        self.house = house
        self.breaches = []
        self.counts = Counter()
        self._said = set()
        # By device: the spans in which it could not be commanded.
        self._deaf = {device: [] for device in (*house.plugs, house.inverter)}
        self._given_up = {"washer": [], "computer": []}
        for appliance in self._given_up:
            async_dispatcher_connect(house.hass, SIGNAL_RUN.format(appliance), self._run_changed)
        self._last = dt_util.utcnow()

    def breach(self, text):
        self.breaches.append(f"{dt_util.now():%F %T} {text}")
        print(self.breaches[-1])

    def fault_began(self, name):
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
        if self._reachable(house.inverter, now):
            self._check_battery(now)
        if self._reachable(house.dishwasher, now):
            self._check_dishwasher(now)

    def _reachable(self, device, now):
        return not self._deaf[device] or now - self._deaf[device][-1][1] > GRACE

    def _deaf_time(self, device, start, end):
        spans = [(a, b) for a, b in self._deaf[device] if a < end and b > start]
        return sum((b - a for a, b in spans), GRACE if spans else timedelta())

    def _check_battery(self, now):
        home, mode = self.house.entry.runtime_data.data, self.house.inverter.mode
        if mode == "auto":
            return
        self.counts["looks at a commanded battery"] += 1
        if not home.standing.at(now) or home.batteries["battery"].commanded is None:
            self.breach(f"the battery is left on {mode}")

    def _check_dishwasher(self, now):
        machine = self.house.dishwasher
        if not machine.is_on and not machine.loaded_at:
            self.breach("the idle dishwasher's plug is stranded")
        if (
            not machine.is_on
            and machine.loaded_at
            and now - machine.loaded_at > timedelta(hours=13)
        ):
            self.breach("the dishwasher is left waiting")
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
        leeway = self._deaf_time(plug, start, end) + timedelta(minutes=6)
        told = any(start <= when < end for when in self._given_up[name])
        if ran > needed + leeway or (once and len(spans) > 1):
            self.breach(f"{name} of {start:%F} was doubled: {spans}")
        elif ran >= needed - leeway and spans:
            self.counts[f"{name} runs done"] += 1
        elif told and self._deaf_time(plug, start, end):
            self.counts[f"{name} runs reported as failed"] += 1
        else:
            self.breach(f"{name} of {start:%F} was cut or lost: {spans}")


def _expected_error(text):
    """A damaged store is an error, and Home Assistant logs each refusal inside a script."""
    return "is damaged" in text or "the device refuses" in text
