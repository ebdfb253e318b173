"""What the tests of the household's inputs share."""

from datetime import UTC, datetime

from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    MockPlatform,
    mock_integration,
    mock_platform,
)

from custom_components.spotplan.household.feed import HouseholdFeed
from tests.problems import told

NOON = datetime(2026, 6, 12, 12, tzinfo=UTC)


async def at_home(hass, freezer):
    """Noon in June, in London with its clocks on UTC."""
    freezer.move_to(NOON)
    await hass.config.async_set_time_zone("UTC")
    hass.config.latitude, hass.config.longitude = 51.5, 0.0


def feed_of(hass, meters, appliance_sensors=(), batteries=(), **data):
    entry = MockConfigEntry(
        domain="spotplan",
        data={"daily_kwh": 10, "line_limit_w": 17_000, "meters": meters, **data},
        subentries_data=[
            {"subentry_type": "battery", "title": "Battery", "unique_id": None, "data": each}
            for each in batteries
        ],
    )
    return HouseholdFeed(hass, entry, appliance_sensors)


def put(hass, name, value, unit="W", **attributes):
    if unit:
        attributes["unit_of_measurement"] = unit
    hass.states.async_set(f"sensor.{name}", str(value), attributes)


def problems(feed):
    return [(problem.key, *problem.placeholders.values()) for problem in told(feed)]


async def forecast_entry(hass, domain, answer, title="Roof"):
    """A loaded integration whose energy platform gives what `answer()` does."""

    async def async_setup_entry(hass, entry):
        return True

    async def async_get_solar_forecast(hass, entry_id):
        return answer()

    module = MockModule(
        domain, async_setup_entry=async_setup_entry, async_unload_entry=async_setup_entry
    )
    mock_integration(hass, module)
    platform = MockPlatform()
    platform.async_get_solar_forecast = async_get_solar_forecast
    mock_platform(hass, f"{domain}.energy", platform)
    entry = MockConfigEntry(domain=domain, title=title)
    entry.add_to_hass(hass)
    entry.mock_state(hass, type(entry.state).LOADED)
    hass.config.components.add(domain)
    return entry
