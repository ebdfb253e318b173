"""What is said of the room and the tank."""

from homeassistant.util import dt as dt_util

from .appliance_claims import obeys


def _shown(owner):
    for key, shown in owner.on_card("zones").items():
        device = owner.house.devices[key]
        if key in owner.ids and obeys(device):
            yield key, shown, device


def _dial(device):
    return device.target if device.key == "room" else device.plug


def the_dial_is_where_the_card_says(owner):
    for key, shown, device in _shown(owner):
        dial, commanded = _dial(device), shown["commanded"]
        if dial.actual != (dial.own if commanded is None else commanded):
            yield (
                key,
                f"is at {dial.actual}, but the card says {commanded} and its own is {dial.own}",
            )


def the_band_is_around_the_owners_target(owner):
    for key, shown, device in _shown(owner):
        if key != "room":
            continue
        own_c, data = device.target.own, owner.subentry(key).data
        if shown["target_c"] != own_c:
            yield key, f"has the target {own_c}, and {shown['target_c']} on the card"
        cause = shown["reason"] and shown["reason"]["key"]
        low_c, high_c = own_c - data.get("below_c", 1), own_c + data.get("above_c", 1)
        away = owner.state(None, "switch", "away").state == "on"
        excused = away or cause in ("heat_fuse_guard", "heat_boost")
        if not excused and not low_c <= device.target.actual <= high_c:
            yield key, f"is set to {device.target.actual}, outside its band"


def the_sensor_and_the_card_agree(owner):
    for key, shown, _ in _shown(owner):
        sensor = owner.state(key, "sensor", "planned_temperature")
        planned_c = None if sensor.state == "unknown" else float(sensor.state)
        if planned_c != shown["planned_c"] or sensor.attributes["advice"] == owner.in_control(key):
            yield key, "has another plan in its sensor than on the card"
        if (until := sensor.attributes["boost_until"]) and until < dt_util.utcnow():
            yield key, "is shown boosted after the boost's end"


CHECKS = (
    the_dial_is_where_the_card_says,
    the_band_is_around_the_owners_target,
    the_sensor_and_the_card_agree,
)
