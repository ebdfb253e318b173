"""The presets of Home Assistant's own integrations, run through those and their libraries."""

import re
from itertools import permutations

import pytest

from custom_components.spotplan.core.devices.battery import BatteryCommand
from custom_components.spotplan.core.scenario import Mode
from tests.devices.battery.inverters.cores import (
    CORES,
    CoreGoodWe,
    CoreHomeWizard,
    CoreIndevolt,
    CoreIndevoltFirst,
    CoreSofar,
    CoreSolarEdge,
)
from tests.devices.battery.inverters.forms import (
    add_home,
    add_preset,
    begin,
    config_of,
    link_of,
    shown,
    submit,
)

pytestmark = pytest.mark.usefixtures("words")

POWERS_W = {Mode.CHARGE: 1000, Mode.DISCHARGE: 600}
RELEASE = BatteryCommand(None)
ANY = object()
INDEVOLT = {
    "auto": (1,),
    "charge": (4, 1, 1000, 100),
    "discharge": (4, 2, 600, 15),
    "hold": (4, 0, 0, 0),
}
# What each device must have been told in each mode: see its `orders`.
ORDERS = {
    "fronius": {"auto": (80, None), "hold": (80, 0), "no_charge": (0, None)},
    "homewizard": {
        "auto": ("zero", "charge_allowed", "discharge_allowed"),
        "charge": ("to_full",),
        "hold": ("zero", "charge_allowed"),
        "no_charge": ("zero", "discharge_allowed"),
    },
    "indevolt": INDEVOLT,
    "indevolt_first": INDEVOLT,
    "sofar": {
        "auto": (0,),
        "charge": (3, 0, 1000, 1000),
        "discharge": (3, 0, -600, -600),
        "hold": (3, 0, 0, 2200),
        "no_charge": (3, 0, -2100, 0),
    },
    "solaredge": {
        "auto": (4, ANY, 7, 7, 4200, 4100),
        "charge": (4, 1, 7, 3, 1000, ANY),
        "discharge": (4, ANY, 7, 4, ANY, 600),
        "hold": (4, ANY, 7, 7, 4200, 0),
        "no_charge": (4, ANY, 7, 7, 0, 4100),
    },
}


@pytest.fixture
def make(hass, monkeypatch, aioclient_mock):
    hass.loop.set_debug(False)
    return lambda core: core(hass, monkeypatch, aioclient_mock)


async def battery_form(hass, entry):
    return await submit(hass, await begin(hass, entry, "preset"))


def named(form):
    return re.findall("`(.+?)`", form["description_placeholders"]["hint"])


async def send(device, link, mode):
    await link.async_send(BatteryCommand(mode, POWERS_W.get(mode, 0)))
    await device.poll()


async def release(device, link):
    """A second try sees what a polled entity did not yet show."""
    for _ in range(2):
        await link.async_send(RELEASE)
        await device.poll()
    assert not link.read().owned


@pytest.mark.parametrize("key", CORES)
async def test_the_form_every_change_of_mode_and_the_release(hass, make, key):
    device, entry = await make(CORES[key]).install(), add_home(hass)
    await device.enable(named(await battery_form(hass, entry)))
    await add_preset(hass, entry)
    link, own = await link_of(hass, entry), device.orders
    assert (config_of(entry).control.preset, set(link.settings.modes)) == (key, set(ORDERS[key]))
    reading = link.read()
    assert reading.level_kwh == pytest.approx(0.6 * link.settings.capacity_kwh)
    assert reading.power_w == pytest.approx(700)

    for mode in (mode for pair in permutations(link.settings.modes, 2) for mode in pair):
        await send(device, link, mode)
        for told, wanted in zip(device.orders, ORDERS[key][mode], strict=True):
            assert wanted in (told, ANY), (mode, device.orders)
        assert (link.read().in_force, link.read().reachable) == (True, True), mode
    for mode in link.settings.modes:
        await send(device, link, mode)
        link = await link_of(hass, entry)
        await release(device, link)
        assert device.orders == own, mode
    assert not link.problems()


async def test_disabled_sensors_are_named_and_no_default_passes_for_their_figures(hass, make):
    device, entry = await make(CoreSolarEdge).install(), add_home(hass)
    form = await battery_form(hass, entry)
    figures = ("capacity_kwh", "charge_w", "discharge_w")
    assert not shown(form["data_schema"]).keys() & figures
    assert len(named(form)) == 3
    await device.enable(named(form))
    form = await battery_form(hass, entry)
    assert [shown(form["data_schema"])[key] for key in figures] == [9.7, 5000, 4500]
    assert not named(form)


@pytest.mark.parametrize(
    ("core", "idle"), [(CoreSofar, (3, 0, -2100, 2200)), (CoreIndevolt, (4, 0, 0, 0))]
)
async def test_a_user_whose_own_mode_is_remote_control_is_left_no_forced_power(
    hass, make, core, idle
):
    device, entry = await make(core).install(), add_home(hass)
    await add_preset(hass, entry)
    link = await link_of(hass, entry)
    await send(device, link, Mode.HOLD)
    await link.saved.async_remove()
    link = await link_of(hass, entry)
    await send(device, link, Mode.CHARGE)
    await release(device, link)
    assert device.orders == idle


async def test_indevolt_s_power_takes_its_sign_from_the_battery_s_state(hass, make):
    device, entry = await make(CoreIndevolt).install(), add_home(hass)
    await add_preset(hass, entry)
    link = await link_of(hass, entry)
    for raw_w, state, power_w in ((700, 1002, -700), (-700, 1002, -700), (-700, 1001, 700)):
        device.points |= {"6000": raw_w, "6001": state}
        await device.poll()
        assert link.read().power_w == power_w


async def test_indevolt_s_target_follows_its_own_limit(hass, make):
    device, entry = await make(CoreIndevoltFirst).install(), add_home(hass)
    form = await submit(hass, await battery_form(hass, entry), discharge_w=900)
    assert form["errors"] == {"discharge_w": "discharge_above_range"}
    await add_preset(hass, entry)
    link = await link_of(hass, entry)
    device.points["6105"] = 30
    await device.poll()
    await send(device, link, Mode.DISCHARGE)
    assert device.orders == (4, 2, 600, 30)
    assert [each.key for each in link.problems()] == ["battery_levels_beyond"]


async def test_an_older_homewizard_meter_is_told_which_options_it_lacks(hass, make):
    device = make(CoreHomeWizard)
    device.api_version = "2.1.0"
    await device.install()
    form = await battery_form(hass, add_home(hass))
    assert "zero_charge_only" in form["description_placeholders"]["missing"]


async def test_home_assistant_s_own_goodwe_is_told_that_it_is_not_enough(hass, make):
    await make(CoreGoodWe).install()
    form = await battery_form(hass, add_home(hass))
    missing = form["description_placeholders"]["missing"]
    assert missing == "EMS mode (select), EMS power limit (number)"
