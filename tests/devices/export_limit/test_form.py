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
        ("kW", {"rated_w": 8000}, "curtailment_rating_unused"),
        ("kW", {"inverted": True}, "curtailment_no_switch"),
    ],
)
async def test_the_limit_entity_needs_a_unit_that_can_be_worked_with(hass, unit, more, error):
    hass.states.async_set("number.limit", 1, {"unit_of_measurement": unit})
    errors, _ = await PAGE.async_validate(hass, {"curtailment": {"entity": "number.limit", **more}})
    assert list(errors.values()) == [error] * bool(error)


@pytest.mark.parametrize(
    ("values", "errors"),
    [
        ({"export_limit_w": 5}, {"export_limit_w": "export_limit_in_watts"}),
        ({"export_limit_w": 0, "guard": {"margin_w": 0}}, {}),
        ({"guard": {"margin_w": 0.3}}, {"margin_w": "margin_in_watts"}),
        ({"curtailment": {"limits": "solar"}}, {"entity": "curtailment_entity_needed"}),
    ],
)
async def test_kilowatts_and_settings_without_effect_are_refused(hass, values, errors):
    assert await PAGE.async_validate(hass, values) == (errors, {})
