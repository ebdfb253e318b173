"""Boosts, targets and quiet hours, as actions in a running home."""

from dataclasses import replace
from datetime import timedelta
from itertools import product

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.devices.battery.state import Shown
from custom_components.spotplan.core.devices.belief import Ceiling
from tests.house.heat import add_heat
from tests.runtime.test_reconfigure import scenario
from tests.whole_home.owner import Owner

BATTERY, COMPUTER = {"entity_id": "switch.battery_control"}, {"entity_id": "button.computer_boost"}


async def calendar(house):
    data = {"entity_id": "calendar.spotplan_plan", "duration": {"days": 15}}
    found = await house.call("calendar.get_events", response=True, **data)
    return found["calendar.spotplan_plan"]["events"]


async def test_a_battery_is_at_its_target_in_time_over_a_reload(house):
    await house.set_up()
    await house.call("spotplan.set_target", percent=90, by="09:10", **BATTERY)
    await house.reload()
    (target,) = (await scenario(house))["batteries"][0]["targets"]
    assert target == {"at": "2026-01-12T09:10:00+02:00", "kwh": 9}
    assert ("Battery: 90 %", target["at"]) in [
        (e["summary"], e["end"]) for e in await calendar(house)
    ]
    await house.live(hours=2, minutes=5)
    assert house.inverter.level_kwh >= 8.95
    assert house.hass.states.get("sensor.battery_planned_level").attributes["target_by"] is None


async def test_a_target_out_of_reach_is_a_shortfall_until_it_is_taken_back(house):
    await house.set_up()
    await house.call("spotplan.set_target", percent=100, by="07:45")
    (short,) = house.entry.runtime_data.data.shortfalls
    assert (short.kind, house.inverter.mode) == ("target_level", "charge")
    await house.call("spotplan.clear_target")
    assert house.state("sensor.spotplan_status") == "ok"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"percent": 101}, "at most 100 %"),
        ({"percent": "nan"}, "at most 100 %"),
        ({"by": "2026-01-26 07:06"}, "at most 14 days ahead"),
        ({"by": "2026-01-12 07:00"}, "later than now"),
        ({"by": "soon"}, "neither a time"),
        (COMPUTER, "battery or car"),
    ],
)
async def test_a_target_that_cannot_be_is_refused(house, data, cause):
    await house.set_up()
    with pytest.raises(ServiceValidationError, match=cause):
        await house.call("spotplan.set_target", **{"percent": 80, "by": "12:00"} | data)


async def test_a_boost_shows_in_the_calendar_and_is_ended(house):
    await house.set_up()
    await house.call("button.press", **COMPUTER)
    until = house.hass.states.get("sensor.computer_run_state").attributes["boost_until"]
    assert (house.computer.is_on, until) == (True, dt_util.utcnow() + timedelta(hours=1))
    assert "Was boosted, and stays on until 08:05." in [
        e.get("description") for e in await calendar(house)
    ]
    await house.call("spotplan.end_boost", **COMPUTER)
    assert not house.computer.is_on


async def test_quiet_hours_are_stored_in_the_form_and_planned_at_once(house):
    await house.set_up()
    night = [{"start": "22:00", "end": "6:00", "days": "mon"}]
    await house.call("spotplan.set_quiet_hours", quiet_hours=night, **COMPUTER)
    stored = house.entry.subentries["computer"].data["quiet_hours"]
    assert stored == [{"start": "22:00:00", "end": "06:00:00", "days": ["mon"]}]
    task = next(each for each in (await scenario(house))["tasks"] if "Computer" in each["name"])
    assert task["blocked"] == [
        {"start": "2026-01-12T22:00:00+02:00", "end": "2026-01-13T06:00:00+02:00"}
    ]
    with pytest.raises(
        ServiceValidationError, match="300 minutes, but the quiet hours leave it only 60"
    ):
        await house.call(
            "spotplan.set_quiet_hours", quiet_hours={"start": "18:00", "end": "7:00"}, **COMPUTER
        )


async def test_a_new_reserve_leaves_what_was_learned_of_the_battery(house):
    await house.set_up()
    home, shown = house.entry.runtime_data, Shown(discharge_w=Ceiling(value=2000))
    batteries = {"battery": replace(home.state.memory.batteries["battery"], shown=shown)}
    home.state = replace(home.state, memory=replace(home.state.memory, batteries=batteries))
    await house.call("number.set_value", entity_id="number.battery_reserve", value=20)
    await house.live(seconds=3)
    (planned,) = (await scenario(house))["batteries"]
    assert (planned["min_kwh"], planned["discharge_w"]) == (2, 2000)


async def test_the_card_is_sent_the_controls_of_each_kind_of_device(whole_house):
    await add_heat(whole_house)
    await whole_house.set_up()
    owner, night = Owner(whole_house), {"start": "01:00", "end": "02:00", "days": []}
    owner.open_card()
    targets = {"entity_id": ["switch.tank_control", "switch.washer_control"]}
    await whole_house.call("spotplan.set_quiet_hours", quiet_hours=night, **targets)
    controls = owner.feed["controls"]

    def having(key):
        return {device_id for device_id, each in controls.items() if each[key]}

    assert controls.keys() == whole_house.entry.subentries.keys()
    assert having("can_boost") >= {"boiler", "computer", "tank"}
    assert having("takes_target") == {"battery", "garage", "car"}
    assert having("quiet") == {"tank", "washer"}
    assert controls["tank"]["quiet_hours"] == [night]
    assert [each["value"] for each in controls["battery"]["settings"]] == [10, True, False]


async def test_a_boost_of_a_room_or_a_tank_has_the_same_bounds(whole_house):
    await add_heat(whole_house)
    await whole_house.set_up()
    for key, minutes in product(("room", "tank"), (0, -5, 1441, 1e30, "nan")):
        with pytest.raises(ServiceValidationError, match="from 1 minute to 24 hours"):
            await whole_house.call(
                "spotplan.boost", entity_id=f"button.{key}_boost", minutes=minutes
            )
