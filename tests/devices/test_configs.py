"""Stored settings become configs, and a link takes a new one of the same wiring in its stride."""

from dataclasses import replace

import pytest

from custom_components.spotplan.core.devices.battery import BatteryCommand
from custom_components.spotplan.core.devices.export_limit.model import ExportCommand
from custom_components.spotplan.core.scenario import Mode
from custom_components.spotplan.devices.appliance.kinds import appliance_config
from custom_components.spotplan.devices.appliance.link import ApplianceLink
from custom_components.spotplan.devices.battery.config import battery_config
from custom_components.spotplan.devices.export_limit.config import read_page
from custom_components.spotplan.devices.export_limit.link import ExportLimitLink
from tests.devices.battery.inverters.brands import Huawei
from tests.devices.battery.inverters.forms import add_home, add_preset, config_of, link_of
from tests.devices.export_limit.test_link import Limited

ACTION = [{"action": "house.set"}]


def car(name="It", **changes):
    return appliance_config(name, {"kind": "car", "switch": "switch.a", **changes})


def battery(name="It", driver="signed_power", level_sensor="sensor.a", **control):
    control = {"number": "number.a", **control}
    return battery_config(
        name, {"driver": driver, "level_sensor": level_sensor, "control": control}
    )


def by_actions(**changes):
    return battery(driver="actions", **{"auto": ACTION, "hold": ACTION} | changes)


def by_preset(preset="goodwe", **changes):
    return battery(driver="preset", preset=preset, **changes)


def huawei(**changes):
    return by_preset("huawei", **changes)


def grid(export_limit_w=None, guard=None, **limit):
    limit = {"entity": "number.a", **limit}
    return read_page({"export_limit_w": export_limit_w, "guard": guard, "curtailment": limit})


@pytest.mark.parametrize("config", [car, battery, by_actions, by_preset, grid])
def test_unknown_keys_and_blanks_change_nothing(config):
    assert config() == config(from_a_later_release=1, group="", rated_w=None)


@pytest.mark.parametrize(
    ("config", "change", "rewired"),
    [
        (car, {"name": "Other"}, False),
        (car, {"power_sensor": "sensor.b", "max_current_a": 10, "expiry_minutes": 9}, False),
        (car, {"departures": [{"time": "8:00", "days": None}], "stop_action": []}, False),
        (car, {"switch": "switch.b"}, True),
        (car, {"current_entity": "number.b"}, True),
        (car, {"current_action": ACTION}, True),
        (battery, {"name": "Other", "level_sensor": "sensor.b"}, False),
        (battery, {"writes_per_day": 50, "renew_minutes": 9}, False),
        (battery, {"number": "number.b"}, True),
        (battery, {"sign": "discharge_positive"}, True),
        (battery, {"switch": "switch.b"}, True),
        (by_actions, {"renew_minutes": 9}, False),
        (by_actions, {"hold": ACTION * 2}, True),
        (by_actions, {"release": ACTION}, True),
        (by_preset, {"level_sensor": "sensor.b", "entities": {"power": "sensor.c"}}, False),
        (by_preset, {"preset": "solax"}, True),
        (huawei, {"entities": {"charge_limit": "number.b"}}, True),
        # Its actions go to the device of that sensor.
        (huawei, {"level_sensor": "sensor.b"}, True),
        (grid, {"export_limit_w": 0, "guard": {"margin_w": 0}}, False),
        (grid, {"entity": "number.b"}, True),
        (grid, {"limits": "solar"}, True),
        (grid, {"inverted": True}, True),
    ],
)
def test_the_wiring_is_only_what_is_commanded_and_how(config, change, rewired):
    assert config(**change) != config()
    assert (config(**change).wiring != config().wiring) == rewired


@pytest.mark.usefixtures("enable_custom_integrations")
async def test_a_battery_keeps_its_mode_and_saved_settings_through_a_change(hass):
    inverter, entry = await Huawei(hass).install(), add_home(hass)
    await add_preset(hass, entry)
    link, old, own = await link_of(hass, entry), config_of(entry), inverter.settings
    await link.async_send(BatteryCommand(Mode.CHARGE, 2000))
    level_kwh, calls = link.read().level_kwh, []
    hass.bus.async_listen("call_service", calls.append)
    control = replace(old.control, writes_per_day=99)
    new = replace(old, name="Cellar", capacity_kwh=2 * old.capacity_kwh, control=control)
    assert new.wiring == link.config.wiring

    link.reconfigure(new)

    assert (link.settings.name, link.settings.driver.writes_per_day) == ("Cellar", 99)
    reading = link.read()
    assert (reading.level_kwh, reading.owned, reading.in_force) == (2 * level_kwh, True, True)
    # The driver still knows what it has sent.
    await link.async_send(BatteryCommand(Mode.CHARGE, 2000))
    await hass.async_block_till_done()
    assert not calls
    await link.async_send(BatteryCommand(None))
    assert inverter.settings == own


async def test_an_appliance_reads_its_new_sensor(hass):
    hass.states.async_set("sensor.b", 2, {"unit_of_measurement": "kW"})
    link = ApplianceLink(hass, "it", car())
    link.reconfigure(car("Van", power_sensor="sensor.b"))
    assert (link.settings.id, link.settings.name, link.read().power_w) == ("it", "Van", 2000)
    assert "sensor.b" in link.entity_ids


async def test_an_export_limit_is_still_restored_after_a_change(hass):
    inverter = await Limited(hass).install()
    entity_id = inverter.entity_id("kw")
    link = ExportLimitLink(hass, "home", grid(entity=entity_id))
    await link.async_send(ExportCommand(0))
    link.reconfigure(grid(3000, entity=entity_id))
    assert inverter["kw"] == 0
    await link.async_send(ExportCommand(None))
    assert inverter["kw"] == 7
