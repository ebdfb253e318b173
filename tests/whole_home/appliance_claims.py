"""What is said of appliances. Each check yields the key of a device, and what is untrue of it."""

from datetime import time, timedelta

from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.devices.appliance.runs.needs import EXTRA
from tests.house.machines import CAR_KWH
from tests.house.wires import NEVER

from .owner import instant

OPEN = ("waiting", "planned", "running", "paused")
# An unanswered command is sent again at least this often.
RETRIED = timedelta(minutes=16)
SLOT = timedelta(minutes=15)


def obeys(device):
    return not device.fault and dt_util.utcnow() - device.missed_at > RETRIED


def _clock(when):
    return dt_util.as_local(when).time()


def _runs(owner, *states):
    for key, shown in owner.on_card("appliances").items():
        yield from ((key, run) for run in shown["runs"] if run["state"] in states)


def _has_just_ended(device):
    """The end of a machine on a plug is told from a pause in its programme only by waiting."""
    idle = device.key == "dishwasher" and device.plug.actual and device.periods
    return idle and dt_util.utcnow() - device.periods[-1][1] < 2 * SLOT


def _has_just_left(device):
    """A plug that reads off may be a blip, and is believed only after two minutes."""
    left_at = getattr(device, "driven_at", None)
    return left_at is not None and dt_util.utcnow() - left_at < timedelta(minutes=2)


def running_is_running(owner):
    for key, _ in _runs(owner, "running"):
        device = owner.house.devices.get(key)
        if not device or not owner.in_control(key) or not obeys(device) or device.enabled:
            continue
        if not (_has_just_ended(device) or _has_just_left(device)):
            yield key, "is shown running, and is off"


def what_was_switched_on_is_shown(owner):
    """A programme that was under way may be left on, and so may what a person switched on."""
    running = {key for key, _ in _runs(owner, "running")}
    for key in ("computer", "boiler", "car"):
        device = owner.house.devices[key]
        ours = device.periods and owner.watch.steered_since(key) < device.periods[-1][0]
        ours = ours and device.touched_at < device.periods[-1][0] - timedelta(seconds=10)
        if ours and device.enabled and obeys(device) and key not in running:
            yield key, "was switched on by Spotplan, and no run is shown running"


def done_was_done(owner):
    for key, run in _runs(owner, "done"):
        device, now = owner.house.devices.get(key), dt_util.utcnow()
        if not (device and run["periods"]):
            continue
        start, end = instant(run["periods"][0][0]), instant(run["periods"][-1][1])
        steered = owner.watch.steered_since(key) < end - timedelta(minutes=2)
        ran = any(on <= end and start <= (off or now) for on, off in device.periods)
        if steered and end - start > timedelta(minutes=2) and not ran:
            yield key, f"run {run['id']} is done, and the device was never on"


def advice_is_marked(owner):
    for key, shown in owner.on_card("appliances").items():
        if shown["switched"] != (key in owner.house.devices):
            yield key, f"is shown as switched: {shown['switched']}"
        advice = not (shown["switched"] and owner.in_control(key))
        # The sensor tells of one run. A programme that began under control really goes on or has
        # ended, and one that ran as advice stays so.
        begun = (r for r in shown["runs"] if r["state"] not in ("waiting", "planned"))
        of_runs = {r["advice"] for r in begun if r["state"] == shown["run_state"]}
        of_sensor = owner.state(key, "sensor", "run_state").attributes.get("advice")
        if shown["run_state"] in ("running", "paused") and (shown["interruptible"] or not advice):
            of_runs = set()
        said = shown.get("advice"), of_sensor
        if shown.get("advice") != advice or of_sensor not in (of_runs or {advice}):
            yield key, f"is shown with advice: {said}"


def what_is_measured_is_so(owner):
    for key in owner.on_card("appliances").keys() & owner.house.devices.keys():
        device = owner.house.devices[key]
        said = owner.state(key, "sensor", "run_state").attributes.get("device_running")
        if not device.fault and said and not device.enabled and not _has_just_ended(device):
            yield key, "is said to be measured running, and is off"
        # Heating that is lowered may still draw.
        if not device.fault and said is False and device.power_w and device.enabled:
            yield key, "is said to be measured off, and draws power"


