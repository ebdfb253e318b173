"""Setting up, reloading, stopping and removing a home."""

import asyncio
import threading
from unittest.mock import AsyncMock

import pytest
from homeassistant.config_entries import ConfigEntryDisabler, ConfigEntryState
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.common.entry_settings import settings_of
from custom_components.spotplan.runtime import coordinator, solver
from tests.common.test_store import full_disk
from tests.house import settings
from tests.house.export_limit import add_export_limit


async def test_a_new_home_only_advises(house):
    await house.set_up(control=False)
    advised = set()

    async def look():
        advised.add(house.state("binary_sensor.washer_should_run"))

    await house.live(look, hours=10)
    assert house.state("switch.spotplan_control") == "off"
    assert advised == {"on", "off"}
    assert (house.washer.periods, house.inverter.writes) == ([], 0)


async def test_unload_releases_the_battery_and_leaves_plugs(busy):
    await busy.hass.config_entries.async_unload(busy.entry.entry_id)
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (False, "auto")


async def test_stop_releases_the_battery(busy):
    await busy.hass.async_stop(force=True)
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (False, "auto")


async def _control_off(house):
    await house.call("switch.turn_off", entity_id="switch.spotplan_control")


async def _disable(house):
    await house.hass.config_entries.async_set_disabled_by("home", ConfigEntryDisabler.USER)


async def _remove(house):
    await house.hass.config_entries.async_remove("home")


async def _remove_devices(house):
    for subentry_id in ("dishwasher", "battery"):
        house.hass.config_entries.async_remove_subentry(house.entry, subentry_id)


async def _disable_devices(house):
    for name in ("dishwasher", "battery"):
        device_id = er.async_get(house.hass).async_get(f"switch.{name}_control").device_id
        dr.async_get(house.hass).async_update_device(
            device_id, disabled_by=dr.DeviceEntryDisabler.USER
        )


@pytest.mark.parametrize(
    "leave", [_control_off, _disable, _remove, _remove_devices, _disable_devices]
)
async def test_leaving_gives_everything_back(busy, leave):
    await leave(busy)
    await busy.settle()
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (True, "auto")


async def test_removal_deletes_what_was_stored(busy, hass_storage):
    assert [key for key in hass_storage if key.startswith("spotplan")]
    await _remove(busy)
    await busy.settle()
    assert not [key for key in hass_storage if key.startswith("spotplan")]


async def test_another_plug_frees_the_old_one(busy):
    data = settings.APPLIANCES["Dishwasher"] | {"switch": "switch.other"}
    busy.hass.config_entries.async_update_subentry(
        busy.entry, busy.entry.subentries["dishwasher"], data=data
    )
    await busy.settle()
    assert busy.dishwasher.is_on


async def test_a_renamed_plug_is_followed(busy):
    er.async_get(busy.hass).async_update_entity(
        "switch.dishwasher_plug", new_entity_id="switch.new"
    )
    await busy.settle()
    assert busy.entry.subentries["dishwasher"].data["switch"] == "switch.new"
    assert not busy.dishwasher.is_on
    busy.stops = (870, 900)
    await busy.live(hours=24)
    assert busy.dishwasher.washed == 1


async def test_a_renamed_level_sensor_keeps_the_battery_in_use(busy):
    registry = er.async_get(busy.hass)
    busy.hass.states.async_remove("sensor.inverter_level")
    registry.async_get_or_create("sensor", "house", "level", suggested_object_id="inverter_level")
    registry.async_update_entity("sensor.inverter_level", new_entity_id="sensor.renamed")
    busy.hass.states.async_set("sensor.renamed", 77, {"unit_of_measurement": "%"})
    await busy.settle()
    assert busy.entry.runtime_data.data.batteries["battery"].level_kwh == pytest.approx(7.7)


async def test_a_renamed_meter_is_followed_in_the_options(house):
    registry = er.async_get(house.hass)
    house.hass.states.async_remove("sensor.grid_power")
    registry.async_get_or_create("sensor", "house", "grid", suggested_object_id="grid_power")
    await house.set_up()
    registry.async_update_entity("sensor.grid_power", new_entity_id="sensor.mains")
    await house.settle()
    assert house.entry.options["meters"]["grid_power"] == ["sensor.mains"]
    assert house.entry.data.keys() == {"currency", "prices"}


async def test_a_disabled_home_device_gives_everything_back(busy):
    device_id = er.async_get(busy.hass).async_get("switch.spotplan_control").device_id
    dr.async_get(busy.hass).async_update_device(device_id, disabled_by=dr.DeviceEntryDisabler.USER)
    await busy.settle()
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (True, "auto")


