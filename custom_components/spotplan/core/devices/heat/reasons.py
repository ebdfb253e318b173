"""The English words for all that sets a room's or a tank's dial otherwise than the plan does."""

from __future__ import annotations

from datetime import tzinfo

from ...plan import Reason
from .state import HeatState

_PAUSED = "It is only paused in the dearest hours, because"
CAUSES = {
    "off": "It is switched off, and is planned as off.",
    "unavailable": "Left to itself: its thermostat or switch is unavailable.",
    "not_obeying": "It does not follow its commands. They are tried again.",
    "no_temperature": "Left to itself: its temperature is not known.",
    "no_plan": "Left to itself until there is a plan.",
    "mode_unknown": "Left to itself: its thermostat does not say whether it heats or cools.",
    "cannot_cool": "Left to itself: a heating curve has no say in cooling.",
    "other_control": "Left alone while something else has set its SG Ready state.",
    "fuse_guard": "Turned down by the fuse guard, to keep the home's import down.",
    "boost": "Boosted, until {until} at the latest.",
    "by_hand": "Set by hand, and left alone until {until}.",
    "schedule": "Left to its thermostat's own schedule for a moment.",
    "away": "Turned down while nobody is at home.",
    "quiet": "Turned down for its quiet hours.",
    "band": "Left to itself: it has reached the edge of its band.",
    "write_budget": "Kept from its planned setting, to stay within the day's commands.",
    "sg_ready_rules": "Not blocked: SG Ready allows three blocks a day, of two hours each.",
    "pauses_poor_forecasts": f"{_PAUSED} its model forecasts the temperature poorly.",
    "pauses_implausible": f"{_PAUSED} what its model has learned cannot be true.",
    "pauses_stuck_sensor": f"{_PAUSED} its thermometer has not moved for two days.",
    "surplus": "Heating on solar power that would be exported.",
    "finishing": "Heating on until it is full, which it nearly is.",
    "floor": "Heating whatever the price: it is below its lowest temperature.",
    "reserve": "Heating whatever the price: its reserve of hot water is used up.",
    "legionella": "Heating for its hour at 60 °C against legionella.",
    "own_cycle": "Left to finish a cycle of its own.",
}


def reason_of(state: HeatState, cause: str, zone: tzinfo) -> Reason:
    until = state.boost_until if cause == "boost" else state.by_hand_until
    text, key = CAUSES[cause], f"heat_{cause}"
    if until is None or "{until}" not in text:
        return Reason(key=key, text=text, values={})
    local = until.astimezone(zone)
    return Reason(
        key=key, text=text.format(until=f"{local:%H:%M}"), values={"until": local.isoformat()}
    )
