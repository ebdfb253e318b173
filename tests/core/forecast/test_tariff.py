from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from custom_components.spotplan.core.forecast.prices import Market, retail_outlook
from custom_components.spotplan.core.forecast.series import PriceSeries
from custom_components.spotplan.core.forecast.tariff import (
    Includes,
    Norgespris,
    OnHolidays,
    Subsidy,
    Tariff,
    TimeFee,
)
from custom_components.spotplan.core.slots import SLOT

OSLO = ZoneInfo("Europe/Oslo")
MONDAY = "2026-01-12T00:00+01:00"


def prices(tariff, spot, start=MONDAY, skip=0, **more):
    start = datetime.fromisoformat(start).astimezone(UTC)
    market = Market(PriceSeries(start, np.array(spot, dtype=float)))
    retail, _ = retail_outlook(market, tariff, start + skip * SLOT, len(spot) - skip, OSLO, **more)
    return retail.import_price.round(8).tolist(), retail.export_price.round(8).tolist()


@pytest.mark.parametrize(
    ("more", "export"),
    [
        ({}, [0.2, -0.04]),
        ({"export_fee_per_kwh": 0.01}, [0.19, -0.05]),
        ({"export_fee_per_kwh": -0.05}, [0.25, 0.01]),
        ({"export_price": 0.08}, [0.08, 0.08]),
        ({"export_price": 0}, [0, 0]),
        ({"export_as_import": True}, [0.375, 0.075]),
        ({"export_price": 0.08, "unpaid_when_negative": True}, [0.08, 0]),
    ],
)
def test_export(more, export):
    tariff = Tariff(fee_per_kwh=0.1, vat_percent=25, **more)
    assert prices(tariff, [0.2, -0.04]) == ([0.375, 0.075], export)


@pytest.mark.parametrize(("includes", "quoted"), [(Includes.VAT, 0.25), (Includes.ALL, 0.375)])
def test_what_is_included_is_not_added_again(includes, quoted):
    tariff = Tariff(fee_per_kwh=0.1, vat_percent=25)
    assert prices(tariff, [quoted], includes=includes) == ([0.375], [0.2])


def test_negative_means_bare_spot_behind_an_all_in_price():
    tariff = Tariff(fee_per_kwh=0.2, vat_percent=19, export_price=0.08, unpaid_when_negative=True)
    assert prices(tariff, [0.25, 0.23], includes=Includes.ALL)[1] == [0.08, 0]


def test_a_fixed_import_price_still_exports_at_spot():
    tariff = Tariff(fixed_price=0.3, vat_percent=19, fees_include_vat=True)
    assert prices(tariff, [0.1, 0.2]) == ([0.3, 0.3], [0.1, 0.2])


def test_hourly_billing_takes_the_whole_hour_from_its_middle():
    assert prices(Tariff(hourly=True), [1, 2, 3, 4] + [8] * 4, skip=3)[0] == [2.5, 8, 8, 8, 8]


def test_hourly_billing_keeps_the_repeated_hours_apart():
    spot = [1, 1, 3, 3, 5, 5, 7, 7]
    assert prices(Tariff(hourly=True), spot, "2026-10-25T02:00+02:00")[0] == [2] * 4 + [6] * 4


def charged_slots(start=MONDAY, holidays=(), slots=96, **rule):
    tariff = Tariff(time_fees=(TimeFee(fee_per_kwh=1, **rule),))
    return np.flatnonzero(prices(tariff, [0] * slots, start, holidays=holidays)[0]).tolist()


def test_a_fee_by_the_clock():
    assert charged_slots(start_minute=18 * 60 + 15, end_minute=19 * 60) == [73, 74, 75]
    assert charged_slots(start_minute=23 * 60 + 30, end_minute=30) == [0, 1, 94, 95]
    evening = {"start_minute": 17 * 60, "end_minute": 17 * 60 + 15}
    assert charged_slots("2026-03-29T00:00+01:00", slots=92, **evening) == [64]
    assert charged_slots("2026-10-25T00:00+02:00", slots=100, **evening) == [72]


@pytest.mark.parametrize(
    ("rule", "charged"),
    [
        ({"weekdays": {0}}, True),
        ({"weekdays": {5, 6}}, False),
        ({"months": {1, 2}}, True),
        ({"months": {4}, "on_holidays": OnHolidays.ALWAYS}, False),
        ({"weekdays": {0}, "on_holidays": OnHolidays.NEVER}, False),
        ({"weekdays": {6}, "on_holidays": OnHolidays.ALWAYS}, True),
    ],
)
def test_a_fee_by_the_day_on_a_monday_that_is_a_holiday(rule, charged):
    assert len(charged_slots(holidays={date(2026, 1, 12)}, **rule)) == 96 * charged


def test_overlapping_fees_add_up_with_their_vat_in():
    fees = (TimeFee(fee_per_kwh=0.1), TimeFee(fee_per_kwh=0.2, end_minute=15))
    tariff = Tariff(vat_percent=25, fees_include_vat=True, time_fees=fees)
    assert prices(tariff, [0, 0])[0] == [0.3, 0.1]


def test_the_subsidy_goes_by_the_hours_mean():
    tariff = Tariff(vat_percent=25, support=Subsidy(threshold_per_kwh=0.77, percent=90))
    # The first hour's mean is 1.77, of which the state pays 0.90.
    imports, exports = prices(tariff, [1.27, 1.27, 2.27, 2.27] + [0.4] * 4)
    assert (imports[::2], exports[0]) == ([0.4625, 1.7125, 0.5, 0.5], 1.27)


def test_norgespris_is_before_vat_however_the_fees_are_given():
    tariff = Tariff(
        fee_per_kwh=0.3,
        fees_include_vat=True,
        vat_percent=25,
        support=Norgespris(price_per_kwh=0.4),
    )
    assert prices(tariff, [2]) == ([0.8], [2])


def test_used_up_support_stays_off_across_a_change_of_tariff():
    later = Tariff(fee_per_kwh=1, support=Norgespris(price_per_kwh=0.5))
    tariff = Tariff(support=Norgespris(price_per_kwh=0.4), change=(date(2026, 1, 31), later))
    capped = tariff.without_support_until(date(2026, 2, 1))
    assert prices(capped, [2] * 288, "2026-01-30T00:00+01:00")[0][::96] == [2, 3, 1.5]
