"""A sunny house that would have to pay for its export, and has a switch that stops it."""

from datetime import timedelta

from homeassistant.components.switch import DATA_COMPONENT
from homeassistant.util import dt as dt_util

from .devices import Plug


async def add_export_limit(house):
    """Sets the house up. The switch is returned once the plan has turned it on."""
    hass, limit = house.hass, Plug("limit", [0], house.report)
    await hass.data[DATA_COMPONENT].async_add_entities([limit])
    today = dt_util.start_of_local_day()
    watts = {(today + timedelta(hours=hour)).isoformat(): 9000 for hour in range(72)}
    hass.states.async_set("sensor.sunshine", 1, {"watts": watts})
    options = house.entry.options
    hass.config_entries.async_update_entry(
        house.entry,
        options=options
        | {
            "grid": {"curtailment": {"entity": limit.entity_id}},
            "tariff": options["tariff"] | {"export_fee_per_kwh": 5},
            "meters": options["meters"] | {"solar_forecast_entities": ["sensor.sunshine"]},
        },
    )
    await house.set_up()
    await house.live(minutes=15)
    return limit
