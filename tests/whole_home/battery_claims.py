"""What is said of batteries. Each check yields the key of a device, and what is untrue of it."""

from homeassistant.util import dt as dt_util

from tests.house.wires import NEVER

from .appliance_claims import SLOT, obeys
from .owner import instant

# Powers are rounded, and the planner ignores very small ones.
NOISE_W = 60
FAULTS = ("not_obeying", "wrong_way", "refused", "unreachable", "no_level")


def _coming(owner):
    return [each for each in owner.feed["timeline"]["slots"] if each["kind"] != "measured"]


def _present(owner):
    now = dt_util.utcnow()
    return next((each for each in _coming(owner) if instant(each["start"]) <= now), None)


def _planned(owner):
    """Each battery's part of each slot that is to come."""
    for key, shown in owner.on_card("batteries").items():
        for slot in _coming(owner):
            if part := slot["batteries"].get(shown["id"]):
                yield key, shown, slot, part


def the_commanded_mode_is_the_inverters(owner):
    for key, shown in owner.on_card("batteries").items():
        inverter = owner.house.batteries[key]
        if obeys(inverter) and inverter.mode != (shown["commanded"] or "auto"):
            yield key, f"is shown commanded to {shown['commanded']}, and is on {inverter.mode}"


def the_flow_is_the_measured_one(owner):
    for key, shown in owner.on_card("batteries").items():
        inverter = owner.house.batteries[key]
        flow_w = inverter.flow_w
        true = {"storing": flow_w > 20, "supplying": flow_w < -20, None: abs(flow_w) < 100}
        if not inverter.fault and not true[shown["flow"]]:
            yield key, f"its flow is shown as {shown['flow']}"
        said = owner.state(key, "sensor", "planned_mode").attributes
        flow = {"charging": "storing", "discharging": "supplying"}.get(said.get("activity"))
        if not inverter.fault and not true[flow]:
            yield key, f"its activity is shown as {said.get('activity')}"
        if {said.get("advice"), shown.get("advice")} != {not owner.in_control(key)}:
            yield key, "is not shown as advice exactly while it is not in control"


def each_restriction_has_its_cause(owner):
    house, batteries = owner.house, owner.on_card("batteries")
    for key, shown in batteries.items():
        inverter, data = house.batteries[key], owner.subentry(key).data
        tuning, override = data["tuning"], (shown["override"] or {}).get("mode")
        budget, has_failed = data["control"].get("writes_per_day"), inverter.missed_at != NEVER
        # A level that has been reached is left again by self-consumption.
        low = inverter.percent < tuning.get("reserve_percent", 10) + 5
        high = inverter.percent > tuning.get("max_percent", 100) - 5
        causes = {
            "override": override,
            "empty": override == "discharge" and low,
            "full": override == "charge" and high,
            "reserve": low,
            "highest_level": high,
            "grid_limit": override,
            "write_budget": budget and budget < 100,
            "saving_writes": budget and budget < 100,
            "fuse_guard": owner.feed["home"]["shedding"],
            "connection_test": owner.is_testing(),
            "other_battery": len(batteries) > 1,
            "car_off_plan": house.car.enabled or not obeys(house.car),
            "awaiting_plan": False,
            "not_following": not obeys(inverter),
        } | dict.fromkeys(FAULTS, has_failed)
        restriction = (shown["reason"] or {"key": ""})["key"].removeprefix("battery_")
        if not causes.get(restriction, True):
            yield key, f"is restricted by {restriction}, which has no cause"
        forced = override and owner.in_control(key) and restriction == "override"
        if forced and shown["commanded"] != override:
            yield key, f"is set by hand to {override}, and commanded to {shown['commanded']}"


def a_forced_mode_was_planned_or_asked_for(owner):
    for key, shown in owner.on_card("batteries").items():
        inverter, settings = owner.house.batteries[key], owner.subentry(key).data["tuning"]
        if inverter.mode not in ("charge", "discharge") or not obeys(inverter):
            continue
        if owner.is_testing() or shown["override"] or owner.feed["home"]["shedding"]:
            continue
        if inverter.mode != shown["mode"]:
            yield key, f"is on {inverter.mode}, and planned on {shown['mode']}"
        sold_w = min(-inverter.flow_w, -owner.house.powers.grid_w)
        if inverter.mode == "discharge" and sold_w > 1000 and not settings.get("grid_export"):
            yield key, "sells, although selling is off"


def only_a_person_sets_by_hand(owner):
    now = dt_util.utcnow()
    for key, shown, slot, part in _planned(owner):
        until = instant(shown["override"]["until"]) if shown["override"] else None
        if until and until < now:
            yield key, "its override is over, and still shown"
        by_hand = (part["reason"] or {}).get("key") == "battery_override"
        if by_hand and not (until and instant(slot["start"]) < until):
            yield key, "a slot is said to be set by hand, and no override covers it"
        elif by_hand and part["mode"] != shown["override"]["mode"]:
            yield key, "a slot is said to be set by hand, to another mode than the override's"


def an_override_is_shown_with_its_reason(owner):
    for key, shown in owner.on_card("batteries").items():
        mode = shown["override"]["mode"] if shown["override"] else "none"
        if (selected := owner.state(key, "select", "override").state) != mode:
            yield key, f"its override is {selected}, and {mode} on the card"
        if shown["mode"] and not shown["reason"]:
            yield key, f"is planned on {shown['mode']} without a reason"


