"""Making arrangements and taking them back, and what they do to prices, limits and the load."""

from datetime import UTC, datetime, timedelta

import numpy as np
import pytest

from custom_components.spotplan.core.devices.api import RefusedError
from custom_components.spotplan.core.devices.away import Away
from custom_components.spotplan.core.forecast.household import Timeline, household_outlook
from custom_components.spotplan.core.forecast.outlook import Outlook, PriceOutlook
from custom_components.spotplan.core.home.arrangements.changes import (
    SetAway,
    TakeBack,
    changed,
    tidied,
)
from custom_components.spotplan.core.home.arrangements.effects import import_limits_w, with_events
from custom_components.spotplan.core.home.arrangements.model import (
    Arrangements,
    ImportLimit,
    PriceEvent,
)


def at(hours):
    return datetime(2026, 1, 12, tzinfo=UTC) + timedelta(hours=hours)


def limit(start, end, power_w, **more):
    return ImportLimit(start=at(start), end=end and at(end), power_w=power_w, **more)


def event(start, end, **changes):
    return PriceEvent(start=at(start), end=at(end), **changes)


def after(*steps):
    made = Arrangements()
    for hour, change in steps:
        made = tidied(changed(tidied(made, at(hour)), change, at(hour)), at(hour))
    return made


def test_a_new_return_keeps_the_days_that_were_away_already():
    made = after((0, SetAway(on=True)), (30, Away(at(30), at(50))), (31, Away(at(31), at(70))))
    assert made.away == (Away(at(0), at(70)),)


def test_the_switch_leaves_a_booked_holiday_alone():
    made = after((0, Away(at(100), at(200))), (1, SetAway(on=True)), (5, SetAway(on=False)))
    assert made.away == (Away(at(1), at(5)), Away(at(100), at(200)))


def test_leaving_early_by_the_switch_ends_with_the_booked_return():
    made = after((0, Away(at(10), at(50))), (8, SetAway(on=True)))
    assert tidied(made, at(10)).away == (Away(at(8), at(50)),)


def test_new_dates_replace_the_holiday_that_they_meet_and_no_other():
    made = after(*((0, Away(at(a), at(b))) for a, b in ((10, 50), (100, 150), (20, 60))))
    assert made.away == (Away(at(20), at(60)), Away(at(100), at(150)))


def test_a_newer_limit_holds_for_its_own_time_even_if_it_is_higher():
    made = after((0, limit(1, 9, 2000)), (0, limit(3, 5, 4000)))
    assert made.limits == (limit(1, 3, 2000), limit(3, 5, 4000), limit(5, 9, 2000))


def test_an_event_that_is_given_again_counts_once():
    rise = event(1, 3, import_change=1)
    assert after((0, rise), (0, rise), (2, rise)).events == (rise,)
    both = after((0, rise), (0, event(1, 3, export_change=2)))
    assert both.events == (event(1, 3, import_change=1, export_change=2),)


def test_taking_back_keeps_what_has_been_and_drops_the_rest():
    given = [(0, limit(1, 3, 2000)), (0, limit(5, 6, 1000))]
    assert after(*given, (2, TakeBack("import_limit"))).limits == (limit(1, 2, 2000),)
    assert after(*given, (2, TakeBack("import_limit", at(5)))).limits == (limit(1, 3, 2000),)


@pytest.mark.parametrize(
    ("change", "key"),
    [
        (Away(at(5), at(4)), "period_empty"),
        (limit(-3, -1, 1000), "period_empty"),
        (Away(at(1), at(24 * 400)), "period_too_far"),
        (limit(1, 2, -1), "limit_power"),
        (limit(1, 2, float("nan")), "limit_power"),
        (event(1, 2, import_change=float("inf")), "price_change"),
        (event(1, 2), "no_price_change"),
        (TakeBack("away", at(1)), "nothing_to_take_back"),
    ],
)
def test_what_cannot_be_is_refused(change, key):
    with pytest.raises(RefusedError, match=key):
        after((0, change))


def test_a_flood_is_refused_and_old_ones_are_forgotten():
    events = [(0, event(hour, hour + 1, free=True)) for hour in range(51)]
    with pytest.raises(RefusedError, match="too_many"):
        after(*events)
    assert not tidied(after(*events[:50]), at(75))


def test_events_add_up_and_count_for_their_share_of_a_slot():
    prices = PriceOutlook(
        start=at(0), import_price=(0.2, 0.3, -0.1, 0.2), export_price=(0.1,) * 4, known_slots=4
    )
    events = [event(0.125, 0.75, free=True), event(0.25, 0.5, import_change=1, export_change=0.5)]
    priced = with_events(Outlook(prices, None), events).prices
    assert priced.import_price == pytest.approx((0.1, 1.0, -0.1, 0.2))
    assert priced.export_price == pytest.approx((0.1, 0.6, 0.1, 0.1))


def test_a_limit_on_devices_comes_on_top_of_the_house_but_not_of_its_surplus():
    limits = [limit(0.1, 0.6, 4200, devices_only=True)]
    house_w = (800, -2000, 7500, 800)
    assert import_limits_w(11000, limits, at(0), at(0), house_w) == (5000, 4200, 11000, 11000)


def test_a_limit_without_an_end_is_planned_for_two_hours():
    series = import_limits_w(None, [limit(-5, None, 3000)], at(0), at(0), (0,) * 10)
    assert series == (3000,) * 8 + (None,) * 2


def test_the_load_falls_to_the_standing_load_and_a_holiday_is_not_learned():
    day_w = np.repeat([150.0, 900.0], [24, 72])
    history = Timeline(at(-14 * 24), np.concatenate([np.tile(day_w, 7), np.full(7 * 96, 40.0)]))

    def outlook(*absences):
        return household_outlook(at(0), 144, UTC, load=history, absences=absences)

    back_at_noon = outlook((at(-7 * 24), at(12)))
    assert back_at_noon.base_load_w[:48] == (150,) * 48
    assert back_at_noon.base_load_w[60] == pytest.approx(900, abs=1)
    assert {sample[40] for sample in back_at_noon.net_load_samples_w} == {150}
    assert outlook().base_load_w[60] < 400