async def test_a_new_time_zone_is_taken_up(house):
    await house.set_up()
    await house.hass.config.async_update(time_zone="Europe/Lisbon")
    await house.settle()
    answer = await house.call("spotplan.get_plan", response=True)
    assert answer["scenario"]["time_zone"] == "Europe/Lisbon"


async def test_a_curtailment_entity_lets_the_plan_cut_solar_back(house):
    house.hass.states.async_set("switch.export_limit", "off")
    options = house.entry.options | {"grid": {"curtailment": {"entity": "switch.export_limit"}}}
    house.hass.config_entries.async_update_entry(house.entry, options=options)
    await house.set_up()
    answer = await house.call("spotplan.get_plan", response=True)
    assert answer["scenario"]["grid"]["curtail_pv"] is True


def _start_reload(house):
    house.hass.config_entries.async_schedule_reload("home")
    assert house.entry.state is ConfigEntryState.UNLOAD_IN_PROGRESS


@pytest.mark.parametrize("leave", [_remove_devices, _disable_devices])
async def test_a_device_that_leaves_during_a_reload_gets_everything_back(busy, leave):
    _start_reload(busy)
    await leave(busy)
    await busy.settle()
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (True, "auto")


async def test_a_rename_does_not_hide_another_plug(busy):
    er.async_get(busy.hass).async_update_entity("switch.washer_plug", new_entity_id="switch.new")
    await test_another_plug_frees_the_old_one(busy)


async def test_a_renamed_plug_waits_on_while_another_device_is_removed(busy):
    er.async_get(busy.hass).async_update_entity(
        "switch.dishwasher_plug", new_entity_id="switch.new"
    )
    busy.hass.config_entries.async_remove_subentry(busy.entry, "computer")
    await busy.settle()
    assert not busy.dishwasher.is_on
    await _control_off(busy)
    assert busy.dishwasher.is_on


async def test_a_rename_is_followed_while_the_home_is_not_loaded(busy):
    await busy.hass.config_entries.async_unload("home")
    er.async_get(busy.hass).async_update_entity(
        "switch.dishwasher_plug", new_entity_id="switch.new"
    )
    await busy.settle()
    await busy.set_up(control=False)
    assert not busy.dishwasher.is_on
    await _control_off(busy)
    assert busy.dishwasher.is_on


async def test_quick_changes_share_a_reload_which_actions_wait_for(busy):
    writes = busy.inverter.writes
    for limit_w in (6000, 7000, 8000):
        busy.hass.config_entries.async_update_entry(
            busy.entry, options=busy.entry.options | {"line_limit_w": limit_w}
        )
    await asyncio.sleep(0)
    assert busy.entry.state is not ConfigEntryState.LOADED
    await busy.call("spotplan.run_now", entity_id="switch.washer_control")
    assert busy.washer.is_on
    answer = await busy.call("spotplan.get_plan", response=True)
    assert answer["scenario"]["grid"]["import_limit_w"] == 8000
    # One release, and the override again.
    assert busy.inverter.writes == writes + 2


async def test_a_device_removed_under_a_slow_command_gets_everything_back(house, monkeypatch):
    await house.set_up()
    arrived, go_on = asyncio.Event(), asyncio.Event()
    real = house.dishwasher.async_turn_off

    async def slow(**options):
        arrived.set()
        await go_on.wait()
        await real()

    async def remove():
        await arrived.wait()
        house.hass.config_entries.async_remove_subentry(house.entry, "dishwasher")
        await asyncio.sleep(0)
        go_on.set()
        assert house.entry.setup_lock.locked()

    monkeypatch.setattr(house.dishwasher, "async_turn_off", slow)
    house.dishwasher.start()
    await asyncio.gather(remove(), house.live(minutes=6))
    assert house.dishwasher.cut_after_seconds
    assert house.dishwasher.is_on


async def test_unload_during_a_solve(busy, monkeypatch):
    began, go_on, real = asyncio.Event(), threading.Event(), solver.solve

    def slow(scenario, **options):
        busy.hass.loop.call_soon_threadsafe(began.set)
        go_on.wait()
        return real(scenario, **options)

    monkeypatch.setattr(solver, "solve", slow)
    replan = asyncio.create_task(busy.hass.services.async_call("spotplan", "replan", {}, True))
    await began.wait()
    unloaded = await busy.hass.config_entries.async_unload("home")
    go_on.set()
    assert (unloaded, busy.inverter.mode) == (True, "auto")
    with pytest.raises(HomeAssistantError, match="starting or stopping"):
        await replan
    await busy.set_up(control=False)
    assert busy.state("sensor.spotplan_status") == "ok"


