"""What people do. Each function chooses a move, which may be made twice, or returns None."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from datetime import time, timedelta
from functools import partial
from operator import itemgetter

from homeassistant.components.calendar import CalendarEvent
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from .forms import go_through
from .outside import CONTACT
from .owner import Asked

CLOCKS = ("05:00:00", "06:30:00", "09:00:00", "13:00:00", "18:15:00", "23:00:00")
WINDOWS = (("06:00", "14:00"), ("10:00", "21:00"), ("20:00", "08:00"), ("00:00", "00:00"))
# What is typed into a form that has the field.
DEVICE_EDITS = {
    "ready_by": CLOCKS,
    "departures": [[{"time": clock}] for clock in CLOCKS],
    "windows": [[{"start": f"{start}:00", "end": f"{end}:00"}] for start, end in WINDOWS],
    "target_percent": (60, 75, 95),
    "margin_minutes": (0, 60),
    "longest_wait_hours": (1, 3, 12),
    "hours": (1, 3),
    "minutes": (30, 60),
    "floor_c": (19, 21),
    "below_c": (0, 2),
    "litres": (120, 300),
    "max_gap_minutes": (30, 120),
    "reserve_percent": (10, 30, 60),
    "max_percent": (70, 100),
    "grid_charge": (False, True),
    "grid_export": (False, True),
    "writes_per_day": (4, 200),
}
HOME_EDITS = {
    "line_limit_w": (11_000, 17_250),
    "fee_per_kwh": (0.01, 0.08),
    "export_fee_per_kwh": (0, 0.11, 0.5),
    "export_limit_w": (2000, 5000),
}
PAGES = ("home", "tariff", "export", "grid", "meters")


@dataclass
class Move:
    text: str
    do: Callable[[], Awaitable]
    # The device that it is about.
    key: str | None = None


def _soon(rng, most_hours):
    return dt_util.now().replace(second=0) + timedelta(minutes=rng.randint(20, 60 * most_hours))


def _call(owner, action, **data):
    hass, (domain, name) = owner.hass, action.split(".")
    answers = hass.services.supports_response(domain, name) == "only"
    return hass.services.async_call(domain, name, data, blocking=True, return_response=answers)


def use_entity(owner, rng, domains=("button", "select", "time", "number")):
    found = [
        (key, each)
        for key in (None, *owner.ids)
        for each in owner.entities(key)
        if each.domain in domains
    ]
    # Each sort of entity is as likely as another, however many devices have it.
    sort = rng.choice(sorted({each.translation_key for _, each in found}))
    key, entity = owner.choose(
        rng, [e for e in found if e[1].translation_key == sort], itemgetter(0)
    )
    return _use(owner, rng, key, entity)


def _use(owner, rng, key, entity):
    state = owner.hass.states.get(entity.entity_id)
    match entity.domain:
        case "button":
            action, data = "press", {}
        case "switch":
            action, data = "turn_off" if state.state == "on" else "turn_on", {}
        case "select":
            action, data = "select_option", {"option": rng.choice(entity.capabilities["options"])}
        case "time":
            action, data = "set_value", {"time": rng.choice(CLOCKS)}
        case "number":
            ends = [entity.capabilities[end] for end in ("min", "max")]
            action, data = "set_value", {"value": rng.choice([*ends, sum(ends) // 2])}

    async def do():
        if entity.translation_key == "test_connection":
            owner.asked[key].tested_at = dt_util.utcnow()
        await _call(owner, f"{entity.domain}.{action}", entity_id=entity.entity_id, **data)
        if entity.translation_key == "ready_by":
            owner.asked[key].ready_by = time.fromisoformat(data["time"])

    return Move(f"{action} {entity.translation_key} {data or ''}", do, key)


def flip_switch(owner, rng):
    """What is off is soon turned on again, so that the home is mostly in control."""
    found = [(key, each) for key in (None, None, *owner.ids) for each in owner.entities(key)]
    found = [each for each in found if each[1].domain == "switch"]
    usual = [each for each in found if each[1].translation_key not in ("away", "carry_on")]
    off = [each for each in usual if owner.hass.states.is_state(each[1].entity_id, "off")]
    return _use(
        owner, rng, *owner.choose(rng, off if off and rng.random() < 0.75 else found, itemgetter(0))
    )


def _schedule(rng):
    options = {"earliest": _soon(rng, 1), "latest_end": _soon(rng, 12), "minutes": 45}
    return {name: value for name, value in options.items() if rng.random() < 0.4}


def _override(rng):
    mode = rng.choice(["none", "auto", "charge", "discharge", "discharge", "hold", "no_charge"])
    duration = {"minutes": rng.choice([2, 10, 20, 60])}
    return {"mode": mode, "duration": duration} | rng.choice([{}, {"power_w": 1200}])


def _quiet_hours(rng):
    start = dt_util.now() + timedelta(minutes=rng.choice([-30, 10, 90]))
    end = start + timedelta(hours=rng.choice([1, 2, 9]))
    hours = [{"start": f"{start:%H:%M}", "end": f"{end:%H:%M}"}]
    return {"quiet_hours": rng.choice([hours, hours, []])}


def _target(rng):
    return {"percent": rng.choice([30, 70, 100]), "by": _soon(rng, rng.choice([1, 12, 100]))}


def _period(rng, most_slots):
    """On boundaries, from the present slot or a later one."""
    now = dt_util.now()
    start = now.replace(minute=now.minute // 15 * 15, second=0, microsecond=0)
    start += timedelta(minutes=15 * rng.choice([0, 0, 1, 3]))
    return {"start": start, "end": start + timedelta(minutes=15 * rng.randint(2, most_slots))}


def _away(rng):
    start, until = _period(rng, rng.choice([8, 500])).values()
    return {"start": start, "until": until}


def _limit(rng):
    return _period(rng, 6) | {
        "power_w": rng.choice([0, 4200, 7000]),
        "devices_only": rng.random() < 0.5,
    }


def _price_event(rng):
    changes = [{"free": True}, {"import_change": 2}, {"import_change": 0.5, "export_change": 0.5}]
    return _period(rng, 6) | rng.choice(changes)


ARRANGING = {
    "set_away": (None, _away),
    "limit_import": (None, _limit),
    "add_price_event": (None, _price_event),
    "take_back": (None, lambda rng: {"kind": rng.choice(["away", "import_limit", "price_event"])}),
}
# By action: the type of its target, and its data. One that is missing here fails the test.
ACTIONS = {
    **ARRANGING,
    "replan": (None, lambda rng: {}),
    "get_plan": (None, lambda rng: {}),
    "solve": (None, lambda rng: {"start": "2026-01-12T12:00:00+02:00", "import_price": [0.3, 0.1]}),
    "find_window": (None, lambda rng: {"power_w": 2000, "minutes": rng.choice([20, 90])}),
    "schedule": ("appliance", _schedule),
    "cancel": ("appliance", lambda rng: {}),
    "skip": ("appliance", lambda rng: {}),
    "undo_skip": ("appliance", lambda rng: {}),
    "run_now": ("appliance", lambda rng: {}),
    "set_profile": ("appliance", lambda rng: {"profile_w": [1500, 300, 900]}),
    "boost": ("load", lambda rng: rng.choice([{}, {"minutes": 10}, {"minutes": 40}])),
    "end_boost": ("load", lambda rng: {}),
    "set_target": ("level", _target),
    "clear_target": ("level", lambda rng: {}),
    "set_quiet_hours": ("appliance", _quiet_hours),
    "override_battery": ("battery", _override),
}


def call_action(owner, rng, name=None):
    name = name or rng.choice(sorted(owner.hass.services.async_services_for_domain("spotplan")))
    target, make = ACTIONS[name]
    if target and not owner.keys(target):
        return None
    key, data = target and owner.choose(rng, owner.keys(target)), make(rng)

    async def do():
        device = {"device_id": owner.device(key).id} if key else {}
        await _call(owner, f"spotplan.{name}", **device, **data)
        if name == "set_away":
            owner.away_edges |= set(data.values())
        if name in ("add_price_event", "take_back"):
            owner.repriced_at = dt_util.utcnow()
        if "latest_end" in data:
            owner.asked[key].deadlines.add(data["latest_end"].replace(microsecond=0))
        if "by" in data:
            owner.asked[key].deadlines.add(data["by"].replace(microsecond=0))
        if "minutes" in data or "percent" in data:
            owner.asked[key].amount_at = dt_util.utcnow()

    return Move(f"spotplan.{name} { {k: str(v) for k, v in data.items()} }", do, key)


def arrange(owner, rng):
    return call_action(owner, rng, rng.choice(sorted(ARRANGING)))


def dim(owner, rng):
    state = "off" if owner.hass.states.is_state(CONTACT, "on") else "on"

    async def do():
        owner.hass.states.async_set(CONTACT, state)

    return Move(f"the grid operator's contact goes {state}", do)


def offer(owner, rng):
    title, period = rng.choice(["Free hour", "Saving session +2.00"]), _period(rng, 6)

    async def do():
        owner.house.offers.offer([CalendarEvent(summary=title, **period)])
        owner.repriced_at = dt_util.utcnow()

    return Move(f"the calendar has {title!r} from {period['start']:%R} to {period['end']:%R}", do)


def run_now(owner, rng):
    return call_action(owner, rng, "run_now")


def override(owner, rng):
    return call_action(owner, rng, "override_battery")


def boost(owner, rng):
    return call_action(owner, rng, "boost")


def set_target(owner, rng):
    return call_action(owner, rng, "set_target")


def set_quiet_hours(owner, rng):
    return call_action(owner, rng, "set_quiet_hours")


def _reconfigure(owner, key, type_in):
    flows, subentry = owner.hass.config_entries.subentries, owner.subentry(key)
    context = {"source": "reconfigure", "subentry_id": subentry.subentry_id}
    opening = flows.async_init((owner.entry.entry_id, subentry.subentry_type), context=context)
    return go_through(flows, opening, ["settings"], type_in)


def _edit(rng, key, title, submit):
    """One field of the first page is changed, or none if the page has none of the edits."""
    typed, edits = {}, DEVICE_EDITS if key else HOME_EDITS

    def type_in(fields):
        if not typed and (known := [each for each in fields if each in edits]):
            name = rng.choice(known)
            typed[name] = rng.choice(edits[name])
            move.text += f" {typed}"
        return typed

    move = Move(title, partial(submit, type_in), key)
    return move


def edit_device(owner, rng):
    """Mostly one that has been loaded or plugged in, since its run is open."""
    devices = owner.house.devices
    loaded = [key for key in owner.ids if getattr(devices.get(key), "loaded_at", None)]
    key = owner.choose(rng, loaded if loaded and rng.random() < 0.5 else owner.ids)

    async def submit(type_in):
        before = owner.subentry(key).data.get("ready_by", "07:00:00")
        await _reconfigure(owner, key, type_in)
        if before != owner.subentry(key).data.get("ready_by", before):
            owner.asked[key].ready_by = None

    return _edit(rng, key, "edit", submit)


def edit_home(owner, rng):
    page, flows = rng.choice(PAGES), owner.hass.config_entries.options

    def submit(type_in):
        return go_through(flows, flows.async_init(owner.entry.entry_id), [page], type_in)

    return _edit(rng, None, f"edit the page {page}", submit)


def rename(owner, rng):
    key = owner.choose(rng, owner.ids)
    name = f"{rng.choice(['Old', 'Big', 'Our'])} {key} {rng.choice('ABCDEFG')}"

    async def in_form():
        if await _reconfigure(owner, key, lambda fields: {"name": name}):
            owner.names[key] = name

    async def on_device_page():
        dr.async_get(owner.hass).async_update_device(owner.device(key).id, name_by_user=name)
        owner.names[key] = name

    do = rng.choice([in_form, on_device_page])
    return Move(f"rename to {name!r} {do.__name__}", do, key)


def change_entity_id(owner, rng):
    key = owner.choose(rng, owner.ids)
    device = owner.house.devices.get(key)
    entities = device.entities if device and rng.random() < 0.7 else owner.entities(key)
    old = rng.choice(entities).entity_id

    async def do():
        if (registry := er.async_get(owner.hass)).async_get(old):
            registry.async_update_entity(old, new_entity_id=f"{old}_x")
            for gone, (kind, data) in owner.deleted.items():
                owner.deleted[gone] = kind, _replaced(data, old, f"{old}_x")

    return Move(f"change the id of {old}", do, key)


def _replaced(data, old, new):
    if isinstance(data, dict):
        return {key: _replaced(each, old, new) for key, each in data.items()}
    return new if data == old else data


def delete(owner, rng):
    key = owner.choose(rng, owner.ids)

    async def do():
        if key in owner.ids:
            subentry = owner.subentry(key)
            owner.deleted[key] = subentry.subentry_type, dict(subentry.data)
            owner.hass.config_entries.async_remove_subentry(owner.entry, owner.ids.pop(key))
            owner.asked[key] = Asked(tested_at=owner.asked[key].tested_at)

    return Move("delete", do, key) if len(owner.deleted) < 2 else None


def add(owner, rng):
    if not owner.deleted:
        return None
    key = rng.choice(list(owner.deleted))
    (kind, data), flows = owner.deleted[key], owner.hass.config_entries.subentries
    typed = data | data.get("control", {}) | {"name": owner.names[key]}
    if "profile_w" in typed:
        typed["profile_w"] = ", ".join(map(str, typed["profile_w"]))
    if typed.get("after") not in owner.ids.values():
        typed |= {"after": None, "max_gap_minutes": None}

    async def do():
        before = set(owner.entry.subentries)
        opening = flows.async_init((owner.entry.entry_id, kind), context={"source": "user"})
        await go_through(flows, opening, [data.get("kind"), data.get("driver")], lambda _: typed)
        for new in set(owner.entry.subentries) - before:
            assert key not in owner.ids, "the same device was added twice"
            owner.ids[key] = new
            del owner.deleted[key]

    return Move("add", do, key)


def reload(owner, rng):
    return Move("reload", partial(owner.hass.config_entries.async_reload, owner.entry.entry_id))


def use_device(owner, rng):
    house = owner.house
    plug = rng.choice([house.washer, house.computer, house.boiler, house.tank]).plug
    on, warmth, extra_w = not plug.actual, rng.choice([20.0, 22.0]), rng.choice([0, 0, 2500, 9000])
    # Off the steps that Spotplan takes: to set what a thermostat shows already is to do nothing.
    own_c = round(house.room.target.own + 0.3, 1)
    drive = ("drive the car away", partial(house.car.drive, rng.choice([10, 40])))
    text, act = rng.choice(
        [
            *[drive if house.car.loaded_at else ("plug the car in", house.car.load)] * 2,
            ("start the dishwasher", house.dishwasher.load),
            ("arm the steamer", house.steamer.load),
            ("take a shower", house.boiler.shower),
            (f"switch {plug.entity_id} by hand to {on}", partial(plug.by_hand, on)),
            (f"set the thermostat to {warmth}", partial(house.heating.target.by_hand, warmth)),
            (f"set the room to {own_c}", partial(house.room.target.by_hand, own_c)),
            ("empty the tank", partial(house.tank.water.draw, 200)),
            (f"use {extra_w} W more", partial(setattr, house, "extra_w", extra_w)),
        ]
    )

    async def do():
        act()

    return Move(text, do)


def break_or_mend(owner, rng):
    devices = owner.house.devices | {"panels": owner.house.panels}
    broken = [key for key, each in devices.items() if each.fault]
    key = owner.choose(rng, broken or devices)
    fault = None if broken else rng.choice(["drop", "refuse", "offline"])

    async def do():
        devices[key].fault = fault

    return Move(f"its fault is {fault}", do, key)


# Dealt like cards, so that a short game has each of them.
DECK = (
    *[use_entity] * 6,
    *[flip_switch, call_action, edit_device, use_device] * 3,
    *(boost, set_target, set_quiet_hours, dim, offer),
    *[override, arrange, break_or_mend] * 2,
    *(run_now, edit_home, rename, change_entity_id, delete, add, reload),
)
