"""The solar forecast, as the Energy dashboard asks any integration for one."""

from datetime import timedelta

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .physics.weather import expected_solar_w

PERIOD = timedelta(minutes=15)
FORECAST = timedelta(days=3)


async def async_get_solar_forecast(
    hass: HomeAssistant, config_entry_id: str
) -> dict[str, dict[str, float]]:
    """Watt hours by the start of their period, from today's beginning."""
    midnight = dt_util.as_utc(dt_util.start_of_local_day())
    starts = (midnight + index * PERIOD for index in range(FORECAST // PERIOD))
    hours = PERIOD / timedelta(hours=1)
    return {
        "wh_hours": {
            start.isoformat(): expected_solar_w(dt_util.as_local(start + PERIOD / 2)) * hours
            for start in starts
        }
    }