async def test_a_store_that_cannot_be_written_holds_up_no_command(busy):
    with full_disk():
        await _disable(busy)
    assert (busy.dishwasher.is_on, busy.inverter.mode) == (True, "auto")
    assert busy.entry.state is ConfigEntryState.NOT_LOADED


async def test_two_homes_and_the_last_takes_the_solver(house, monkeypatch):
    remove_solver = AsyncMock()
    monkeypatch.setattr(solver.Solver, "async_remove", remove_solver)
    await house.set_up()
    cottage = MockConfigEntry(domain="spotplan", title="🏡", data=settings.HOME)
    cottage.add_to_hass(house.hass)
    await house.hass.config_entries.async_setup(cottage.entry_id)
    await house.settle()
    assert house.state("switch.spotplan_control_2") == "off"

    _start_reload(house)
    with pytest.raises(HomeAssistantError):
        await house.call("spotplan.get_plan", response=True)
    await _remove(house)
    remove_solver.assert_not_awaited()
    await house.call("spotplan.replan")
    await house.hass.config_entries.async_remove(cottage.entry_id)
    remove_solver.assert_awaited_once()


async def test_a_changed_setting_is_planned(house):
    await house.set_up()
    house.hass.config_entries.async_update_entry(
        house.entry, options=house.entry.options | {"line_limit_w": 4000}
    )
    await house.settle()
    answer = await house.call("spotplan.get_plan", response=True)
    assert answer["scenario"]["grid"]["import_limit_w"] == 4000
    assert house.state("switch.spotplan_control") == "on"


async def test_a_run_outlives_a_restart_without_network(house):
    await house.set_up()
    await house.live(minutes=55)
    await house.call("button.press", entity_id="button.washer_run_now")
    await house.live(minutes=40)
    await house.hass.config_entries.async_unload("home")
    house.market.fault = 503
    await house.live(minutes=5)
    await house.set_up(control=False)
    assert house.state("sensor.washer_run_state") == "running"
    assert house.state("sensor.spotplan_status") == "ok"
    house.stops = (870, 900)
    await house.live(hours=4)
    ((on, off),) = house.washer.periods
    assert (off - on).total_seconds() == 90 * 60


async def test_failing_solves_leave_the_standing_plan(house, monkeypatch, caplog):
    await house.set_up()
    before = await house.call("spotplan.get_plan", response=True)

    def broken(*args, **options):
        raise RuntimeError("no luck")

    with monkeypatch.context() as patched:
        patched.setattr(solver, "solve", broken)
        await house.live(hours=1)
        assert await house.call("spotplan.get_plan", response=True) == before
        assert house.state("sensor.spotplan_status") == "stale"
        assert "solve_failed" in house.issues()
    assert caplog.text.count("could not be planned") == 1
    await house.live(minutes=15)
    assert house.state("sensor.spotplan_status") == "ok"
    assert "solve_failed" not in house.issues()


async def test_a_fault_in_the_controller_releases_the_battery(busy, monkeypatch, caplog):
    with monkeypatch.context() as patched:
        patched.setattr(coordinator, "decide", lambda *args: 1 / 0)
        await busy.live(minutes=10)
    assert busy.inverter.mode == "auto"
    assert caplog.text.count("cannot be controlled") == 1
    await busy.live(minutes=10)
    assert busy.inverter.mode == "charge"


async def test_a_lost_sensor_is_logged_once_and_repairs_itself(busy, caplog):
    busy.sensor_faults["sensor.inverter_level"] = lambda value, unit: ("unavailable", unit)
    await busy.live(hours=1)
    assert (busy.inverter.mode, busy.issues()) == ("auto", {"battery_level_missing"})
    busy.sensor_faults.clear()
    await busy.live(minutes=15)
    assert not busy.issues()
    assert [line for line in caplog.messages if line.startswith("Spotplan, ")] == [
        "Spotplan, Battery: battery_level_missing began",
        "Spotplan, Battery: battery_level_missing is over",
    ]


async def test_a_newer_entry_is_refused(house):
    house.hass.config_entries.async_update_entry(house.entry, version=2)
    assert not await house.hass.config_entries.async_setup("home")
    assert house.entry.state is ConfigEntryState.MIGRATION_ERROR
    assert settings_of(house.entry) == settings.HOME
    assert house.issues() == {"newer_entry"}


async def test_a_fault_in_the_controller_lifts_the_export_limit(house, monkeypatch):
    limit = await add_export_limit(house)
    assert limit.is_on
    with monkeypatch.context() as patched:
        patched.setattr(coordinator, "decide", lambda *args: 1 / 0)
        await house.live(minutes=2)
    assert not limit.is_on
    await house.live(minutes=10)
    assert limit.is_on
