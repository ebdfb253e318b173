"""Stand-ins for the integrations whose actions give prices."""

from datetime import date, timedelta
from unittest.mock import AsyncMock

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import SupportsResponse
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    mock_integration,
)

from tests.prices.helpers import at, price_list
from tests.prices.server import midnight


def add_integration(hass, domain, action, answer, **data):
    """Returns the list of the calls' data."""
    calls = []

    async def handle(call):
        calls.append(dict(call.data))
        return answer(call.data)

    mock_integration(hass, MockModule(domain, async_unload_entry=AsyncMock(return_value=True)))
    entry = MockConfigEntry(domain=domain, data=data, entry_id=domain)
    entry.add_to_hass(hass)
    entry.mock_state(hass, ConfigEntryState.LOADED)
    hass.services.async_register(domain, action, handle, supports_response=SupportsResponse.ONLY)
    return calls


def add_nord_pool(hass, per_mwh=56.85, areas=("LV",)):
    def answer(data):
        return {
            data["areas"][0]: price_list(midnight(date.fromisoformat(data["date"])), [per_mwh] * 96)
        }

    return add_integration(hass, "nordpool", "get_prices_for_date", answer, areas=list(areas))


def add_tibber(hass, homes):
    def answer(data):
        starts = [(at(data["start"]) + i * timedelta(minutes=15)).isoformat() for i in range(96)]
        return {
            "prices": {
                name: [{"start_time": start, "price": price} for start in starts]
                for name, price in homes.items()
            }
        }

    return add_integration(hass, "tibber", "get_prices", answer)
