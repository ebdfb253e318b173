"""Causes are shown in Home Assistant's language, and logged in English."""

from dataclasses import replace

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers import translation

from custom_components.spotplan.common.phrases import CauseError, async_load_phrases, cause, say


def placeholders(house, key):
    issues = ir.async_get(house.hass).issues.values()
    return next(each.translation_placeholders for each in issues if each.translation_key == key)


async def test_a_price_outage_in_german(house, caplog):
    house.hass.config.language = "de"
    house.market.fault = 503
    await house.set_up()
    assert placeholders(house, "no_prices")["reason"] == "die Quelle antwortet mit HTTP 503"
    assert "Spotplan gets no prices from Nord Pool: it answers with HTTP 503" in caplog.text


async def test_a_language_that_is_chosen_later_needs_no_restart(house):
    await house.set_up()
    # In tests, all of Home Assistant's caches of texts are one. In a home they are not.
    cache = translation._async_get_translations_cache(house.hass)
    cache.cache_data = replace(cache.cache_data, loaded={}, cache={})
    await house.hass.config.async_update(language="sv")
    await house.hass.async_block_till_done()
    assert say(house.hass, "card_language") == "sv"


async def test_a_battery_that_refuses_in_dutch(house):
    def fail(call):
        raise HomeAssistantError("Modbus")

    house.hass.config.language = "nl"
    await house.set_up()
    house.hass.services.async_register("house", "inverter", fail)
    await house.call("spotplan.override_battery", mode="charge", power_w=1000)
    await house.live(minutes=20)
    told = placeholders(house, "battery_refused")
    assert told["error"] == "De acties voor Laden zijn mislukt: Modbus"


async def test_a_failed_run_is_named_by_its_time_alone(house):
    await house.set_up()
    house.washer.fault = "drop"
    await house.call("button.press", entity_id="button.washer_skip")
    await house.call("spotplan.run_now", entity_id="switch.washer_control")
    await house.live(minutes=40)
    house.washer.fault = None
    await house.live(minutes=20)
    assert placeholders(house, "run_no_response")["run"] == "2026-01-12 07:05"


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
    await async_load_phrases(hass)
    assert cause(hass, error) == text


@pytest.mark.parametrize("loaded", [True, False])
async def test_another_language_gets_english(hass, enable_custom_integrations, loaded):
    await async_load_phrases(hass)
    hass.config.language = "ja"
    if loaded:
        await async_load_phrases(hass)
    assert cause(hass, CauseError("prices_unreachable")) == "it cannot be reached"
