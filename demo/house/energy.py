"""The solar forecast, as the Energy dashboard asks any integration for one."""

from datetime import timedelta
from statistics import fmean

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from .physics.weather import expected_solar_w

FORECAST_HOURS = 72


async def async_get_solar_forecast(
    hass: HomeAssistant, config_entry_id: str
) -> dict[str, dict[str, float]]:
    """Watt hours by the start of their hour, from today's beginning."""
    midnight = dt_util.as_utc(dt_util.start_of_local_day())
    wh_hours = {}
    for hour in range(FORECAST_HOURS):
        start = midnight + timedelta(hours=hour)
        moments = (start + timedelta(minutes=minute) for minute in range(5, 60, 10))
        watts = fmean(expected_solar_w(dt_util.as_local(moment)) for moment in moments)
        wh_hours[start.isoformat()] = round(watts, 1)
    return {"wh_hours": wh_hours}
