"""The English text of every reason. A value's name says how it is written."""

from __future__ import annotations

from datetime import datetime, tzinfo

from ...plan import Reason
from ...restrictions import RESTRICTIONS

_STARTS = "Starts at {start} for {cost}; the earliest start would cost {earliest_cost}."
_CHEAPER = _STARTS + " At {cheaper_start} it would cost {cheaper_cost}, but "

TEMPLATES = {
    "task_cheapest": "Starts at {start}, its cheapest time, for {cost}; "
    "the earliest start would cost {earliest_cost}.",
    "task_window": _CHEAPER + "that is outside its window.",
    "task_blocked": _CHEAPER + "that is in its quiet hours.",
    "task_line_limit": _CHEAPER + "the line limit of {limit_w} W leaves no room then.",
    "task_import_limit": _CHEAPER + "import is limited to {limit_w} W then.",
    "task_capacity": _CHEAPER + "that would raise the capacity charge.",
    "task_group": _CHEAPER + "{other} of the same group runs then.",
    "task_order": _CHEAPER + "it has to keep its place next to {other}.",
    "task_switching": _CHEAPER + "its limits on starts and pauses do not allow that.",
    "task_kept": _CHEAPER + "that gains too little to move the announced start.",
    "task_surplus": _CHEAPER + "it may only use solar surplus.",
    "task_whole_home": _CHEAPER + "with solar, batteries and other loads the home pays less so.",
    "task_running": "Is under way and goes on until {end}, for {cost} more.",
    "task_done": "Has nothing left to do.",
    "task_put_off": "Waits until after the plan ends, when it should cost {later_cost}.",
    "task_not_worth": "Does not run: no time that is open to it costs less than its worth, "
    "{worth_price} per kWh.",
    "task_no_room": "Does not run: its window or the home's limits leave no room for it.",
    "battery_auto": "Covers the house and stores solar; a stored kWh is worth {worth_price}.",
    "battery_charge_for": "Planned to charge at {price} for {later}, when it costs {later_price}.",
    "battery_charge_for_limit": "Planned to charge at {price} for {later}, when import is limited.",
    "battery_hold_for_limit": "Planned to hold for {later}, when import is limited.",
    "battery_charge_to_sell": "Planned to charge at {price} to sell at {later} for {later_price}.",
    "battery_charge": "Planned to charge at {price}; a stored kWh is worth {worth_price}.",
    "battery_charge_overflow": "Planned to store only the solar that cannot be exported, so that "
    "the room lasts; the rest sells at {sell_price}.",
    "battery_charge_target": "Planned to charge at {price}, to be at {target_percent} % by {by}.",
    "battery_hold_target": "Planned to hold, to be at {target_percent} % by {by}; "
    "the grid costs {price}.",
    "battery_discharge": "Planned to sell at {price}; a stored kWh is worth {worth_price}.",
    "battery_hold_for": "Planned to hold: the grid costs {price}, and {later_price} at {later}.",
    "battery_hold": "Planned to hold: the grid costs {price}; a stored kWh is worth {worth_price}.",
    "battery_no_charge": "Planned to sell solar at {price}; stored, it would be worth "
    "{worth_price}.",
    "battery_hold_task": "Planned to hold, so that it does not empty into an appliance; "
    "the grid costs {price}.",
    "zone_cost": "Costs {cost}; with a plain thermostat it would cost {thermostat_cost}.",
    "zone_ahead_for": "Works ahead at {price} for {later}, when power costs {later_price}.",
    "zone_ahead": "Works ahead at {price}, to need less later.",
    "zone_eases_for": "Eases off while power averages {price}, "
    "and catches up from {later} at {later_price}.",
    "zone_eases": "Eases off while power averages {price}.",
    "zone_line_limit": "Eases off, as the line limit of {limit_w} W leaves no more room.",
    "zone_holds": "Keeps its temperature while power averages {price}.",
    "zone_rests": "Needs no power.",
    **RESTRICTIONS,
}


def reason(
    key: str, zone: tzinfo, partly: bool = False, /, **values: float | str | datetime
) -> Reason:
    """With `partly`, the cheaper course starts as the planned one does, and differs later."""
    shown: dict[str, str] = {}
    kept: dict[str, float | str] = {}
    for name, value in values.items():
        if isinstance(value, datetime):
            local = value.astimezone(zone)
            shown[name], kept[name] = f"{local.hour:02}:{local.minute:02}", local.isoformat()
        elif isinstance(value, str):
            shown[name] = kept[name] = value
        else:
            digits = 0 if name.endswith(("_w", "_percent")) else 2
            shown[name] = f"{float(value):z.{digits}f}"
            kept[name] = round(float(value), 4) + 0.0
    start, cheaper = values.get("start"), values.get("cheaper_start")
    if isinstance(start, datetime) and isinstance(cheaper, datetime):
        days = (cheaper.astimezone(zone).date() - start.astimezone(zone).date()).days
        far = f" on {cheaper.astimezone(zone).date()}"
        shown["cheaper_start"] += {0: "", 1: " the next day", -1: " the day before"}.get(days, far)
    template = (
        TEMPLATES[key].replace(" At {", " With more of it at {") if partly else TEMPLATES[key]
    )
    return Reason(key=key, text=template.format_map(shown), values=kept)