def no_plug_is_stranded(owner):
    machine = owner.house.dishwasher
    waits = any(key == "dishwasher" for key, _ in _runs(owner, *OPEN))
    if not machine.plug.actual and obeys(machine) and not waits:
        yield "dishwasher", "its plug is off, and no run is open"


def _departure(data):
    return time.fromisoformat(data["departures"][0]["time"])


def _longest_wait_hours(key, data):
    return data.get("longest_wait_hours", {"dishwasher": 12, "steamer": 24}.get(key))


def no_start_is_promised_without_a_load(owner):
    for key, run in _runs(owner, "waiting", "planned"):
        device = owner.house.devices.get(key)
        empty = not getattr(device, "loaded_at", True) and not _has_just_left(device)
        if run["periods"] and empty and obeys(device):
            yield key, "has a start, and is not loaded, armed or plugged in"


def ready_by_is_the_last_one_given(owner):
    for key, shown in owner.on_card("appliances").items():
        data, given = owner.subentry(key).data, owner.asked[key].ready_by
        if key == "car":
            # The entity's time holds only until the car is unplugged.
            allowed = {given, _departure(data)}
        else:
            allowed = {given or time.fromisoformat(data.get("ready_by", "07:00"))}
        if shown["ready_by"] and time.fromisoformat(shown["ready_by"]) not in allowed:
            yield key, f"is ready by {shown['ready_by']}, not by {allowed}"


def _is_boost(run):
    return run["id"].startswith("boost")


def _is_quiet(hours, when):
    clock = _clock(when)
    spans = ((time.fromisoformat(each["start"]), time.fromisoformat(each["end"])) for each in hours)
    return any(a <= clock < b if a < b else not b <= clock < a for a, b in spans)


def nothing_is_planned_in_quiet_hours(owner):
    for key, run in _runs(owner, "planned"):
        hours = owner.subentry(key).data.get("quiet_hours", ())
        for start, end in run["periods"]:
            if any(_is_quiet(hours, instant(each)) for each in range(start, end, 60_000)):
                yield key, f"run {run['id']} is planned in its quiet hours"


def a_boost_is_on_until_its_end(owner):
    for key, shown in owner.on_card("appliances").items():
        until = owner.feed["controls"][shown["id"]]["boost_until"]
        on = any(_is_boost(run) and run["state"] in ("running", "paused") for run in shown["runs"])
        if on != bool(until and instant(until) > dt_util.utcnow()):
            yield key, "is boosted, or not, against what the card says"


def deadlines_follow_the_settings(owner):
    for key, run in _runs(owner, "waiting", "planned", "paused"):
        shown, data = owner.on_card("appliances")[key], owner.subentry(key).data
        earliest, end = instant(run["earliest"]), instant(run["latest_end"])
        # Run now gives a day, and heating is planned by the day.
        if (
            key == "heating"
            or _is_boost(run)
            or abs(end - earliest - timedelta(days=1)) < timedelta(seconds=1)
        ):
            continue
        margin = timedelta(minutes=data.get("margin_minutes", 0))
        windows = {time.fromisoformat(each["end"]) for each in data.get("windows", ())}
        ready_by = time.fromisoformat(shown["ready_by"])
        asked = end.replace(microsecond=0) in owner.asked[key].deadlines | owner.away_edges
        waits = timedelta(hours=_longest_wait_hours(key, data) or 0)
        # The longest wait, and then the programme.
        by_wait = key in ("dishwasher", "steamer") and waits < end - earliest < waits + 12 * SLOT
        # A car that is plugged in within the margin before its departure is due at once.
        leaves = dt_util.as_local(earliest).replace(hour=ready_by.hour, minute=ready_by.minute)
        at_once = end - earliest == timedelta(minutes=1) and earliest <= leaves <= end + margin
        if not (
            asked
            or at_once
            or by_wait
            # Quiet hours put off what they leave no time for.
            or (
                key in ("dishwasher", "steamer", "washer", "dryer", "cooker")
                and data.get("quiet_hours")
            )
            or _clock(end) in windows
            or ready_by in map(_clock, (end, end + margin))
        ):
            yield key, f"run {run['id']} must end by {_clock(end)}, which no setting says"


