"""Each charger is found, read, commanded by the controller's own rules, and given back."""

from datetime import UTC, timedelta

import pytest
from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.devices.api import Context
from custom_components.spotplan.core.devices.appliance import ApplianceCommand, RunNow, step
from custom_components.spotplan.devices.appliance.chargers import CHARGERS
from custom_components.spotplan.devices.appliance.kinds import appliance_config
from custom_components.spotplan.devices.appliance.link import ApplianceLink
from tests.devices.appliance.chargers.cores import CORES
from tests.devices.appliance.chargers.customs import CUSTOMS, Easee
from tests.devices.appliance.test_form import submit
from tests.devices.battery.inverters.forms import add_home

pytestmark = pytest.mark.usefixtures("words")

MAKES = CORES | CUSTOMS
PAUSE = ApplianceCommand(on=False)


@pytest.fixture
async def install(hass, monkeypatch, aioclient_mock):
    hass.loop.set_debug(False)
    # Or a poll that is asked for waits some seconds for the next.
    monkeypatch.setattr(
        "homeassistant.helpers.update_coordinator.DataUpdateCoordinator.async_request_refresh",
        lambda coordinator: coordinator.async_refresh(),
    )
    return lambda key: MAKES[key](hass, monkeypatch, aioclient_mock).install()


async def choose(hass, entry, **answer):
    flows = hass.config_entries.subentries
    menu = await flows.async_init((entry.entry_id, "appliance"), context={"source": "user"})
    assert "charger" in menu["menu_options"]
    page = await flows.async_configure(menu["flow_id"], {"next_step_id": "charger"})
    return await flows.async_configure(page["flow_id"], answer)


async def add_car(hass, charger, **values):
    if isinstance(charger, Easee):
        await charger.enable(charger.ids.values())
    entry = add_home(hass)
    done = await submit(hass, await choose(hass, entry), name="Car", **values)
    assert done.get("errors") is None
    return ApplianceLink(hass, "car", appliance_config("Car", done["data"]))


class Pilot:
    """The appliances' rules without a plan, on a clock of their own."""

    def __init__(self, link, charger):
        self.link, self.charger, self.states, self.now = link, charger, {}, dt_util.utcnow()
        self.now = self.now.replace(hour=12)

    async def live(self, minutes, request=None, *, control=True):
        """Returns the number of commands."""
        sent = 0
        for minute in range(minutes):
            await self.charger.poll()
            self.now += timedelta(minutes=1)
            context = Context(now=self.now, zone=UTC, in_control=frozenset(["car"] * control))
            requests = {"car": request} if request and not minute else {}
            readings = {"car": self.link.read()}
            outcome = step([self.link.settings], self.states, readings, context, requests)
            self.states = outcome.state
            for _, command in outcome.commands:
                await self.link.async_send(command)
                sent += 1
        return sent


def test_every_preset_has_a_device_to_be_tried_on():
    assert MAKES.keys() == CHARGERS.keys()


@pytest.mark.parametrize("way_out", ["control_off", "unplugged"])
@pytest.mark.parametrize("key", MAKES)
async def test_a_charger_is_paused_started_and_given_back(hass, install, key, way_out):
    charger = await install(key)
    link = await add_car(hass, charger, max_current_a=10)
    found, pilot, reading = charger.offer, Pilot(link, charger), link.read()
    assert (reading.plugged, reading.power_w) == (True, 9000)
    assert reading.session_kwh == (None if key == "ohme" else 2)

    assert (await pilot.live(3), charger.offer[0]) == (1, 0)
    assert await pilot.live(3, RunNow()) == 1
    assert charger.offer[0] == (10 if link.config.sets_current else 16)
    assert pilot.states["car"].drive.confirmed

    charger.plugged = way_out != "unplugged"
    await pilot.live(4, control=way_out != "control_off")
    assert (link.read().plugged, link.problems()) == (charger.plugged, ())
    assert await pilot.live(5, control=way_out != "control_off") == 0
    assert pilot.states["car"].drive.on is None
    # An Ohme has no mode without a car, and begins each session in its own.
    if (key, way_out) != ("ohme", "unplugged"):
        assert charger.offer == found


@pytest.mark.parametrize("key", [key for key, each in CHARGERS.items() if each.phases])
async def test_phases_are_switched_and_given_back(hass, install, key):
    charger = await install(key)
    link = await add_car(hass, charger, switches_phases=True)
    found, reading = charger.offer, link.read()
    assert link.settings.car.switches_phases
    for phases in (1, 3, 1):
        await link.async_send(ApplianceCommand(on=True, current_a=8, phases=phases))
        await charger.poll()
        assert (link.read().phases, link.read().on) == (phases, True)
        assert charger.offer == (8 if link.config.sets_current else 16, phases)
    own = {"setting": reading.setting, "phases": reading.phases, "own_modes": reading.own_modes}
    await link.async_send(ApplianceCommand(on=True, release=True, **own))
    assert charger.offer == found
    assert not getattr(charger, "switched_under_load", False)


@pytest.mark.parametrize("key", ["goe", "myenergi"])
async def test_phases_are_owed_until_the_charger_shows_them_again(hass, install, key):
    charger = await install(key)
    role, start = ("psm", {"frc": "2"}) if key == "goe" else ("phases", {"mode": "Fast"})
    charger.values |= {role: "1"} | start
    pilot = Pilot(await add_car(hass, charger, switches_phases=True), charger)
    await pilot.live(1)
    await pilot.live(2, RunNow())
    assert charger.offer == (16, 3)
    three = charger.values[role]
    await pilot.live(1, control=False)
    # It did not take them.
    charger.values[role] = three
    await pilot.live(3, control=False)
    assert (charger.offer[1], pilot.states["car"].drive.on) == (1, None)


@pytest.mark.parametrize("shows_at_once", [True, False])
@pytest.mark.parametrize("by_preset", [True, False])
async def test_an_easees_pause_is_renewed_and_ends_when_home_assistant_dies(
    hass, install, by_preset, shows_at_once
):
    easee = await install("easee")
    easee.shows_at_once = shows_at_once
    data = {"current": "{{ current_a }}", "time_to_live": "{{ minutes }}"}
    action = {
        "action": "easee.set_charger_dynamic_limit",
        "data": data | {"device_id": easee.device.id},
    }
    config = appliance_config(
        "Car", {"kind": "car", "current_action": [action], "expiry_minutes": 30}
    )
    link = await add_car(hass, easee) if by_preset else ApplianceLink(hass, "car", config)
    for command, current_a in ((ApplianceCommand(on=True, current_a=8), 8), (PAUSE, 0)):
        for _ in range(6):
            await link.async_send(command)
            await easee.age(link.settings.renew_minutes)
            assert easee.offer[0] == current_a
    await easee.age(30)
    assert easee.offer[0] == 32


async def test_a_wallbox_that_has_lost_its_cloud_has_not_lost_its_car(hass, install):
    link = await add_car(hass, await install("wallbox"))
    hass.states.async_set(link.config.plugged_entity, "Disconnected")
    assert (link.read().plugged, link.read().unknown_status) == (None, False)


@pytest.mark.parametrize(("key", "pace"), [("zaptec", (True, 900)), ("ocpp", (False, 30))])
async def test_a_current_that_was_picked_by_hand_has_its_makes_write_limits(
    hass, install, key, pace
):
    charger = await install(key)
    number = next(each for each in charger.ids.values() if each.startswith("number."))
    config = appliance_config("Car", {"kind": "car", "current_entity": number})
    car = ApplianceLink(hass, "car", config).settings.car
    assert (car.may_follow, car.write_gap_seconds) == pace
    assert car.stays_home
