"""Setting up a home."""

import pytest
from homeassistant.components.energy.data import async_get_manager

from tests.forms.home_kit import Flow, server, set_up
from tests.prices.helpers import set_prices
from tests.prices.integrations import add_integration, add_nord_pool, add_tibber

__all__ = ["server"]
pytestmark = pytest.mark.usefixtures("server")


async def test_two_forms_with_their_defaults(hass):
    flow = await set_up(hass)
    await flow.send(**flow.shown | {"fee_per_kwh": 0.05})
    assert (flow.step, flow.prices) == ("confirm", ("0.1815", "0.1000"))
    assert list(flow.fields) == ["export", "export_fee_per_kwh", "export_price"]
    entry = (await flow.send()).result["result"]
    assert (entry.title, entry.version, entry.minor_version) == ("Spotplan", 1, 2)
    assert entry.data == {"currency": "EUR", "prices": {"source": "nord_pool", "area": "LV"}}
    assert entry.options == {
        "line_limit_w": None,
        "daily_kwh": 10,
        "tariff": {
            "fee_per_kwh": 0.05,
            "fees_include_vat": False,
            "vat_percent": 21,
            "time_fees": [],
            "hourly": False,
            "support": "none",
            "unpaid_when_negative": False,
        },
        "meters": {},
    }

    second = await set_up(hass)
    assert second.shown["name"] == "Spotplan 2"
    assert (await second.send(name="spotplan ", area="LV")).errors == {"name": "home_name_taken"}


@pytest.mark.parametrize(
    ("country", "source", "area", "vat"),
    [
        ("FI", "nord_pool", "FI", 25.5),
        ("SE", "nord_pool", None, 25),
        ("CZ", "energy_charts", "CZ", 21),
        ("US", "fixed", None, 0),
    ],
)
async def test_defaults_follow_the_country(hass, country, source, area, vat):
    hass.config.country = country
    shown = (await set_up(hass)).shown
    assert (shown["source"], shown.get("area"), shown["vat_percent"]) == (source, area, vat)


async def test_home_assistants_nord_pool_comes_first(hass, server):
    set_prices(hass, [0.2] * 4)
    add_nord_pool(hass, areas=["EE"])
    flow = await set_up(hass)
    assert flow.options("source")[:3] == ["nordpool", "sensor.spot", "nord_pool"]
    assert flow.shown["area"] == "EE"
    await flow.send(**flow.shown | {"vat_percent": 0, "fee_per_kwh": 0.00015})
    assert (flow.prices[0], server.requests) == ("0.0570", [])


async def test_the_custom_nord_pool_is_offered_by_its_sensor_alone(hass):
    """It has the domain of Home Assistant's own, but other actions."""
    add_integration(hass, "nordpool", "hourly", dict, region="LV")
    set_prices(hass, [0.2] * 4, "sensor.nordpool_kwh_lv")
    flow = await set_up(hass)
    assert "nordpool" not in flow.options("source")
    assert flow.shown["source"] == "sensor.nordpool_kwh_lv"


@pytest.mark.parametrize(
    ("currency", "prices"),
    [("EUR", ("1.0000", "0.4000")), ("NOK", ("1.5000", "0.8000")), ("SEK", ("1.5000", "0.8000"))],
)
async def test_the_nordic_grid_fee_comes_on_top_of_tibbers_price(hass, currency, prices):
    hass.config.currency = currency
    add_tibber(hass, {"House": 1.0})
    flow = await (await set_up(hass)).send(source="tibber", fee_per_kwh=0.4, vat_percent=25)
    assert flow.prices == prices


@pytest.mark.parametrize(
    ("answers", "errors"),
    [
        ({}, {"area": "area_needed"}),
        ({"source": "elering", "area": "SE3"}, {"area": "area_not_covered"}),
        ({"area": "LV", "fee_per_kwh": 6.47}, {"fee_per_kwh": "amount_in_cents"}),
        ({"area": "LV", "line_limit_w": 25}, {"line_limit_w": "line_limit_too_low"}),
        ({"area": "LV", "daily_kwh": "nan"}, {"daily_kwh": "Enter a value from 0 to 2000 kWh."}),
        ({"area": "LV", "vat_percent": 0.21}, {"vat_percent": "vat_as_fraction"}),
        ({"area": "LV", "name": " "}, {"name": "home_name_needed"}),
    ],
)
async def test_a_wrong_value_is_an_error_on_its_field(hass, answers, errors):
    assert (await (await set_up(hass)).send(**answers)).errors == errors


