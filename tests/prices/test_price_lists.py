"""Integrations with many price lists, each under the unique id that its integration gives it."""

from datetime import timedelta

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.common.entry_settings import parts_of, settings_of
from tests.forms.home_kit import Flow, server, set_up
from tests.prices.helpers import at, outlook

__all__ = ["server"]
pytestmark = pytest.mark.usefixtures("server")
NOW, HOUR = at("2026-01-12T09:00+01:00"), timedelta(hours=1)

# By key: the list's attribute, its price, and the sensor's Dutch and English names.
FORK = {
    "elec_markup": ("prices", 0.25, "Huidige prijs (All-in)", "Current price (All-in)"),
    "elec_market": ("prices", 0.1, "Huidige inkoopprijs", "Current market price"),
    "elec_tax": ("prices", 0.121, "Huidige inkoopprijs + BTW", "Current price including tax"),
    "elec_tax_markup": (
        "prices", 0.14, "Huidige inkoopprijs + BTW + vergoeding", "Current price, tax and markup"
    ),
    "elec_tax_vat": ("prices", 0.021, "Huidige BTW prijs", "Current VAT price"),
    "elec_avg": ("prices", 0.25, "Gemiddelde prijs vandaag", "Average price today"),
    "elec_all": ("all_prices", 0.25, "Gemiddelde prijs alle uren", "Average price all hours"),
    "elec_tomorrow_avg": ("tomorrow_prices", 0.25, "Gemiddelde morgen", "Average tomorrow"),
    "elec_market_upcoming": ("upcoming_prices", 0.1, "Komende inkoopprijs", "Average (market)"),
    "average_electricity_price_upcoming_market_tax": (
        "upcoming_market_tax_prices", 0.121, "Gemiddelde inkoopprijs + BTW", "Average (tax)"
    ),
    "gas_market": ("prices", 0.04, "Huidige gasprijs", "Current gas price"),
}  # fmt: skip
ORIGINAL = ("elec_markup", "elec_market", "elec_tax")
LANGUAGES = pytest.mark.parametrize("language", ["nl", "en"])


def add(hass, platform, unique_id, name, attributes, domain="sensor"):
    entry = er.async_get(hass).async_get_or_create(
        domain, platform, unique_id, suggested_object_id=slugify(name)
    )
    named = {"friendly_name": name, "unit_of_measurement": "€/kWh"}
    hass.states.async_set(entry.entity_id, "1", named | attributes)
    return entry.entity_id


def hours(start_key, end_key, price_key, price=0.1, first=0):
    starts = (NOW + (first + hour) * HOUR for hour in range(2))
    return [{start_key: each, end_key: each + HOUR, price_key: price} for each in starts]


def add_frank(hass, language, keys=FORK):
    ids = {}
    for key in keys:
        attribute, price, dutch, english = FORK[key]
        attributes = {attribute: hours("from", "till", "price", price, int("upcoming" in key))}
        name = dutch if language == "nl" else english
        ids[key] = add(hass, "frank_energie", f"frank_energie.{key}", name, attributes)
    return ids


def offered(flow):
    return [option for option in flow.options("source") if "." in option]


@LANGUAGES
@pytest.mark.parametrize("keys", [FORK, ORIGINAL], ids=["fork", "original"])
async def test_franks_bare_price_is_preselected(hass, language, keys):
    ids = add_frank(hass, language, keys)
    flow = await set_up(hass)
    usable = ("elec_market", "elec_markup", "elec_tax", "elec_tax_markup")
    assert offered(flow) == [ids[key] for key in usable if key in ids]
    await flow.send(**flow.shown)
    assert (flow.shown["includes"], flow.prices) == ("nothing", ("0.1210", "0.1000"))


@LANGUAGES
@pytest.mark.parametrize(
    ("key", "includes", "price"),
    [
        ("elec_markup", "all", "0.2500"),
        ("elec_tax", "vat", "0.1210"),
        ("elec_tax_markup", "vat", "0.1400"),
    ],
)
async def test_what_a_list_holds_is_known_whatever_its_id(hass, language, key, includes, price):
    old = add_frank(hass, language)[key]
    new = {"nl": "sensor.stroomprijs", "en": "sensor.power_price"}[language]
    er.async_get(hass).async_update_entity(old, new_entity_id=new)
    hass.states.async_set(new, "1", hass.states.get(old).attributes)
    flow = await (await set_up(hass)).send(source=new)
    assert (flow.shown["includes"], flow.prices[0]) == (includes, price)


@LANGUAGES
@pytest.mark.parametrize("key", ["elec_tax_vat", "elec_avg", "elec_market_upcoming", "gas_market"])
async def test_a_list_that_is_not_the_price_is_refused(hass, language, key):
    ids = add_frank(hass, language)
    flow = await (await set_up(hass)).send(source="entity")
    assert (await flow.send(entity_id=ids[key])).errors == {"entity_id": "unusable_source"}
    assert "another of its integration's entities" in flow.texts["reason"]


async def test_a_list_of_a_later_version_comes_last_and_its_words_do_not_count(hass):
    ids = add_frank(hass, "en", ORIGINAL)
    prices = {"prices": hours("from", "till", "price")}
    new = add(hass, "frank_energie", "frank_energie.elec_new", "A total", prices)
    flow = await set_up(hass)
    assert offered(flow) == [ids["elec_market"], ids["elec_markup"], ids["elec_tax"], new]
    assert (await flow.send(source=new)).shown["includes"] == "nothing"


