"""The tariff's pages do what their texts say."""

import pytest

from custom_components.spotplan.common.entry_settings import settings_of
from tests.forms.home_kit import server
from tests.forms.test_settings import TARIFF, change, entry, page
from tests.prices.helpers import at, price_list, set_prices

__all__ = ["entry", "server"]
LATER = TARIFF | {"starts": "2026-02-01", "fee_per_kwh": 0.2}
ALL_IN = {"source": "entity", "entity_id": "sensor.spot", "includes": "all"}
UNPAID = {"vat_percent": 20, "export": "unpaid"}
ROW = {"fee_per_kwh": 0.05, "start": "06:00:00", "end": "22:00:00"}


@pytest.mark.parametrize("step", ["tariff", "export", "next_tariff"])
async def test_a_change_of_tariff_is_shown_and_can_be_removed(hass, entry, step):
    change(hass, entry, next_tariff=LATER)
    flow = await page(hass, entry, step)
    assert "2026-02-01.** From that day it replaces: Fees per kWh (0.2)." in flow.texts["change"]
    await flow.send(**flow.shown | {"drop_change": True})
    assert "next_tariff" not in entry.options
    assert entry.options["tariff"]["fee_per_kwh"] == 0.1


async def test_a_change_of_tariff_does_not_undo_later_edits(hass, entry, freezer):
    change(hass, entry, next_tariff=LATER)
    flow = await page(hass, entry, "tariff")
    await flow.send(**flow.shown | {"vat_percent": 10, "fee_per_kwh": 0.15})
    assert "Fees per kWh (0.2)" in flow.texts["change"]
    await (await page(hass, entry, "export")).send(export="fixed", export_price=0.07)
    freezer.move_to("2026-02-01T09:00+01:00")
    assert (await page(hass, entry, "tariff")).prices == ("0.3300", "0.0700")


async def test_a_change_of_tariff_does_not_keep_an_old_currency(hass, entry):
    change(hass, entry, next_tariff=LATER)
    flow = await page(hass, entry, "prices")
    await flow.send(**flow.shown | {"currency": "SEK"})
    answers = flow.shown
    await flow.send(**answers | {"drop_change": False})
    assert flow.errors == {"drop_change": "change_in_old_currency"}
    assert (await flow.send(**answers)).step == "prices_saved"
    assert "next_tariff" not in entry.options


async def test_a_source_that_would_break_the_change_is_refused(hass, entry):
    change(hass, entry, tariff=UNPAID, next_tariff=LATER)
    flow = await (await page(hass, entry, "prices")).send(source="fixed")
    assert (await flow.send(**flow.shown, fixed_price=0.2)).errors == {"base": "change_conflicts"}


@pytest.mark.parametrize(
    ("stored", "answers", "price"),
    [
        ({}, {"time_fees": [ROW]}, "0.3600"),
        ({}, {"time_fees": [ROW], "fee_per_kwh": 0.1}, "0.4800"),
        ({"fee_per_kwh": 0.1}, {"time_fees": [ROW]}, "0.3600"),
        ({"fee_per_kwh": 0.1, "time_fees": [ROW]}, {}, "0.3000"),
        ({"fee_per_kwh": 0.1, "time_fees": [ROW]}, {"added_fees": "time_fees"}, "0.3600"),
    ],
)
async def test_fees_go_on_an_all_in_price_but_never_unasked(hass, entry, stored, answers, price):
    set_prices(hass, [0.3] * 4)
    change(hass, entry, prices=ALL_IN, tariff=UNPAID | stored)
    flow = await page(hass, entry, "tariff")
    assert flow.prices[0] == "0.3000"
    assert "holds VAT and all fees" in flow.texts["formula"]
    assert (await flow.send(**flow.shown | answers)).prices[0] == price