async def test_an_unreachable_source_is_told_and_may_be_kept(hass, server):
    server.fail_all(503)
    flow = await (await set_up(hass)).send(area="LV", name="Cabin")
    assert flow.step == "unreachable"
    assert flow.texts == {"source": "Nord Pool", "reason": "it answers with HTTP 503"}
    assert (await flow.choose("user")).shown["name"] == "Cabin"
    await flow.send(area="LV")
    assert (await flow.choose("confirm")).prices == ("?", "?")
    assert (await flow.send()).step == "create_entry"


async def test_trying_again_and_a_fallback(hass, server):
    server.fail_all(503)
    flow = await (await set_up(hass)).send(area="LV")
    del server.faults["elering"]
    assert (await flow.choose("retry")).prices[1] == "0.1000"
    assert flow.texts["source"].startswith("Elering, standing in for Nord Pool")


async def test_what_fills_the_forms_texts_is_translated(hass, server):
    hass.config.language = "nl"
    server.fail_all(503)
    flow = await (await set_up(hass)).send(area="LV")
    assert flow.texts["reason"] == "de bron antwoordt met HTTP 503"
    texts = (await flow.choose("confirm")).texts
    assert texts["source"].startswith("Nord Pool, waar er nog geen vandaan komen (de bron")
    assert (texts["import_price"], texts["found"]) == ("nog niet bekend", "- niets")


async def test_solar_in_the_energy_dashboard_needs_an_export_price(hass):
    solar = {
        "type": "solar",
        "stat_energy_from": "sensor.solar",
        "config_entry_solar_forecast": None,
    }
    hass.config.components.add("energy")
    await (await async_get_manager(hass)).async_update({"energy_sources": [solar]})
    flow = await (await set_up(hass)).send(area="LV")
    assert "sensor.solar" in flow.texts["found"]
    assert (await flow.send()).errors == {"export": "export_needed"}
    assert (await flow.send(export="fixed")).errors == {"export_price": "export_price_needed"}
    assert (await flow.send(export="spot", export_price=0.08)).errors == {
        "export_price": "not_fixed"
    }
    await flow.send(export="fixed", export_price=0.08)
    assert flow.prices[1] == "0.0800"
    assert flow.result["options"]["meters"]["solar_energy"] == ["sensor.solar"]


async def test_an_entity_without_a_unit(hass):
    set_prices(hass, [12.1] * 4, unit=None)
    hass.states.async_set("sensor.other", "1")
    flow = await (await set_up(hass)).send(source="entity")
    assert (await flow.send(entity_id="sensor.other")).errors == {"entity_id": "unusable_source"}
    assert "no list of times and prices" in flow.texts["reason"]
    await flow.send(entity_id="sensor.spot")
    assert (await flow.send()).errors == {"unit": "unit_needed"}
    assert (await flow.send(unit="cents_kwh", includes="vat")).prices == ("0.1210", "0.1000")


async def test_an_entity_that_has_lost_its_prices_is_not_taken(hass):
    set_prices(hass, [0.1] * 4)
    flow = await set_up(hass)
    hass.states.async_set("sensor.spot", "unavailable")
    assert (await flow.send(source="sensor.spot")).errors == {"source": "unusable_source"}
    assert flow.texts["reason"] == "it is unavailable"


async def test_a_unit_that_gives_an_impossible_price_is_not_taken(hass):
    set_prices(hass, [121] * 4, unit=None)
    flow = await (await (await set_up(hass)).send(source="entity")).send(entity_id="sensor.spot")
    assert (await flow.send(unit="kwh")).errors == {"unit": "unusable_source"}
    assert flow.texts["reason"] == "it gives an impossible price of 121 EUR per kWh"
    assert (await flow.send(unit="mwh")).prices[1] == "0.1210"


async def test_another_currency_needs_a_rate(hass):
    hass.config.currency = "CZK"
    flow = await (await set_up(hass)).send(source="energy_charts", area="CZ", fee_per_kwh=2)
    assert flow.prices == ("?", "?")
    assert (await flow.send()).errors == {"exchange_rate": "rate_needed"}
    assert (await flow.send(exchange_rate=25)).prices[1] == "2.5000"
    assert flow.result["data"]["prices"]["source_currency"] == "EUR"


