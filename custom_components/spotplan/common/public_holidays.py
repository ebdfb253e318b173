"""Public holidays, for fees and capacity tariffs that rest on them."""

from datetime import date

from homeassistant.core import HomeAssistant


async def async_holidays(hass: HomeAssistant, year: int) -> frozenset[date]:
    """Those of Home Assistant's country, around that year; none without a country."""
    if (country := hass.config.country) is None:
        return frozenset()
    return await hass.async_add_import_executor_job(_holidays, country, year)


def _holidays(country: str, year: int) -> frozenset[date]:
    # Slow to import, and few tariffs need it.
    import holidays

    try:
        days = holidays.country_holidays(country, years=range(year - 1, year + 2))
    except NotImplementedError:
        return frozenset()
    return frozenset(days)
