"""Fills in Spotplan's forms as the front end does."""

import probatio as vol
from homeassistant.data_entry_flow import section

MOST_PAGES = 5


def fields_of(schema):
    """The names of its fields, those in sections too."""
    for marker, field in schema.schema.items():
        yield from fields_of(field.schema) if isinstance(field, section) else [str(marker)]


def filled(schema, typed):
    """What is submitted: what the form shows, with `typed` entered wherever it has that field."""
    values = {}
    for marker, field in schema.schema.items():
        name, shown = str(marker), (marker.description or {}).get("suggested_value")
        if isinstance(field, section):
            values[name] = filled(field.schema, typed | typed.get(name, {}))
        elif (value := typed.get(name, shown)) is not None:
            values[name] = value
        elif marker.default is not vol.UNDEFINED:
            values[name] = marker.default()
    return values


async def go_through(flows, opening, choices, type_in):
    """Takes the first of `choices` that each menu has. False if a page refuses what was typed.

    `type_in` is given the names of each page's fields.
    """
    page = await opening
    for _ in range(MOST_PAGES):
        if page["type"] == "menu":
            answer = {"next_step_id": next(c for c in choices if c in page["menu_options"])}
        elif page["type"] != "form":
            return True
        elif page["errors"]:
            flows.async_abort(page["flow_id"])
            return False
        else:
            schema = page["data_schema"] or vol.Schema({})
            answer = filled(schema, type_in(list(fields_of(schema))))
        page = await flows.async_configure(page["flow_id"], answer)
    raise AssertionError(f"the form does not end: {page}")