async def test_an_all_in_source_needs_its_fees_or_a_second_source(hass):
    add_tibber(hass, {"Flat": 0.9, "House": 0.3})
    flow = await (await set_up(hass)).send(source="tibber", area="LV")
    await flow.send(site="House")
    assert (flow.shown["includes"], flow.prices[0]) == ("all", "0.3000")
    assert (await flow.send(export="spot")).errors == {"export": "no_bare_spot"}
    assert (await flow.send(export="spot", export_source="elering")).prices == ("0.3000", "0.1000")


async def test_the_fees_in_an_all_in_price_can_still_be_entered(hass):
    add_tibber(hass, {"House": 0.3})
    flow = await (await set_up(hass)).send(source="tibber", vat_percent=20)
    assert (await flow.send(export="spot")).errors == {"export": "no_bare_spot"}
    assert (await flow.send(export="spot", fee_per_kwh=0.15)).prices == ("0.3000", "0.1000")


async def test_a_second_source_that_needs_more_is_not_taken(hass):
    flow = await (await set_up(hass)).send(source="fixed")
    await flow.send(fixed_price=0.3, export_source="nord_pool")
    assert flow.errors == {"export_source": "export_source_open"}


async def test_a_second_source_in_another_currency_is_not_taken(hass):
    set_prices(hass, [1.1] * 4, unit="SEK/kWh")
    flow = await (await set_up(hass)).send(source="fixed")
    await flow.send(fixed_price=0.3, export_source="sensor.spot")
    assert flow.errors == {"export_source": "export_source_open"}


async def test_a_time_of_use_tariff_without_spot(hass, server):
    flow = await (await set_up(hass)).send(source="fixed", vat_percent=0)
    assert flow.prices == ("?", "?")
    assert (await flow.send()).errors == {"fixed_price": "fixed_price_needed"}
    day = {"fee_per_kwh": 0.1, "start": "07:00:00", "end": "23:00:00"}
    assert (await flow.send(fixed_price=0.15, time_fees=[day])).prices == ("0.2500", "0.0000")
    assert server.requests == []


async def test_norway_is_asked_for_its_support(hass):
    await hass.config.async_update(country="NO", currency="NOK")
    flow = await (await set_up(hass)).send(area="NO1")
    assert (await flow.send(support="norgespris")).prices == ("0.5000", "1.1000")


async def test_the_price_is_shown_while_typing(hass, server, hass_ws_client, hass_admin_user):
    flow = await (await set_up(hass)).send(area="LV")
    client = await hass_ws_client(hass)

    async def preview(**answers):
        ask = {"flow_id": flow.result["flow_id"], "flow_type": "config_flow", "user_input": answers}
        await client.send_json_auto_id({"type": "spotplan/start_preview", **ask})
        result = await client.receive_json()
        return (
            (await client.receive_json())["event"]["state"]
            if result["success"]
            else result["error"]["code"]
        )

    assert await preview(export="spot", export_fee_per_kwh=0.01) == "0.1210 / 0.0900 EUR/kWh"
    assert await preview(export_fee_per_kwh="0,") == "not known yet"
    assert len(server.requests) == 1
    hass.config_entries.flow.async_abort(flow.result["flow_id"])
    assert await preview() == "not_found"
    hass_admin_user.groups = []
    assert await preview() == "unauthorized"


async def test_a_second_home_is_not_given_the_first_ones_meters(hass):
    hass.config.components.add("energy")
    grid = {"type": "grid", "stat_energy_from": "sensor.import"}
    await (await async_get_manager(hass)).async_update({"energy_sources": [grid]})
    first = await (await set_up(hass)).send(area="LV")
    meanwhile = await (await set_up(hass)).send(name="Barn", area="LV")
    assert (await first.send()).result["options"]["meters"] == {"grid_import": ["sensor.import"]}
    assert (await meanwhile.send()).result["options"]["meters"] == {}
    later = await (await set_up(hass)).send(name="Cabin", area="LV")
    assert "another home" in later.texts["found"]
    entry, flows = (await later.send()).result["result"], hass.config_entries.options
    page = await Flow(flows, await flows.async_init(entry.entry_id)).choose("meters")
    assert "grid_import" not in page.shown


async def test_two_homes_that_are_set_up_at_once_cannot_share_a_name(hass):
    first = await (await set_up(hass)).send(name="My home", area="LV")
    second = await (await set_up(hass)).send(name="my  home", area="LV")
    await first.send()
    assert ((await second.send()).step, second.errors) == ("user", {"name": "home_name_taken"})
