"""The menu of settings, by Configure and by Reconfigure."""

import json
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

import custom_components.spotplan
from custom_components.spotplan.common.entry_settings import parts_of, settings_of
from custom_components.spotplan.prices.forms.tariff import async_tariff_errors
from custom_components.spotplan.prices.settings import PRICES
from tests.forms.home_kit import Flow, server
from tests.prices.helpers import set_prices

__all__ = ["server"]
TEXTS = Path(custom_components.spotplan.__file__).parent / "translations" / "en.json"
TARIFF = {"fee_per_kwh": 0.1, "vat_percent": 20, "export": "spot", "export_fee_per_kwh": 0.01}
DATA = {
    "line_limit_w": 11000,
    "daily_kwh": 10,
    "currency": "EUR",
    "prices": {"source": "nord_pool", "area": "LV"},
    "tariff": TARIFF,
}


@pytest.fixture
def entry(hass, server):
    entry = MockConfigEntry(domain="spotplan", title="Home", minor_version=2, **parts_of(DATA))
    entry.add_to_hass(hass)
    return entry


def change(hass, entry, **data):
    hass.config_entries.async_update_entry(entry, **parts_of(DATA | data))


async def menu(hass, entry, way="options"):
    if way == "options":
        flows = hass.config_entries.options
        return Flow(flows, await flows.async_init(entry.entry_id))
    return Flow(hass.config_entries.flow, await entry.start_reconfigure_flow(hass))


async def page(hass, entry, step, way="options"):
    return await (await menu(hass, entry, way)).choose(step)


@pytest.mark.parametrize("way", ["options", "config"])
async def test_every_page_has_its_texts(hass, entry, way):
    change(hass, entry, currency="NOK")
    steps = json.loads(await hass.async_add_executor_job(TEXTS.read_text))[way]["step"]
    pages = (await menu(hass, entry, way)).result["menu_options"]
    assert set(pages) == set(steps["settings"]["menu_options"])
    for step in pages:
        fields = set((await page(hass, entry, step, way)).fields)
        fields -= set(steps[step].get("sections", ()))
        assert fields <= set(steps[step]["data"]), step
        assert fields <= set(steps[step]["data_description"]), step


@pytest.mark.parametrize("way", ["options", "config"])
async def test_the_home_page_renames_and_clears(hass, entry, way):
    flow = await page(hass, entry, "home", way)
    assert flow.shown == {"name": "Home", "line_limit_w": 11000, "daily_kwh": 10}
    assert (await flow.send(name="Cabin", daily_kwh=4)).step == "saved"
    assert entry.title == "Cabin"
    assert entry.data == {"currency": "EUR", "prices": DATA["prices"]}
    assert entry.options == {"line_limit_w": None, "daily_kwh": 4, "tariff": TARIFF}


@pytest.mark.parametrize("step", ["tariff", "export"])
async def test_saving_a_page_as_it_is_keeps_the_prices(hass, entry, step):
    flow = await page(hass, entry, step)
    assert flow.prices == ("0.2400", "0.0900")
    await flow.send(**flow.shown)
    assert (flow.step, flow.prices) == ("prices_saved", ("0.2400", "0.0900"))


@pytest.mark.parametrize(
    ("answers", "errors"),
    [
        ({"import_template": "{{ prize }}"}, {"import_template": "template_failed"}),
        ({"time_fees": [{"fee_per_kwh": 12}]}, {"time_fees": "amount_in_cents"}),
        (
            {"time_fees": [{"fee_per_kwh": 0.1, "end": "06:10:00"}]},
            {"time_fees": "time_fee_off_grid"},
        ),
        ({"time_fees": [{"fee_per_kwh": 0.1, "holidays": "never"}]}, {"time_fees": "no_holidays"}),
    ],
)
async def test_a_wrong_tariff_is_not_stored(hass, entry, answers, errors):
    hass.config.country = None
    assert (await (await page(hass, entry, "tariff")).send(**answers)).errors == errors
    assert settings_of(entry) == DATA


@pytest.mark.parametrize(
    ("changes", "step", "answers", "errors"),
    [
        ({}, "prices", {"source": "elering", "area": "SE3"}, {"area": "area_not_covered"}),
        (
            {},
            "export",
            {"export": "unpaid", "export_fee_per_kwh": 0.01},
            {"export_fee_per_kwh": "export_fee_unused"},
        ),
        (
            {"prices": {"source": "fixed"}, "tariff": {"fixed_price": 0.3}},
            "export",
            {"export": "import", "unpaid_when_negative": True},
            {"unpaid_when_negative": "no_bare_spot"},
        ),
        (
            {"currency": "NOK"},
            "tariff",
            {"fixed_price": 1, "support": "subsidy"},
            {"support": "support_with_fixed_price"},
        ),
    ],
)
async def test_answers_that_contradict_are_not_stored(hass, entry, changes, step, answers, errors):
    change(hass, entry, **changes)
    assert (await (await page(hass, entry, step)).send(**answers)).errors == errors
    assert settings_of(entry) == DATA | changes


