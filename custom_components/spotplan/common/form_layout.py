"""A form's fields as the front end gets them, which differs from how they are checked."""

from collections.abc import Container, Iterator
from typing import Any

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector

from ..const import DOMAIN

# Those that a user can leave empty.
_CLEARABLE = ("text", "number", "entity", "device", "action")


def fields_of(schema: vol.Schema) -> Iterator[tuple[str | None, vol.Marker, Any]]:
    """Each field, after the name of its section."""
    for marker, field in schema.schema.items():
        if isinstance(field, section):
            yield from ((str(marker), key, each) for key, each in field.schema.schema.items())
        else:
            yield None, marker, field


def own_entities(hass: HomeAssistant) -> list[str]:
    entities = er.async_get(hass).entities.values()
    return [each.entity_id for each in entities if each.platform == DOMAIN]


def laid_out(schema: vol.Schema, errors: Container[str], hidden: list[str]) -> dict[Any, Any]:
    """With the sections that hold an error open, and without the `hidden` entities on offer."""
    fields = {}
    for marker, field in schema.schema.items():
        shown, key = field, marker
        if isinstance(field, section):
            collapsed = field.options["collapsed"] and str(marker) not in errors
            shown = section(
                vol.Schema(laid_out(field.schema, (), hidden)), {"collapsed": collapsed}
            )
        elif isinstance(field, selector.EntitySelector) and hidden:
            excluded = [*field.config.get("exclude_entities", ()), *hidden]
            shown = selector.EntitySelector(field.config | {"exclude_entities": excluded})
        # Of an empty required field the front end says only that there is one, at the very top.
        if isinstance(marker, vol.Required) and getattr(field, "selector_type", "") in _CLEARABLE:
            key = vol.Optional(
                marker.schema, default=marker.default, description=marker.description
            )
        fields[key] = shown
    return fields
