"""What must hold while the home is away or limited, by what the card says is in force."""

import re
from datetime import timedelta

from homeassistant.util import dt as dt_util

from tests.house.wires import NEVER

from .appliance_claims import obeys
from .outside import CONTACT
from .owner import instant

FOR_EVER = timedelta(days=999)


def arranged(owner, kind):
    """Each with its start and end."""
    for each in owner.feed["home"]["arranged"]["open"]:
        if each["kind"] == kind:
            start = instant(each["start"])
            yield each, start, instant(each["end"]) if each["end"] else start + FOR_EVER


def in_force(owner, kind):
    return [each for each, start, end in arranged(owner, kind) if start <= dt_util.utcnow() < end]


def _minds(owner, key):
    state = key in owner.ids and owner.state(key, "switch", "carry_on")
    return state and state.state == "off"


def the_away_switch_agrees_with_the_card(owner):
    if (owner.state(None, "switch", "away").state == "on") != bool(in_force(owner, "away")):
        yield None, "the switch and the card differ on being away"


def what_comes_from_outside_is_shown(owner):
    dimmed = any(each["source"] for each in in_force(owner, "import_limit"))
    if dimmed != owner.hass.states.is_state(CONTACT, "on"):
        yield None, "the contact and the card differ on a limit"
    shown = {(start, end) for each, start, end in arranged(owner, "price_event") if each["source"]}
    if shown != {(e.start, e.end) for e in owner.house.offers.events if e.end > dt_util.utcnow()}:
        yield None, "the calendar and the card differ on price events"


def nothing_is_scheduled_for_an_empty_home(owner):
    for key, shown in owner.on_card("appliances").items():
        if key in ("boiler", "heating") or not _minds(owner, key):
            continue
        scheduled = (
            r for r in shown["runs"] if r["state"] == "planned" and re.match(r"\d", r["id"])
        )
        periods = [tuple(map(instant, each)) for run in scheduled for each in run["periods"]]
        for _, left, back in arranged(owner, "away"):
            if any(left <= start and end <= back for start, end in periods):
                yield key, "has a scheduled run while nobody is at home"
            # Only the first time away is planned for.
            break


def the_car_keeps_to_a_limit(owner):
    house, car = owner.house, owner.house.car
    if not (owner.in_control("car") and obeys(car) and car.touched_at == NEVER and car.power_w):
        return
    for limit in in_force(owner, "import_limit"):
        drawn_w = house.powers.grid_w
        if limit["devices_only"]:
            drawn_w = min(drawn_w, car.power_w + sum(house.powers.battery_w))
        if drawn_w > limit["power_w"] + 200:
            yield "car", "charges while the home is above a limit"


CHECKS = (
    the_away_switch_agrees_with_the_card,
    what_comes_from_outside_is_shown,
    nothing_is_scheduled_for_an_empty_home,
    the_car_keeps_to_a_limit,
)