@pytest.mark.parametrize("row", [{}, {"fee_per_kwh": 0.1, "start": "noon"}, "0.1"])
async def test_a_time_of_use_fee_that_cannot_be_read_is_refused(hass, entry, row):
    flow = await (await page(hass, entry, "tariff")).send(time_fees=[row])
    assert flow.errors.keys() == {"time_fees"}


async def test_a_stored_time_that_cannot_be_read_is_named(hass):
    data = DATA | {"tariff": TARIFF | {"time_fees": [{"fee_per_kwh": 0.1, "start": "noon"}]}}
    errors = await async_tariff_errors(hass, PRICES.load(data), can_export=False)
    assert errors == {"time_fees": "time_fee_unreadable"}


async def test_an_open_form_keeps_a_saved_value_where_it_showed_the_default(hass, entry):
    first = await page(hass, entry, "tariff")
    await (await page(hass, entry, "tariff")).send(**first.shown | {"hourly": True})
    await first.send(**first.shown | {"fee_per_kwh": 0.2})
    assert (
        entry.options["tariff"].items() >= (TARIFF | {"hourly": True, "fee_per_kwh": 0.2}).items()
    )


async def test_a_fixed_price_also_holds_after_a_change_of_tariff(hass, entry):
    change(hass, entry, next_tariff={"starts": "2026-02-01", "fee_per_kwh": 0.2})
    flow = await (await page(hass, entry, "prices")).send(source="fixed")
    assert (await flow.send(fixed_price=0.15, export="unpaid")).step == "prices_saved"
    assert entry.options["next_tariff"]["fixed_price"] == 0.15


async def test_an_open_form_does_not_undo_what_another_has_saved(hass, entry):
    first = await page(hass, entry, "tariff")
    await (await page(hass, entry, "export")).send(export="fixed", export_price=0.07)
    await (await page(hass, entry, "home")).send(daily_kwh=4)
    await first.send(**first.shown | {"fee_per_kwh": 0.2})
    assert first.prices == ("0.3600", "0.0700")
    assert "export_fee_per_kwh" not in entry.options["tariff"]
    assert (entry.options["tariff"]["export"], entry.options["daily_kwh"]) == ("fixed", 4)


async def test_two_saves_that_do_not_go_together_are_shown_and_not_stored(hass, entry):
    change(hass, entry, tariff={"fee_per_kwh": 0.1, "vat_percent": 20, "export": "spot"})
    first, second = await page(hass, entry, "export"), await page(hass, entry, "export")
    await first.send(export="fixed", export_price=0.05)
    await second.send(export="spot", export_fee_per_kwh=0.01)
    assert second.errors == {"export_fee_per_kwh": "export_fee_unused"}
    assert (second.shown["export"], second.shown["export_price"]) == ("fixed", 0.05)
    assert "export_fee_per_kwh" not in entry.options["tariff"]
    await second.send(export="spot", export_fee_per_kwh=0.01)
    assert entry.options["tariff"].items() >= TARIFF.items()


async def test_an_open_form_does_not_bring_back_a_fixed_price(hass, entry):
    change(hass, entry, prices={"source": "fixed"}, tariff=TARIFF | {"fixed_price": 0.25})
    flow = await page(hass, entry, "tariff")
    change(hass, entry)
    await flow.send(**flow.shown | {"vat_percent": 21})
    assert entry.options["tariff"]["vat_percent"] == 21
    assert "fixed_price" not in entry.options["tariff"]


async def test_an_open_source_form_does_not_undo_a_new_export_fee(hass, entry):
    flow = await page(hass, entry, "prices")
    await flow.send(**flow.shown | {"source": "nord_pool", "currency": "EUR"})
    assert flow.shown["export_fee_per_kwh"] == 0.01
    change(hass, entry, tariff=TARIFF | {"export_fee_per_kwh": 0.02})
    assert (await flow.send(**flow.shown)).prices
    assert entry.options["tariff"]["export_fee_per_kwh"] == 0.02


async def test_times_may_be_typed_without_a_leading_zero(hass, entry):
    flow = await page(hass, entry, "tariff")
    assert (await flow.send(time_fees=[{"fee_per_kwh": 0.1, "start": "7:00"}])).prices[
        0
    ] == "0.2000"


