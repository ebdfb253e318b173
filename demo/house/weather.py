"""A weather service with an hourly forecast."""

from datetime import timedelta

from homeassistant.components.weather import Forecast, WeatherEntity, WeatherEntityDescription
from homeassistant.components.weather.const import WeatherEntityFeature
from homeassistant.const import UnitOfTemperature
from homeassistant.util import dt as dt_util

from .entity import HouseEntity, platform
from .physics.weather import expected_outdoor_c

HOURS = 48


class Weather(HouseEntity[WeatherEntityDescription], WeatherEntity):
    _attr_supported_features = WeatherEntityFeature.FORECAST_HOURLY
    _attr_native_temperature_unit = UnitOfTemperature.CELSIUS
    _attr_condition = "partlycloudy"

    @property
    def native_temperature(self) -> float:
        return round(expected_outdoor_c(dt_util.now()), 1)

    async def async_forecast_hourly(self) -> list[Forecast]:
        first = dt_util.utcnow().replace(minute=0, second=0, microsecond=0)
        return [
            Forecast(
                datetime=when.isoformat(),
                native_temperature=round(expected_outdoor_c(dt_util.as_local(when)), 1),
            )
            for when in (first + timedelta(hours=hour) for hour in range(HOURS))
        ]


async_setup_entry = platform(Weather, WeatherEntityDescription(key="forecast"))
