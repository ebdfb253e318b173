"""Errors within a form's section, where the front end shows none on the field itself."""

from collections.abc import Mapping
from typing import Any

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN


class SectionNumber(selector.NumberSelector):
    """Leaves its range to `async_range_error`: Home Assistant's message names only a key."""

    def __call__(self, data: Any) -> float:
        number: float = vol.Coerce(float)(data)
        return number


async def async_texts(hass: HomeAssistant, category: str) -> dict[str, str]:
    """In the home's language, by their paths within the category."""
    texts = await async_get_translations(hass, hass.config.language, category, {DOMAIN})
    prefix = f"component.{DOMAIN}.{category}."
    return {key.removeprefix(prefix): text for key, text in texts.items()}


def in_section(name: str, errors: dict[str, str]) -> dict[str, str]:
    """The first error goes above the section as well."""
    return errors | {name: next(iter(errors.values()))} if errors else {}


async def async_range_error(
    hass: HomeAssistant, schema: vol.Schema, values: Mapping[str, Any], step: str
) -> tuple[dict[str, str], dict[str, str]]:
    """The error and its placeholders for the first number in a section that is out of range.

    `step` is the path to the form's texts, such as `options.step.grid`.
    """
    for name, part in schema.schema.items():
        for key, field in part.schema.schema.items() if isinstance(part, section) else ():
            value = values.get(name, {}).get(key)
            if value is None or not isinstance(field, SectionNumber):
                continue
            least, most = field.config["min"], field.config["max"]
            if least <= value <= most:
                continue
            category, _, path = step.partition(".")
            texts = await async_texts(hass, category)
            return in_section(str(name), {str(key): "section_range"}), {
                "field": texts.get(f"{path}.sections.{name}.data.{key}", str(key)),
                "least": f"{least:.10g}",
                "most": f"{most:.10g} {field.config.get('unit_of_measurement', '')}".strip(),
            }
    return {}, {}