async def test_a_change_of_tariff_does_not_bill_a_later_fee_twice(hass, entry, freezer):
    set_prices(hass, [0.3] * 96)
    change(hass, entry, prices=ALL_IN, tariff=UNPAID)
    flow = await page(hass, entry, "next_tariff")
    await flow.send(**flow.shown | {"starts": "2026-01-13", "hourly": True})
    flow = await page(hass, entry, "tariff")
    await flow.send(**flow.shown | {"fee_per_kwh": 0.1, "added_fees": "none"})
    freezer.move_to("2026-01-13T03:00+01:00")
    assert (await page(hass, entry, "tariff")).prices[0] == "0.3000"


async def test_an_added_fee_is_not_taken_out_of_the_export_price(hass, entry):
    set_prices(hass, [0.3] * 4)
    change(hass, entry, prices=ALL_IN)
    flow = await page(hass, entry, "tariff")
    assert (await flow.send(**flow.shown | {"added_fees": "all"})).errors == {
        "base": "no_bare_spot"
    }
    await flow.send(**flow.shown | {"added_fees": "time_fees", "time_fees": [ROW]})
    assert flow.prices == ("0.3600", "0.1400")


async def test_saved_rows_are_shown_in_words(hass, entry):
    days = {"weekdays": ["tue", "mon", "wed", "fri"], "months": ["jan", "nov", "dec"]}
    rows = [ROW | days | {"holidays": "never"}, {"fee_per_kwh": -0.01}]
    change(hass, entry, tariff=TARIFF | {"time_fees": rows})
    flow = await page(hass, entry, "tariff")
    assert flow.shown["time_fees"][0]["start"] == "06:00"
    text = flow.texts["rows"].replace("\u2013", "-")
    assert text.splitlines()[2:] == [
        "- **+0.05 EUR/kWh** 06:00-22:00, Monday-Wednesday, Friday, November-January, "
        "not on public holidays",
        "- **-0.01 EUR/kWh** all day",
    ]


@pytest.mark.parametrize(
    ("step", "answers", "error"),
    [
        ("tariff", {"norgespris": 0.5}, "support_rate_unused"),
        ("tariff", {"import_template": "{{ price"}, "template_failed"),
        ("tariff", {"time_fees": [ROW | {"fee_per_kwh": 0}]}, "time_fee_unreadable"),
    ],
)
async def test_a_wrong_value_gets_an_error_in_words(hass, entry, step, answers, error):
    change(hass, entry, currency="NOK")
    before = settings_of(entry)
    flow = await (await page(hass, entry, step)).send(**answers)
    assert (flow.errors, settings_of(entry)) == ({next(iter(answers)): error}, before)


async def test_what_would_be_ignored_is_refused_or_hidden(hass, entry):
    change(hass, entry, prices={"source": "fixed"}, tariff=UNPAID | {"fixed_price": 0.2})
    assert "hourly" not in (await page(hass, entry, "tariff")).fields
    flow = await (await page(hass, entry, "export_prices")).send(source="elering", area="LV")
    assert (await flow.send(**flow.shown)).errors == {"export": "export_source_unused"}


async def test_confirmed_rates_are_stored_though_they_are_the_defaults(hass, entry):
    change(hass, entry, currency="NOK")
    flow = await page(hass, entry, "tariff")
    answers = flow.shown | {"support": "subsidy"}
    await flow.send(**answers)
    assert entry.options["tariff"].items() >= (answers | {"subsidy_threshold": 0.77}).items()


async def test_the_form_says_how_times_are_read(hass, entry):
    rows = price_list(at("2026-01-12T00:00+02:00"), [slot / 100 for slot in range(96)])
    attributes = {"unit_of_measurement": "EUR/kWh", "x": [[r["end"], r["price"]] for r in rows]}
    hass.states.async_set("sensor.spot", "1", attributes)
    flow = await (await page(hass, entry, "prices")).send(source="sensor.spot")
    assert "the end of its period, because" in flow.texts["timing"]
    assert flow.prices[1] == "0.3900"
    assert (await flow.send(**flow.shown, times_mark="start")).prices[1] == "0.3800"
