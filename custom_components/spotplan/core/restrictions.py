"""The English words for all that keeps a battery from the mode that prices would choose."""

from __future__ import annotations

from datetime import datetime, tzinfo

from .plan import Reason

RESTRICTIONS = {
    "battery_override": "Set by hand until {until}.",
    "battery_empty": "The override to discharge can do nothing more: the battery has "
    "reached its reserve. It ends at {until}.",
    "battery_full": "The override to charge can do nothing more: the battery has "
    "reached its highest level. It ends at {until}.",
    "battery_write_budget": "Left to itself until {until}: the day's commands are used up.",
    "battery_not_obeying": "Left to itself until {until}: it did not follow its commands.",
    "battery_wrong_way": "Left to itself until {until}: it did the opposite of its command.",
    "battery_refused": "Left to itself until {until}: its commands ended in an error.",
    "battery_unreachable": "Cannot be commanded: its inverter is unavailable.",
    "battery_no_level": "Left to itself: its level is not known.",
    "battery_saving_writes": "Kept from its planned mode: the day's last commands are saved "
    "for trading with the grid.",
    "battery_fuse_guard": "The fuse guard has taken over, to keep the home's import down.",
    "battery_connection_test": "A connection test is under way.",
    "battery_other_battery": "Held back, so that it does not trade with another battery.",
    "battery_car_off_plan": "On hold, so that it does not empty into a car that charges "
    "outside the plan.",
    "battery_grid_limit": "The override is held back by the limit of the grid connection.",
    "battery_reserve": "On hold: it is below its reserve.",
    "battery_highest_level": "Kept from charging: it is above its highest level.",
    "battery_level_reached": "It has reached the level planned for this quarter of an hour.",
    "battery_awaiting_plan": "On self-consumption until there is a new plan.",
    "battery_not_following": "Its command has been sent, but the power measured does not show it.",
}


def restriction_reason(cause: str, zone: tzinfo, until: datetime | None = None) -> Reason:
    key = "battery_override" if cause == "person" else f"battery_{cause}"
    text = RESTRICTIONS[key]
    if until is None or "{until}" not in text:
        return Reason(key=key, text=text, values={})
    local = until.astimezone(zone)
    text = text.format(until=f"{local:%H:%M}")
    return Reason(key=key, text=text, values={"until": local.isoformat()})
