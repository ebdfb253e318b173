"""Causes are shown in Home Assistant's language, and logged in English."""

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir

from custom_components.spotplan.words import CauseError, async_load_words, cause


async def test_a_price_outage_in_german(house, caplog):
    house.hass.config.language = "de"
    house.market.fault = 503
    await house.set_up()
    (issue,) = ir.async_get(house.hass).issues.values()
    assert issue.translation_placeholders["reason"] == "die Quelle antwortet mit HTTP 503"
    assert "Spotplan gets no prices from Nord Pool: it answers with HTTP 503" in caplog.text


@pytest.mark.parametrize(
    ("error", "text"),
    [
        (CauseError("prices_http", status=500), "de bron antwoordt met HTTP 500"),
        (CauseError("prices_http"), "de bron antwoordt met HTTP {status}"),
        (CauseError("prices_http", status="{x}"), "de bron antwoordt met HTTP {x}"),
        (HomeAssistantError(translation_domain="other", translation_key="odd"), "odd"),
        (HomeAssistantError("as it was said"), "as it was said"),
        (TimeoutError(), "TimeoutError"),
    ],
)
async def test_any_error_has_a_cause(hass, enable_custom_integrations, error, text):
    hass.config.language = "nl"
    await async_load_words(hass)
    assert cause(hass, error) == text


@pytest.mark.parametrize("loaded", [True, False])
async def test_another_language_gets_english(hass, enable_custom_integrations, loaded):
    await async_load_words(hass)
    hass.config.language = "fi"
    if loaded:
        await async_load_words(hass)
    assert cause(hass, CauseError("prices_unreachable")) == "it cannot be reached"
