"""What a car says of itself, and others' schedules for it."""

from datetime import timedelta

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.core.devices.appliance import ApplianceCommand
from custom_components.spotplan.core.devices.appliance.runs.charger_state import Dispatch
from tests.devices.appliance.test_link import link_of

HOUR = timedelta(hours=1)


@pytest.fixture
def soon():
    return dt_util.utcnow().replace(microsecond=0) + HOUR


def register(hass, platform, *entities):
    entry = MockConfigEntry(domain=platform)
    entry.add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={(platform, "1")}
    )
    create, where = (
        er.async_get(hass).async_get_or_create,
        {"config_entry": entry, "device_id": device.id},
    )
    return [create(domain, platform, key, **where).entity_id for domain, key in entities]


@pytest.mark.parametrize(
    ("state", "at_home"),
    [("home", True), ("on", True), ("not_home", False), ("Work", False), ("unknown", None)],
)
async def test_only_home_is_at_home(hass, state, at_home):
    hass.states.async_set("device_tracker.car", state)
    assert link_of(hass, "car", home_entity="device_tracker.car").read().at_home is at_home


async def test_the_cars_own_limit_is_found_beside_its_level_and_the_car_is_never_woken(hass):
    level, limit, _ = register(
        hass,
        "tesla_fleet",
        ("sensor", "V-charge_state_battery_level"),
        ("number", "V-charge_state_charge_limit_soc"),
        ("button", "V-wake"),
    )
    hass.states.async_set(limit, "70", {"unit_of_measurement": "%"})
    hass.states.async_set(level, "unavailable")
    hass.states.async_set("switch.wall", "on")
    calls = []
    hass.services.async_register("switch", "turn_off", lambda _: None)
    hass.bus.async_listen("call_service", lambda event: calls.append(event.data["service"]))
    link = link_of(hass, "car", level_sensor=level, switch="switch.wall")
    assert (link.read().limit_percent, link.read().level_percent) == (70, None)
    await link.async_send(ApplianceCommand(on=False))
    await hass.async_block_till_done()
    assert calls == ["turn_off"]


async def test_octopus_has_the_car_between_its_dispatches_too(hass, soon):
    sensor, rates = register(
        hass,
        "octopus_energy",
        ("binary_sensor", "octopus_energy_1_intelligent_dispatching"),
        ("event", "octopus_energy_electricity_1_2_current_day_rates"),
    )
    period = {"start": soon, "end": soon + HOUR}
    junk = [None, {"start": "2026-13-45T00:00", "end": 3}, {"start": soon, "end": soon}]
    past = [{"start": soon - 3 * HOUR, "end": soon - 2 * HOUR}]
    planned = [period | {"charge_in_kwh": -5.5}, *junk]
    hass.states.async_set(
        sensor, "off", {"planned_dispatches": planned, "started_dispatches": past}
    )
    hass.states.async_set(
        rates, "on", {"rates": [*past, period | {"is_intelligent_adjusted": True}]}
    )
    reading = link_of(hass, "car", external_entity=sensor).read()
    assert reading.scheduled_elsewhere is True
    assert reading.dispatches == (Dispatch(**period, energy_kwh=5.5),)
    assert reading.dispatch_rates == ((soon, soon + HOUR),)


async def test_a_timer_is_a_calendar_or_a_schedule(hass, soon):
    start, end = (f"{dt_util.as_local(each):%F %T}" for each in (soon, soon + HOUR))
    hass.states.async_set("calendar.timer", "off", {"start_time": start, "end_time": end})
    hass.states.async_set("schedule.timer", "off", {"next_event": soon})
    for entity_id, until in (("calendar.timer", soon + HOUR), ("schedule.timer", None)):
        reading = link_of(hass, "car", external_entity=entity_id).read()
        assert reading.scheduled_elsewhere is True
        assert reading.dispatches == (Dispatch(start=soon, end=until),)


@pytest.mark.parametrize(("state", "says"), [("on", True), ("off", False), ("unavailable", None)])
async def test_a_switch_says_whether_someone_else_has_the_car(hass, state, says):
    hass.states.async_set("switch.smart", state)
    assert link_of(hass, "car", external_entity="switch.smart").read().scheduled_elsewhere is says
