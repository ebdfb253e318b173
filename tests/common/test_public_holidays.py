from datetime import date

import pytest

from custom_components.spotplan.common.public_holidays import async_holidays


async def test_the_years_around_are_known_too(hass):
    hass.config.country = "NO"
    assert {date(year, 5, 17) for year in (2025, 2026, 2027)} <= await async_holidays(hass, 2026)


@pytest.mark.parametrize("country", [None, "ZZ"])
async def test_none_without_a_known_country(hass, country):
    hass.config.country = country
    assert await async_holidays(hass, 2026) == frozenset()
