"""Every form's errors are in the user's words, and stand where the user is looking."""

import pytest
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import entity_registry as er
from probatio import to_field_list

from custom_components.spotplan.common.phrases import own_text
from tests.devices.battery.inverters.forms import add_home
from tests.forms.home_kit import Flow

pytestmark = pytest.mark.usefixtures("enable_custom_integrations")


async def page(hass, step, **options):
    flows = hass.config_entries.options
    return await Flow(flows, await flows.async_init(add_home(hass, **options).entry_id)).choose(
        step
    )


async def device(hass, kind, step):
    flows = hass.config_entries.subentries
    menu = await flows.async_init((add_home(hass).entry_id, kind), context={"source": "user"})
    return await Flow(flows, menu).choose(step)


def sent(flow):
    fields = to_field_list(flow.result["data_schema"], custom_serializer=cv.custom_serializer)
    return {field["name"]: field for field in fields}


@pytest.mark.parametrize(
    ("step", "answers", "error"),
    [
        ("tariff", {"vat_percent": 210}, "Enter a value from 0 to 100 %."),
        ("capacity", {"top_days": "nan"}, "Enter a value from 1 to 10."),
        ("capacity", {"steps": [{"price": 1}, {"up_to_kw": 5}]}, "Row 2, "),
        ("capacity", {"from_time": "25:00"}, "This value cannot be used here."),
        ("meters", {"inverter_limit_w": 8}, "Enter a value from 100 to 1000000 W. It is in watts"),
    ],
)
async def test_what_a_field_refuses_is_worded(hass, step, answers, error):
    flow = await (await page(hass, step)).send(**answers)
    (key,) = answers
    assert flow.errors[key].startswith(error)
    assert flow.shown[key] == answers[key]


async def test_the_title_names_the_first_wrong_field(hass):
    flow = await page(hass, "capacity")
    title = own_text(hass, "options.step.capacity.title")
    assert title.format_map(flow.texts) == "Capacity tariff"
    await flow.send(price_per_kw=4, top_days=99, other_percent=-1)
    assert title.format_map(flow.texts) == "⚠ Check “Number of peaks billed” · Capacity tariff"
    assert (await flow.send(price_per_kw=4)).step == "saved"


async def test_a_field_that_was_cleared_stays_empty_after_an_error(hass):
    flow = await page(hass, "capacity", capacity={"price_per_kw": 4, "target_kw": 5})
    assert flow.shown["target_kw"] == 5
    assert "target_kw" not in (await flow.send(price_per_kw=4, top_days=99)).shown


async def test_an_empty_field_is_named_rather_than_left_to_the_front_end(hass):
    flow = await device(hass, "battery", "advice")
    assert not sent(flow)["level_sensor"].get("required")
    await flow.send(tuning={})
    assert flow.errors["level_sensor"] == "Fill this in."


async def test_a_section_with_an_error_opens_and_names_its_field(hass):
    flow = await device(hass, "appliance", "advice")
    assert not sent(flow)["more"]["expanded"]
    await flow.send(name="Oven", more={"priority": 11})
    assert sent(flow)["more"]["expanded"]
    assert flow.errors["more"] == "Priority: Enter a value from -10 to 10."


async def test_a_number_out_of_range_in_a_section_is_named(hass):
    flow = await (await page(hass, "grid")).send(guard={"restore_seconds": 1}, curtailment={})
    assert flow.errors["guard"] == "Restore after: Enter a value from 10 to 900 s."


async def test_spotplans_own_entities_are_not_offered(hass):
    own = er.async_get(hass).async_get_or_create("switch", "spotplan", "control").entity_id
    flow = await device(hass, "appliance", "hours")
    assert sent(flow)["switch"]["selector"]["entity"]["exclude_entities"] == [own]
