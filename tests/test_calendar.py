"""The calendar, on a clock that is a little late as real ones are."""

from datetime import timedelta

from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import async_mock_service


async def test_a_run_that_is_switched_on_late_stays_the_same_event(house, hass):
    await house.set_up()
    await house.call(
        "spotplan.schedule", entity_id="event.washer_run", earliest="07:30", latest_end="09:00"
    )
    start = dt_util.parse_datetime(house.state("sensor.washer_next_start"))
    # The trigger reads the calendar every 15 minutes: here, one second after each boundary.
    await house.live(seconds=(start - timedelta(seconds=899) - dt_util.utcnow()).total_seconds())
    calls = async_mock_service(hass, "test", "started")
    automation = {
        "triggers": {"trigger": "calendar", "entity_id": "calendar.spotplan_plan"},
        "conditions": "{{ trigger.calendar_event.summary == 'Washer' }}",
        "actions": {"action": "test.started"},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    house.stops = (10, 300, 600, 870, 903)
    await house.live(minutes=35)
    await house.call("automation.turn_off", entity_id="all")

    answer = await house.call(
        "calendar.get_events",
        entity_id="calendar.spotplan_plan",
        duration={"minutes": 1},
        response=True,
    )
    events = answer["calendar.spotplan_plan"]["events"]
    (washer,) = (each for each in events if each["summary"] == "Washer")
    assert (len(calls), dt_util.parse_datetime(washer["start"])) == (1, start)


async def test_a_batterys_advice_is_described_as_advice(house):
    await house.set_up(control=False)
    answer = await house.call(
        "calendar.get_events",
        entity_id="calendar.spotplan_plan",
        duration={"hours": 36},
        response=True,
    )
    events = [
        each
        for each in answer["calendar.spotplan_plan"]["events"]
        if each["summary"].startswith("Battery: ")
    ]
    assert events
    assert all(each["description"].startswith("Advice only") for each in events)


async def _events(house, name):
    answer = await house.call(
        "calendar.get_events",
        entity_id="calendar.spotplan_plan",
        start_date_time=dt_util.start_of_local_day(),
        duration={"hours": 23},
        response=True,
    )
    return [e for e in answer["calendar.spotplan_plan"]["events"] if e["summary"].startswith(name)]


async def test_advice_is_worded_as_advice(house, hass):
    await house.set_up(control=False)
    (washer,) = await _events(house, "Washer")
    assert washer["summary"] == "Washer"
    assert washer["description"].startswith("Advice only, not carried out. ")
    for sensor in ("sensor.washer_next_start", "sensor.washer_run_state"):
        assert hass.states.get(sensor).attributes["reason"] == washer["description"]


async def test_what_really_ran_is_no_advice_once_control_is_off(house, hass):
    await house.set_up()
    for name in ("washer", "computer"):
        await house.call("spotplan.run_now", entity_id=f"switch.{name}_control")
    await house.live(minutes=10)
    await house.call("switch.turn_off", entity_id="switch.spotplan_control")
    await house.live(minutes=2)
    assert (house.washer.is_on, house.computer.is_on) == (True, False)
    assert hass.states.get("sensor.washer_run_state").attributes["advice"] is False
    real, *advised = await _events(house, "Computer")
    assert "Advice" not in real.get("description", "")
    assert all(each["description"].startswith("Advice only") for each in advised)
    assert real["end"] == advised[0]["start"]


async def test_a_deleted_load_that_was_found_off_goes_off(house, hass):
    await house.set_up()
    await house.call("spotplan.run_now", entity_id="switch.computer_control")
    await house.live(minutes=2)
    assert house.computer.is_on
    hass.config_entries.async_remove_subentry(house.entry, "computer")
    await house.settle()
    await house.live(minutes=2)
    assert (house.computer.is_on, await _events(house, "Computer")) == (False, [])


async def test_a_run_across_the_moment_that_the_clocks_go_back_is_an_event(house, freezer):
    freezer.move_to("2026-10-24T20:00:00Z")
    await house.set_up()
    times = {"start": "2026-10-25T03:45:00+03:00", "end": "2026-10-25T03:15:00+02:00"}
    await house.call(
        "spotplan.schedule",
        entity_id="event.washer_run",
        earliest=times["start"],
        latest_end=times["end"],
        minutes=30,
    )
    answer = await house.call(
        "calendar.get_events",
        entity_id="calendar.spotplan_plan",
        duration={"hours": 7},
        response=True,
    )
    events = answer["calendar.spotplan_plan"]["events"]
    assert times in [{key: each[key] for key in times} for each in events]
    # 03:05 for the second time.
    await house.live(hours=5, minutes=5)
    assert house.state("calendar.spotplan_plan") == "on"
