"""What must hold straight after a move, made once or twice."""

import re

from homeassistant.util import dt as dt_util


def _dropped(feed, device_id):
    shown = (each for each in feed["appliances"] if each["id"] == device_id)
    return {run["id"] for each in shown for run in each["runs"] if run["state"] == "skipped"}


def move_claims(owner, move, feed_before):
    device_id = owner.ids.get(move.key)
    if len(_dropped(owner.feed, device_id) - _dropped(feed_before, device_id)) > 1:
        yield "more than one run was dropped"
    is_battery = move.key in owner.keys("battery")
    if (
        move.text == "add"
        and is_battery
        and owner.state(move.key, "switch", "control").state == "on"
    ):
        yield "a new battery starts with its control on"
    before, after = (feed["home"]["arranged"]["open"] for feed in (feed_before, owner.feed))
    lasting = dt_util.utcnow().timestamp() * 1000 + 1
    if not re.search("away|limit_import|price_event|take_back", move.text) and any(
        each not in after
        for each in before
        if each["kind"] != "away" and not each["source"] and each["end"] > lasting
    ):
        yield "a limit or a price event was lost"
