"""The page of the export limit, curtailment and the fuse guard."""

import pytest

from custom_components.spotplan.core.home.guard.fuse_guard import GuardSettings
from custom_components.spotplan.devices.export_limit.config import grid_config
from custom_components.spotplan.devices.export_limit.form import form
from custom_components.spotplan.forms.in_use import in_use
from tests.devices.battery.inverters.forms import add_home

PAGE = form(in_use)


async def test_what_is_submitted_reaches_the_core(hass):
    schema = await PAGE.async_schema(hass)
    values = schema({"export_limit_w": 0, "guard": {"margin_w": 400}, "curtailment": {}})
    config, usual = grid_config(add_home(hass, grid=values)), grid_config(add_home(hass))
    assert (config.export_limit_w, config.guard) == (0, GuardSettings(margin_w=400))
    assert (usual.export_limit_w, usual.guard) == (None, GuardSettings())


@pytest.mark.parametrize(
    ("unit", "more", "error"),
    [
        ("kW", {}, None),
        ("%", {"rated_w": 8000}, None),
        ("%", {}, "curtailment_rating"),
        ("A", {}, "curtailment_unit"),
    ],
)
async def test_the_limit_entity_needs_a_unit_that_can_be_worked_with(hass, unit, more, error):
    hass.states.async_set("number.limit", 1, {"unit_of_measurement": unit})
    errors, _ = await PAGE.async_validate(hass, {"curtailment": {"entity": "number.limit", **more}})
    assert errors.get("curtailment") == error


@pytest.mark.usefixtures("enable_custom_integrations")
async def test_a_number_out_of_range_in_a_section_is_named(hass):
    values = (await PAGE.async_schema(hass))({"guard": {"restore_seconds": 1}, "curtailment": {}})
    errors, details = await PAGE.async_validate(hass, values)
    assert errors["guard"] == "section_range"
    assert details == {"field": "Restore after", "least": "10", "most": "900 s"}