def planned_power_is_possible_in_its_mode(owner):
    for key, _, slot, part in _planned(owner):
        mode, power_w = part["mode"], part["power_w"]
        if power_w < -NOISE_W and mode in ("charge", "hold"):
            yield key, f"is planned to discharge on {mode}"
        if power_w > NOISE_W and mode == "no_charge":
            yield key, f"is planned to charge on {mode}"
        # Once a forced mode has reached its level, the rest of the slot is not forced.
        if min(power_w, slot["grid_w"]) > NOISE_W and mode != "charge":
            yield key, f"is planned to charge from the grid on {mode}"
        if max(power_w, slot["grid_w"]) < -NOISE_W and mode != "discharge":
            yield key, f"is planned to sell on {mode}"


def no_battery_is_planned_against_a_forced_one(owner):
    for key, _, slot, part in _planned(owner):
        for other in slot["batteries"].values():
            sign = {"charge": 1, "discharge": -1}.get(other["mode"], 0)
            if min(sign * other["power_w"], -sign * part["power_w"]) > NOISE_W:
                yield key, f"is planned against another battery's {other['mode']}"


def planned_levels_follow_from_the_powers(owner):
    before, now = {}, dt_util.utcnow()
    for key, _, slot, part in _planned(owner):
        percent_per_w = 0.025 / owner.house.batteries[key].battery.capacity_kwh
        change = part["power_w"] * percent_per_w * (0.95 if part["power_w"] > 0 else 1 / 0.95)
        # The next slot starts from a new estimate of the level.
        far = instant(slot["start"]) > now + SLOT
        if far and key in before and abs(part["percent"] - before[key] - change) > 1.5:
            yield key, "its planned level does not follow from its planned power"
        before[key] = part["percent"]


def a_past_slot_has_the_mode_that_ran_longest(owner):
    for key, shown in owner.on_card("batteries").items():
        inverter = owner.house.batteries[key]
        for slot in owner.feed["timeline"]["slots"]:
            mode = slot["kind"] == "measured" and slot["batteries"][shown["id"]]["mode"]
            if not mode or inverter.missed_at != NEVER:
                continue
            seconds = inverter.seconds[instant(slot["start"])]
            if seconds[mode] < max(seconds.values()) - 60:
                yield key, f"a past slot is shown on {mode}, and ran {dict(seconds)}"


def each_slot_adds_up(owner):
    for slot in _coming(owner):
        stored_w = sum(each["power_w"] for each in slot["batteries"].values())
        if abs(slot["load_w"] - slot["pv_w"] + stored_w - slot["grid_w"]) > 5:
            yield None, "a slot's load, solar and batteries do not add up to its grid power"


def entities_agree_with_the_timeline(owner):
    slot = _present(owner)
    for key, shown in owner.on_card("batteries").items():
        if not (part := slot and slot["batteries"].get(shown["id"])):
            continue
        mode = owner.state(key, "sensor", "planned_mode").state
        # Without a level, the entities make no claim.
        if mode == "unknown" and shown["percent"] is None:
            continue
        if not mode == shown["mode"] == part["mode"]:
            yield key, f"is planned on {mode}, {shown['mode']} and {part['mode']} at once"
        for name, field in (("planned_power", "power_w"), ("planned_level", "percent")):
            value = owner.state(key, "sensor", name).state
            if value == "unknown" or abs(float(value) - part[field]) > 1:
                yield key, f"its {name} is not the timeline's"


def a_reasons_price_is_its_slots(owner):
    for key, _, slot, part in _planned(owner):
        reason = part["reason"] or {"values": {}}
        if "price" in reason["values"]:
            prices = slot["import_price"], slot["export_price"]
            if min(abs(reason["values"]["price"] - each) for each in prices) > 0.001:
                yield key, f"{reason['key']} names another price than its slot has"


def a_target_is_planned_for_or_named(owner):
    for key, shown in owner.on_card("batteries").items():
        target = owner.feed["controls"][shown["id"]]["target"]
        # The level at the start of its slot.
        slots = owner.feed["timeline"]["slots"] if target else ()
        for slot in (
            each for each in slots if 0 <= target["by"] - each["start"] - 900_000 < 900_000
        ):
            percent = slot["batteries"].get(shown["id"], {}).get("percent")
            named = any(each["kind"] == "target_level" for each in owner.feed["home"]["shortfalls"])
            ahead = slot["start"] > dt_util.utcnow().timestamp() * 1000
            if ahead and percent is not None and percent < target["percent"] - 2 and not named:
                yield key, "is planned to miss its target, and no shortfall says so"


CHECKS = (
    a_target_is_planned_for_or_named,
    the_commanded_mode_is_the_inverters,
    the_flow_is_the_measured_one,
    each_restriction_has_its_cause,
    a_forced_mode_was_planned_or_asked_for,
    only_a_person_sets_by_hand,
    an_override_is_shown_with_its_reason,
    planned_power_is_possible_in_its_mode,
    no_battery_is_planned_against_a_forced_one,
    planned_levels_follow_from_the_powers,
    a_past_slot_has_the_mode_that_ran_longest,
    each_slot_adds_up,
    entities_agree_with_the_timeline,
    a_reasons_price_is_its_slots,
)
