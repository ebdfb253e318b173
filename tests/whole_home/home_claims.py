"""What is said of the home, and what holds for any device."""

import re
from datetime import timedelta

from homeassistant.util import dt as dt_util

from tests.house.market import spot
from tests.house.wires import NEVER

from .appliance_claims import RETRIED, obeys
from .arrangement_claims import in_force
from .owner import instant

# A release is repeated until it has been seen to hold.
RELEASING = timedelta(minutes=5)


def each_device_has_one_name(owner):
    shown = owner.on_card("appliances") | owner.on_card("batteries") | owner.on_card("zones")
    if set(shown) != set(owner.ids):
        yield None, f"the card has other devices than the home: {set(shown) ^ set(owner.ids)}"
        return
    for key in owner.ids:
        name, device = owner.names[key], owner.device(key)
        for place, found in (
            ("on the card", shown[key]["name"]),
            ("in Home Assistant", device.name_by_user or device.name),
        ):
            if found != name:
                yield key, f"is called {found!r} {place}, not {name!r}"


def texts_use_the_owners_names(owner):
    names = [owner.names[key] for key in owner.ids]
    status = owner.state(None, "sensor", "status").attributes
    messages = [each["message"] for each in owner.feed["home"]["shortfalls"]] + status["shortfalls"]
    reasons = [run["reason"] for each in owner.feed["appliances"] for run in each["runs"]]
    for text in messages:
        if re.search(r"(asked|at once|\w) \d{4}-\d\d-\d\d \d\d:\d\d (needs|is|gets|has)", text):
            yield None, "a shortfall names a task, and not its appliance"
    for other in {each["values"].get("other") for each in reasons if each} - {None, *names}:
        yield None, f"a reason names {other!r}"
    event = owner.state(None, "calendar", "plan").attributes.get("message")
    if event and not event.startswith(tuple(names)):
        yield None, f"the calendar names {event!r}"


def what_is_not_controlled_is_given_back(owner):
    house, now = owner.house, dt_util.utcnow()
    for key, device in (*house.devices.items(), (None, house.panels)):
        if owner.in_control(key) or (key in house.batteries and owner.is_testing()):
            continue
        since = owner.watch.released_since(key)
        if not (kept := device.not_given_back()):
            tested_at = max((each.tested_at for each in owner.asked.values()), default=NEVER)
            last = max(since, tested_at, device.missed_at + RETRIED)
            if device.commanded_at > last + RELEASING:
                yield key, "is commanded while it is not in control"
            continue
        patience = timedelta() if obeys(device) else timedelta(minutes=20)
        name = owner.names.get(key, owner.entry.title)
        if now - since > patience and (obeys(device) or not owner.is_warned_of(name)):
            yield key, f"is not given back: {kept}"


def the_price_follows_the_tariff(owner):
    now, tariff = dt_util.utcnow(), owner.entry.options["tariff"]
    price = (spot(now) + tariff["fee_per_kwh"]) * (1 + tariff["vat_percent"] / 100)
    # An event counts for its share of the slot in which it is changed.
    if now.timestamp() // 900 == owner.repriced_at.timestamp() // 900:
        return
    events = in_force(owner, "price_event")
    price = min(price, 0) if any(each["free"] for each in events) else price
    price += sum(each["import_change"] for each in events)
    slots = [each for each in owner.feed["timeline"]["slots"] if instant(each["start"]) <= now]
    shown = {
        "sensor": owner.state(None, "sensor", "price").state,
        "timeline": slots[-1]["import_price"] if slots else "unknown",
    }
    for place, value in shown.items():
        if value in (None, "unknown") or abs(float(value) - price) > 0.0001:
            yield None, f"the {place}'s price is not the tariff's"


def the_status_has_its_cause(owner):
    home, status = owner.feed["home"], owner.state(None, "sensor", "status").state
    if status != home["status"] or status == "no_plan":
        yield None, f"the status is {status}, and {home['status']} on the card"
    if status in ("ok", "shortfall") and (status == "shortfall") != bool(home["shortfalls"]):
        yield None, f"the status is {status}, with {len(home['shortfalls'])} shortfalls"
    if home["control"] != owner.in_control():
        yield None, "the card has another control switch"


def a_device_that_obeys_is_not_blamed(owner):
    for problem in owner.feed["home"]["problems"]:
        name = problem["placeholders"].get("name")
        key = next((key for key in owner.ids if owner.names[key] == name), None)
        device = owner.house.devices.get(key)
        blames = not problem["key"].startswith("run_missed")
        if device and blames and max(device.missed_at, device.touched_at) == NEVER:
            yield key, f"has always obeyed, and has the issue {problem['key']}"


CHECKS = (
    each_device_has_one_name,
    texts_use_the_owners_names,
    what_is_not_controlled_is_given_back,
    the_price_follows_the_tariff,
    the_status_has_its_cause,
    a_device_that_obeys_is_not_blamed,
)
