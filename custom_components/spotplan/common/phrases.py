"""Phrases that go into placeholders, which the front end does not translate."""

import re

from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import Event, HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import (
    LOCALE_EN,
    async_get_cached_translations,
    async_get_translations,
    async_load_integrations,
    async_translate_state,
)

from ..const import DOMAIN


class CauseError(HomeAssistantError):
    """Its text, under `exceptions` in the translations, is a phrase for within a sentence."""

    def __init__(self, key: str, **placeholders: object) -> None:
        super().__init__(
            translation_domain=DOMAIN,
            translation_key=key,
            translation_placeholders={name: str(each) for name, each in placeholders.items()},
        )


async def async_load_phrases(hass: HomeAssistant) -> None:
    """Home Assistant loads them only once Spotplan is set up, which is after its first form."""
    await async_load_integrations(hass, {DOMAIN})


def async_follow_language(hass: HomeAssistant) -> None:
    """Home Assistant loads a newly chosen language into a cache that nothing reads."""

    async def load(_: Event) -> None:
        await async_load_phrases(hass)

    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, load)


def say(hass: HomeAssistant, key: str, **placeholders: str) -> str:
    """A text under `common` in the translations, in Home Assistant's language."""
    text = _text(hass, hass.config.language, DOMAIN, f"common.{key}") or key
    return text.format(**placeholders)


def own_text(hass: HomeAssistant, path: str) -> str | None:
    """Any of Spotplan's texts, with its placeholders unfilled."""
    return _text(hass, hass.config.language, DOMAIN, path)


def is_english(hass: HomeAssistant) -> bool:
    """Also where Spotplan does not have Home Assistant's language."""
    return own_text(hass, "common.card_language") in (None, LOCALE_EN)


def as_markdown(text: str) -> str:
    """Markdown that shows just that text. Underscores within a word, as in ids, need no escape."""
    return re.sub(
        r"[\\`*\[\]<>&#|~]|(?<![^\W_])_|_(?![^\W_])|:(?=//)", r"\\\g<0>", " ".join(text.split())
    )


def mode_name(hass: HomeAssistant, mode: str) -> str:
    """A battery's mode, as its sensor shows it."""
    return async_translate_state(hass, mode, "sensor", DOMAIN, "planned_mode", None)


def cause(hass: HomeAssistant, error: BaseException, language: str | None = None) -> str:
    """What any error says: in Home Assistant's language, where its integration has the text."""
    if isinstance(error, HomeAssistantError) and error.generate_message:
        path = f"exceptions.{error.translation_key}.message"
        text = _text(hass, language or hass.config.language, str(error.translation_domain), path)
        if text:
            placeholders = error.translation_placeholders or {}
            try:
                return text.format(**placeholders)
            # Another integration's text may not fit its placeholders.
            except LookupError, ValueError:
                return text
    # Connections that drop or time out often raise without a message.
    return str(error) or type(error).__name__


def english_cause(hass: HomeAssistant, error: BaseException) -> str:
    """For the log and the diagnostics."""
    return cause(hass, error, LOCALE_EN)


def _text(hass: HomeAssistant, language: str, domain: str, path: str) -> str | None:
    """In English while a language that was just chosen is not loaded."""
    category = path.partition(".")[0]
    for each in (language, LOCALE_EN):
        texts = async_get_cached_translations(hass, each, category, domain)
        if text := texts.get(f"component.{domain}.{path}"):
            return text
    return None


async def async_texts(hass: HomeAssistant, category: str) -> dict[str, str]:
    """In the home's language, by their paths within the category."""
    texts = await async_get_translations(hass, hass.config.language, category, {DOMAIN})
    prefix = f"component.{DOMAIN}.{category}."
    return {key.removeprefix(prefix): text for key, text in texts.items()}