def machines_wait_no_longer_than_allowed(owner):
    for key, run in _runs(owner, "planned"):
        hours = _longest_wait_hours(key, owner.subentry(key).data)
        loaded_at = getattr(owner.house.devices.get(key), "loaded_at", None)
        if owner.subentry(key).data.get("quiet_hours"):
            continue
        if hours and loaded_at and run["periods"] and not owner.asked[key].deadlines:
            since = max(loaded_at, instant(run["earliest"]))
            last = max(since + timedelta(hours=hours), dt_util.utcnow()) + 2 * SLOT
            if instant(run["periods"][0][0]) > last:
                yield key, f"waits longer than {hours} h"


def the_car_is_charged_to_its_target(owner):
    car, plan, now = owner.house.car, owner.watch.plan, dt_util.utcnow()
    runs = [run for key, run in _runs(owner, *OPEN) if key == "car"]
    # Its level comes late, and is taken into the next plan.
    if len(runs) != 1 or not car.loaded_at or not obeys(car) or now - car.driven_at < 1.2 * SLOT:
        return
    both = zip(plan["scenario"].get("tasks", ()), plan["plan"]["tasks"], strict=True)
    tasks = [each for each in both if each[0]["name"].startswith(owner.names["car"])]
    tasks = [each for each in tasks if not each[0]["name"].endswith(EXTRA)]
    if tasks and owner.asked["car"].amount_at == NEVER:
        # What it needs to reach its minimum level is a task of fixed power.
        left_kwh = sum(
            task.get("energy_kwh", sum(planned["power_w"]) / 4000) - task.get("done_kwh", 0)
            for task, planned in tasks
        )
        # A plan stands for longer where no new one can be made.
        over = max(0, (now - dt_util.parse_datetime(plan["scenario"]["start"])) // SLOT)
        left_kwh -= sum(sum(planned["power_w"][:over]) for _, planned in tasks) / 4000
        target = owner.subentry("car").data["target_percent"]
        # While it charges, or is advised to, the plan's start is up to a slot from now.
        at_rest = all(off and now - off > 1.2 * SLOT for _, off in car.periods[-1:])
        at_rest &= now - owner.watch.steered_since("car") > SLOT
        if abs(left_kwh - max(0, target - car.percent) / 90 * CAR_KWH) > (2 if at_rest else 6):
            yield "car", f"is planned to take another amount than its target of {target:g} % needs"


def entities_agree_with_the_card(owner):
    now = dt_util.utcnow()
    for key, shown in owner.on_card("appliances").items():
        if (state := owner.state(key, "sensor", "run_state").state) != shown["run_state"]:
            yield key, f"is {state}, and {shown['run_state']} on the card"
        starts = (instant(start) for run in shown["runs"] for start, _ in run["periods"])
        start = min((each for each in starts if each > now), default=None)
        sensor = dt_util.parse_datetime(owner.state(key, "sensor", "next_start").state)
        if sensor != (start and start.replace(microsecond=0)):
            yield key, f"next starts at {sensor}, and at {start} on the card"
        running = any(run["state"] == "running" for run in shown["runs"])
        if (owner.state(key, "binary_sensor", "should_run").state == "on") != running:
            yield key, "should run, or not, against what its runs say"
        if shown["control"] != (owner.state(key, "switch", "control").state == "on"):
            yield key, "has another control switch on the card"


def a_run_has_one_start_and_cost(owner):
    for key, run in _runs(owner, *OPEN):
        values = run["reason"]["values"] if run["reason"] else {}
        if "start" not in values or not run["periods"] or key == "heating":
            continue
        if dt_util.parse_datetime(values["start"]) != instant(run["periods"][0][0]):
            yield key, f"run {run['id']} has another start than its reason"
        elif run["cost"] is not None and abs(values["cost"] - run["cost"]) > 0.011:
            yield key, f"run {run['id']} has another cost than its reason"


CHECKS = (
    running_is_running,
    what_was_switched_on_is_shown,
    done_was_done,
    advice_is_marked,
    what_is_measured_is_so,
    no_plug_is_stranded,
    no_start_is_promised_without_a_load,
    ready_by_is_the_last_one_given,
    deadlines_follow_the_settings,
    machines_wait_no_longer_than_allowed,
    the_car_is_charged_to_its_target,
    entities_agree_with_the_card,
    a_run_has_one_start_and_cost,
    nothing_is_planned_in_quiet_hours,
    a_boost_is_on_until_its_end,
)
