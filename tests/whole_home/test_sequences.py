"""Short sequences of moves that games have shown to go wrong."""

from datetime import timedelta

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from .appliance_claims import advice_is_marked, deadlines_follow_the_settings
from .battery_claims import no_battery_is_planned_against_a_forced_one
from .owner import Owner


@pytest.fixture
async def owner(whole_house):
    await whole_house.set_up()
    owner = Owner(whole_house)
    owner.open_card()
    return owner


def override(house, name, mode):
    return house.call("spotplan.override_battery", entity_id=f"switch.{name}_control", mode=mode)


def present_slot(owner, key):
    slots = owner.feed["timeline"]["slots"]
    return next(each for each in slots if each["kind"] != "measured")["batteries"][key]


async def test_a_new_entity_id_keeps_the_devices_new_name(owner, hass):
    dr.async_get(hass).async_update_device(owner.device("washer").id, name_by_user="Laundry")
    await owner.house.settle()
    er.async_get(hass).async_update_entity("button.washer_skip", new_entity_id="button.no_wash")
    await owner.house.settle()
    assert owner.device("washer").name == "Laundry"


async def test_a_programme_that_has_just_begun_has_one_cost(whole_house):
    house = whole_house
    await house.set_up()
    await house.call(
        "spotplan.schedule", entity_id="switch.washer_control", earliest="07:15", latest_end="08:45"
    )
    owner = Owner(house)
    owner.open_card()
    await house.live(minutes=15)
    run = next(run for run in owner.on_card("appliances")["washer"]["runs"] if run["periods"])
    assert (run["state"], run["reason"]["key"]) == ("running", "run_under_way")
    assert run["reason"]["values"]["cost"] == pytest.approx(run["cost"], abs=0.005)


async def test_the_timeline_counts_an_override_from_when_it_began(owner):
    await owner.house.live(minutes=5)
    level = owner.house.garage.percent
    await override(owner.house, "garage", "charge")
    await owner.house.live(minutes=1)
    # 2,000 W for the slot's last 5 minutes, into 5 kWh.
    assert present_slot(owner, "garage")["percent"] == pytest.approx(level + 3.2, abs=1)


async def test_an_override_that_reaches_the_reserve_is_planned_anew(owner):
    house = owner.house
    await override(house, "garage", "discharge")
    while owner.on_card("batteries")["garage"]["reason"]["key"] != "battery_empty":
        await house.live(seconds=60)
    assert present_slot(owner, "garage")["reason"]["key"] == "battery_empty"


async def test_a_battery_is_not_blamed_for_the_export_limit(whole_house):
    house = whole_house
    house.move_clock(timedelta(hours=6))
    for name in ("washer", "dryer", "boiler"):
        house.hass.config_entries.async_remove_subentry(house.entry, name)
    await house.set_up()
    await override(house, "battery", "no_charge")
    await override(house, "garage", "discharge")
    await house.live(minutes=9)
    assert (house.panels.limit.actual, house.garage.mode, house.garage.flow_w) == (
        0,
        "discharge",
        0,
    )
    said = house.hass.states.get("sensor.garage_planned_mode").attributes
    assert (said["restriction"], house.issues()) == ("grid_limit", set())


async def test_an_override_is_planned_as_the_other_battery_leaves_it(whole_house):
    house = whole_house
    house.move_clock(timedelta(hours=4))
    for name in ("washer", "dryer", "boiler"):
        house.hass.config_entries.async_remove_subentry(house.entry, name)
    await house.set_up()
    owner = Owner(house)
    owner.open_card()
    await override(house, "garage", "auto")
    await override(house, "battery", "discharge")
    await house.live(minutes=2)
    planned = present_slot(owner, "garage")
    assert (house.garage.mode, house.garage.flow_w) == ("no_charge", 0)
    assert (planned["mode"], planned["power_w"]) == ("no_charge", 0)


async def test_a_wash_that_outlasts_control_is_real_and_a_late_car_is_due_at_once(whole_house):
    house = whole_house
    house.move_clock(timedelta(hours=23, minutes=41))
    await house.set_up()
    owner = Owner(house)
    owner.open_card()
    house.car.load()
    await house.call("spotplan.run_now", entity_id="switch.washer_control")
    await house.live(minutes=1)
    await house.call("switch.turn_off", entity_id="switch.washer_control")
    assert house.car.power_w > 0
    await house.call("select.select_option", entity_id="select.car_mode", option="off")
    await house.live(seconds=20)
    assert house.washer.enabled
    assert owner.state("washer", "sensor", "run_state").attributes["advice"] is False
    assert house.state("sensor.car_run_state") == "paused"
    assert [*advice_is_marked(owner), *deadlines_follow_the_settings(owner)] == []


async def test_a_battery_that_yields_to_the_guard_is_not_drawn_against_the_others_plan(owner):
    house = owner.house
    await house.call("spotplan.add_price_event", start="07:15", end="08:00", import_change=-1)
    await house.live(minutes=17)
    house.extra_w = 18_000 - house.load_w + house.powers.pv_w
    for _ in range(12):
        await house.step(5)
    assert house.inverter.mode == "discharge"
    assert not list(no_battery_is_planned_against_a_forced_one(owner))
