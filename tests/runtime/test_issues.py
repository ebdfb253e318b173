"""A repair issue lasts as long as its cause, and shows names as they are."""

import pytest
from homeassistant.helpers import issue_registry as ir

from custom_components.spotplan.common.phrases import as_markdown


@pytest.mark.parametrize(
    ("sensor", "issue"),
    [
        ("sensor.grid_power", "meter_unavailable"),
        ("sensor.dishwasher_power", "appliance_entity"),
        ("sensor.inverter_level", "battery_level_missing"),
    ],
)
async def test_an_issue_outlasts_a_saved_page_but_not_its_cause(house, sensor, issue):
    await house.set_up()
    house.sensor_faults[sensor] = lambda value, unit: ("unavailable", unit)
    await house.live(minutes=1)
    assert not house.issues()
    await house.live(minutes=45)
    assert house.issues() == {issue}
    changes = []
    house.hass.bus.async_listen(ir.EVENT_REPAIRS_ISSUE_REGISTRY_UPDATED, changes.append)
    options = house.entry.options | {"line_limit_w": 6000}
    house.hass.config_entries.async_update_entry(house.entry, options=options)
    await house.settle()
    assert (house.issues(), house.state("sensor.spotplan_status")) == ({issue}, "stale")
    await house.live(minutes=20)
    assert not [each for each in changes if each.data["action"] == "remove"]
    house.sensor_faults.clear()
    await house.live(minutes=10)
    assert not house.issues()


async def test_an_issue_goes_at_once_with_the_setting_that_caused_it(house):
    await house.set_up()
    house.sensor_faults["sensor.grid_power"] = lambda value, unit: ("unavailable", unit)
    await house.live(minutes=15)
    assert house.issues() == {"meter_unavailable"}
    options = house.entry.options | {"meters": {"house_load": ["sensor.house_power"]}}
    house.hass.config_entries.async_update_entry(house.entry, options=options)
    await house.settle()
    assert not house.issues()


async def test_a_name_stays_text(house):
    name = "<b>Big</b> [one](x)"
    house.hass.config_entries.async_update_subentry(
        house.entry, house.entry.subentries["battery"], title=name
    )
    await house.set_up()
    house.sensor_faults["sensor.inverter_level"] = lambda value, unit: ("unavailable", unit)
    await house.live(minutes=30)
    (issue,) = ir.async_get(house.hass).issues.values()
    assert issue.translation_placeholders["name"] == r"\<b\>Big\</b\> \[one\](x)"
    assert issue.translation_placeholders["plain_name"] == name


@pytest.mark.parametrize(
    ("text", "markdown"),
    [
        ("sensor.grid_power", "sensor.grid_power"),
        ("Dryer (2), 40 °C!", "Dryer (2), 40 °C!"),
        ("_a_ **b** `c`", r"\_a\_ \*\*b\*\* \`c\`"),
        ("a\n\n# b &amp; https://c", r"a \# b \&amp; https\://c"),
    ],
)
def test_markdown_is_escaped_only_where_it_would_act(text, markdown):
    assert as_markdown(text) == markdown