async def test_a_change_of_tariff_is_set_and_dropped(hass, entry):
    flow = await page(hass, entry, "next_tariff")
    later = flow.shown | {"fee_per_kwh": 0.2}
    assert (await flow.send(**later, starts="2026-01-12")).errors == {"starts": "date_not_to_come"}
    assert (await flow.send(**later, starts="2027-01-01")).prices[0] == "0.2400"
    assert entry.options["next_tariff"]["fee_per_kwh"] == 0.2
    await (await page(hass, entry, "next_tariff")).send(**later)
    assert PRICES.load(settings_of(entry)) == PRICES.load(DATA)


async def test_a_change_that_has_come_is_the_tariff_to_edit(hass, entry):
    change(hass, entry, next_tariff={"starts": "2026-01-01", "fee_per_kwh": 0.3})
    flow = await page(hass, entry, "tariff")
    assert flow.shown["fee_per_kwh"] == 0.3
    assert (await flow.send(fee_per_kwh=0.4)).prices[0] == "0.5000"
    assert "next_tariff" not in settings_of(entry)


async def test_to_a_fixed_price_and_back(hass, entry):
    flow = await (await page(hass, entry, "prices")).send(source="fixed")
    assert (await flow.send(**flow.shown, fixed_price=0.2)).errors == {"export": "no_bare_spot"}
    assert (await flow.send(fixed_price=0.2, export="unpaid")).prices == ("0.3600", "0.0000")
    flow = await (await page(hass, entry, "prices")).send(source="elering", area="EE")
    assert (await flow.send(**flow.shown)).prices[0] == "0.2400"


async def test_leaving_an_all_in_source_asks_for_the_fees(hass, entry):
    all_in = {"source": "entity", "entity_id": "sensor.spot", "includes": "all"}
    change(hass, entry, prices=all_in, tariff={"vat_percent": 20})
    flow = await (await page(hass, entry, "prices")).send(source="nord_pool", area="LV")
    assert flow.shown["fee_per_kwh"] == 0
    assert (await flow.send(fee_per_kwh=0.15)).prices[0] == "0.3000"


async def test_a_factor_of_100_can_be_put_right(hass, entry):
    set_prices(hass, [10] * 4)
    flow = await (await page(hass, entry, "prices")).send(source="sensor.spot")
    assert flow.prices[0] == "12.1200"
    assert (await flow.send(**flow.shown, unit="cents_kwh")).prices[0] == "0.2400"
    flow = await page(hass, entry, "prices")
    assert (await flow.send(**flow.shown)).shown["unit"] == "cents_kwh"


async def test_an_old_rate_does_not_survive_a_change_of_currency(hass, entry):
    source = {
        "source": "energy_charts",
        "area": "CZ",
        "exchange_rate": 25,
        "source_currency": "EUR",
    }
    change(hass, entry, currency="CZK", prices=source)
    flow = await page(hass, entry, "prices")
    await flow.send(**flow.shown | {"currency": "HUF"})
    assert (await flow.send(**flow.shown)).errors == {"exchange_rate": "rate_needed"}
    assert (await flow.send(exchange_rate=400, fee_per_kwh=10)).prices[0] == "60.0000"


async def test_an_export_source_is_added_and_dropped(hass, entry):
    set_prices(hass, [0.06] * 4)
    flow = await (await page(hass, entry, "export_prices")).send(source="sensor.spot")
    assert (await flow.send(**flow.shown)).prices == ("0.2400", "0.0500")
    flow = await (await page(hass, entry, "export_prices")).send(source="sensor.spot")
    assert (await flow.send(**flow.shown | {"includes": "vat"})).prices == ("0.2400", "0.0400")
    await (await page(hass, entry, "export_prices")).send(source="same")
    assert "export_prices" not in entry.data


async def test_an_unreachable_source_changes_nothing_until_confirmed(hass, entry, server):
    server.fail_all(500)
    flow = await (await page(hass, entry, "prices")).send(source="elering", area="EE")
    assert (flow.result["menu_options"], settings_of(entry)) == (
        ["retry", "prices", "details"],
        DATA,
    )
    await (await flow.choose("details")).send()
    assert entry.data["prices"] == {"source": "elering", "area": "EE"}


async def test_a_page_of_another_part_is_checked_and_stored(hass, entry):
    flow = await (await page(hass, entry, "meters")).send(grid_power=["sensor.grid"])
    assert list(flow.errors) == ["grid_power"]
    hass.states.async_set("sensor.grid", "5", {"unit_of_measurement": "W"})
    await flow.send(grid_power=["sensor.grid"])
    assert entry.options["meters"]["grid_power"] == ["sensor.grid"]
