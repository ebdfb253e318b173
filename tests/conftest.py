"""Fixtures that all tests share."""

import os
import random
from datetime import timedelta
from pathlib import Path

import pytest
from homeassistant.config_entries import ConfigEntryState
from pytest_homeassistant_custom_component.common import mock_component

from custom_components.spotplan.common.phrases import async_load_phrases
from custom_components.spotplan.core.planner import search, solve

# Imported first, or the harness's own custom_components package hides this one.
from custom_components.spotplan.runtime import solver
from tests.house.house import House
from tests.house.whole_house import WholeHouse
from tests.stored_files import StoredFiles

# The folder that scripts/setup fills, so that plain `pytest` finds CP-SAT too.
os.environ.setdefault(
    "SPOTPLAN_CACHE",
    str(Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "spotplan"),
)


@pytest.fixture(scope="session")
def shared():
    """The folder of real prices, households and scenarios, which may not be republished."""
    folder = Path(__file__).parents[2] / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("the real data in ../shared is not there")
    return folder


@pytest.fixture
def hass_config_dir(tmp_path):
    """Spotplan writes real files, which must not land in the test library's own folder."""
    return str(tmp_path)


@pytest.fixture
def hass_storage(hass_storage, tmp_path):
    """Spotplan's stores. Those of Home Assistant itself stay mocked."""
    return StoredFiles(tmp_path / ".storage")


@pytest.fixture
async def words(hass, enable_custom_integrations):
    """Errors read as they do once Spotplan is set up."""
    mock_component(hass, "spotplan")
    await async_load_phrases(hass)


@pytest.fixture
async def simulation(hass, freezer, enable_custom_integrations, monkeypatch):
    freezer.move_to("2026-01-12T07:05:00+02:00")
    # The harness's debug mode would take most of the time of a simulated day.
    hass.loop.set_debug(False)
    # So would starting the solver's worker anew for each slot.
    monkeypatch.setattr(solver, "IDLE", timedelta(hours=1))
    # The price poller's jitter.
    random.seed(0)


@pytest.fixture
async def house(hass, freezer, aioclient_mock, simulation):
    """A simulated house at 07:05 on a winter Monday, with Spotplan added but not yet set up."""
    house = House(hass, freezer, aioclient_mock)
    await house.build()
    yield house
    if house.entry.state is ConfigEntryState.LOADED:
        await hass.config_entries.async_unload(house.entry.entry_id)
    await house.settle()


@pytest.fixture
async def whole_house(hass, freezer, aioclient_mock, simulation, monkeypatch):
    """The same, with every kind of appliance, two batteries, solar and an export limit."""
    house = WholeHouse(hass, freezer, aioclient_mock)
    # The first plan that HiGHS finds will do: the best one takes ten times as long.
    monkeypatch.setattr(search, "GAP", 1000)
    monkeypatch.setattr(
        solver,
        "solve",
        lambda scenario, cp_sat: solve(scenario, cp_sat=cp_sat if house.uses_worker else None),
    )
    await house.build()
    yield house
    await house.unload()


@pytest.fixture
async def busy(house):
    """The dishwasher waits behind a cut plug, and the battery is forced."""
    await house.set_up()
    house.dishwasher.start()
    await house.live(minutes=6)
    await house.call("spotplan.override_battery", mode="charge", power_w=1000)
    assert (house.dishwasher.is_on, house.inverter.mode) == (False, "charge")
    return house
