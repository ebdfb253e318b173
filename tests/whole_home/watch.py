"""Runs the checks. Devices are slow, so a claim may be untrue for the settling time."""

import logging
from datetime import timedelta

from homeassistant.util import dt as dt_util

from . import appliance_claims, arrangement_claims, battery_claims, heat_claims, home_claims

SETTLING = timedelta(seconds=60)
CHECKS = (
    *home_claims.CHECKS,
    *appliance_claims.CHECKS,
    *battery_claims.CHECKS,
    *heat_claims.CHECKS,
    *arrangement_claims.CHECKS,
)


class Watch(logging.Handler):
    def __init__(self, owner):
        super().__init__(logging.WARNING)
        self.owner, owner.watch = owner, self
        self.story = []
        # By check, device and text: the feed when it was found.
        self.breaches = {}
        self.plan = self._timeline = None
        self._untrue_since = {}
        self._control = {}

    def tell(self, text):
        self.story.append(f"{dt_util.now():%a %T} {text}")

    def breach(self, check, key, text):
        if (check, key, text) not in self.breaches:
            self.breaches[check, key, text] = dict(self.owner.feed)
            self.tell(f"    UNTRUE {check}: {key or 'home'}: {text}")

    def emit(self, record):
        text = record.getMessage()
        # Home Assistant logs each refusal inside a script.
        if (record.levelno >= logging.ERROR or record.exc_info) and "device refuses" not in text:
            self.breach("log", None, f"{text} {record.exc_info and record.exc_info[1]!r}")
        elif "plain plan" in text or "were refused" in text:
            self.breach("log", None, text)

    def steered_since(self, key):
        on, since = self._control.get(key, (False, None))
        return since if on else dt_util.utcnow()

    def released_since(self, key):
        on, since = self._control.get(key, (True, None))
        return dt_util.utcnow() if on else since

    async def look(self):
        owner, now = self.owner, dt_util.utcnow()
        if owner.feed["state"] != "ready":
            found = [("feed", None, f"the card says {owner.feed['state']}")]
        else:
            for key in (None, *owner.names):
                if (on := owner.in_control(key)) != self._control.get(key, (None,))[0]:
                    self._control[key] = on, now
            if owner.house.car.loaded_at and owner.feed["timeline"] is not self._timeline:
                self._timeline = owner.feed["timeline"]
                self.plan = await owner.house.call("spotplan.get_plan", response=True)
            found = [(check.__name__, *each) for check in CHECKS for each in check(owner)]
        self._untrue_since = {each: self._untrue_since.get(each, now) for each in found}
        for each, since in self._untrue_since.items():
            if now - since >= SETTLING:
                self.breach(*each)

    @property
    def in_doubt(self):
        return bool(self._untrue_since.keys() - self.breaches.keys())