# By platform: its shape, and each unique id in the order offered, with what its list holds.
OTHERS = {
    "epex_spot": (
        {"data": hours("start_time", "end_time", "price_per_kwh")},
        {
            "epex_spot SMARD.de DE-LU MarketPrice": "nothing",
            "epex_spot SMARD.de DE-LU Total Price": "all",
        },
    ),
    "cz_energy_spot_prices": (
        {NOW.isoformat(): 0.1, (NOW + HOUR).isoformat(): 0.1},
        {
            "id_current_buy_electricity_price_15min": "all",
            "id_current_spot_electricity_price": "nothing",
            "id_current_sell_electricity_price": "nothing",
        },
    ),
    "amberelectric": (
        {"forecasts": hours("start_time", "end_time", "per_kwh")},
        {
            "id-forecasts-general": "all",
            "id-forecasts-controlled_load": "all",
            "id-forecasts-feed_in": "all",
        },
    ),
    "ge_spot": (
        {"today_interval_prices": hours("time", "end", "value")},
        {
            "gespot_current_price_nl": "all",
            "gespot_average_price_nl": "all",
            "gespot_export_current_price_nl": None,
        },
    ),
    "octopus_energy": (
        {"rates": hours("start", "end", "value_inc_vat")},
        {
            "octopus_energy_electricity_1_2_current_day_rates": "all",
            "octopus_energy_electricity_1_3_export_current_day_rates": "all",
            "octopus_energy_electricity_1_2_next_day_rates": None,
            "octopus_energy_electricity_1_2_previous_consumption_rates": None,
            "octopus_energy_gas_4_5_current_day_rates": None,
        },
    ),
    "rce_pse": (
        {"prices": hours("start", "dtime", "rce_pln")},
        {"rce_pse_today_price": "nothing", "rce_pse_tomorrow_price": None},
    ),
}


@pytest.mark.parametrize("name", ["Prijs", "Total gas price"])
@pytest.mark.parametrize("platform", OTHERS)
async def test_other_integrations_with_many_lists(hass, platform, name):
    attributes, lists = OTHERS[platform]
    holds = {
        add(hass, platform, unique_id, f"{name} {9 - i}", attributes): includes
        for i, (unique_id, includes) in enumerate(lists.items())
    }
    usable = [entity_id for entity_id in holds if holds[entity_id]]
    flow = await set_up(hass)
    assert (offered(flow), flow.shown["source"]) == (usable, usable[0])
    for entity_id in usable:
        flow = await (await set_up(hass)).send(source=entity_id)
        assert flow.shown["includes"] == holds[entity_id]


@pytest.mark.parametrize(
    ("key", "includes"),
    [("Price", "nothing"), ("NetPrice", "nothing"), ("Net Price", "all"), ("Gross Price", "all")],
)
async def test_epex_spots_older_sensors(hass, key, includes):
    name = "Prijs" if includes == "all" else "Buy price"
    add(hass, "epex_spot", f"epex_spot SMARD.de AT {key}", name, OTHERS["epex_spot"][0])
    flow = await set_up(hass)
    assert (await flow.send(**flow.shown)).shown["includes"] == includes


@pytest.mark.parametrize(
    ("platform", "today", "tomorrow", "attribute", "keys"),
    [
        (
            "rce_pse",
            "rce_pse_today_price",
            "rce_pse_tomorrow_price",
            "prices",
            ("start", "dtime", "rce_pln"),
        ),
        (
            "octopus_energy",
            "octopus_energy_electricity_1_2_current_day_rates",
            "octopus_energy_electricity_1_2_next_day_rates",
            "rates",
            ("start", "end", "value_inc_vat"),
        ),
    ],
)
async def test_tomorrows_entity_is_found_under_any_name(
    hass, start_feed, platform, today, tomorrow, attribute, keys
):
    entity_id = add(hass, platform, today, "Vandaag", {attribute: hours(*keys)})
    add(hass, platform, tomorrow, "Morgen", {attribute: hours(*keys, first=2)})
    source = {"source": "entity", "entity_id": entity_id}
    feed = await start_feed(source, currency="EUR" if platform == "rce_pse" else "GBP")
    assert (await outlook(feed)).known_slots == 16


@pytest.mark.parametrize(("key", "price"), [("elec_tax", 0.121), ("elec_avg", 0.25)])
async def test_a_stored_choice_stays(hass, start_feed, key, price):
    source = {"source": "entity", "entity_id": add_frank(hass, "nl")[key], "includes": "nothing"}
    tariff = {"vat_percent": 21}
    feed = await start_feed(source, tariff=tariff)
    assert (await outlook(feed)).import_price[0] == pytest.approx(price * 1.21)
    data = {"currency": "EUR", "prices": source, "tariff": tariff, "daily_kwh": 10}
    entry = MockConfigEntry(domain="spotplan", title="Home", minor_version=2, **parts_of(data))
    entry.add_to_hass(hass)
    flows = hass.config_entries.options
    flow = await Flow(flows, await flows.async_init(entry.entry_id)).choose("prices")
    await flow.send(**flow.shown)
    assert (flow.step, flow.shown["includes"]) == ("details", "nothing")
    await flow.send(**flow.shown)
    assert (flow.step, settings_of(entry)["prices"]) == ("prices_saved", source)
