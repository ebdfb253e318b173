"""The ledger on tiny cases. A slot at 4,000 W is one kWh; the battery is lossless."""

import json
from dataclasses import replace
from datetime import UTC, datetime
from types import SimpleNamespace

import pytest

from custom_components.spotplan.core.codec import Codec
from custom_components.spotplan.core.devices.active_plan import ActivePlan, Planned
from custom_components.spotplan.core.devices.api import Context, RunEvent
from custom_components.spotplan.core.devices.battery import Driver, HomeBattery
from custom_components.spotplan.core.home.metering.records import SlotRecord
from custom_components.spotplan.core.home.savings.ledger import LedgerState, account, view
from custom_components.spotplan.core.scenario import Mode, Scenario
from custom_components.spotplan.core.slots import SLOT

START = datetime(2026, 1, 12, tzinfo=UTC)
BATTERY = HomeBattery(id="b", name="Battery", capacity_kwh=10, charge_w=4000, discharge_w=4000)
CODEC = Codec(LedgerState)


class Books:
    """Every step goes through the store, as if the home restarted all the time."""

    def __init__(self, *batteries, has_meter=True, control=True, standing=None):
        self.batteries, self.has_meter = batteries, has_meter
        self.state = LedgerState()
        self.context = Context(
            now=START, zone=UTC, control=control, standing=standing or ActivePlan()
        )

    def slot(self, price, grid_w, battery=None, mode=None, washer_w=None, events=()):
        start = self.context.now
        self.context = replace(self.context, now=start + SLOT)
        slot = SlotRecord(
            start=start,
            import_price=price,
            export_price=0.05,
            grid_w=grid_w,
            battery_w={"b": battery[0]} if battery else {},
            level_kwh={"b": battery[1]} if battery else {},
            mode={"b": mode} if mode else {},
            appliance_w={} if washer_w is None else {"washer": washer_w},
        )
        self.book([slot], events)

    def book(self, slots=(), events=()):
        state = account(
            self.state,
            self.context,
            batteries=self.batteries,
            has_meter=self.has_meter,
            slots=slots,
            events=events,
        )
        self.state = CODEC.load(json.loads(json.dumps(CODEC.dump(state))))

    @property
    def shown(self):
        savings = view(self.state, self.context)
        return round(savings.total, 6), savings.basis


def ended(first_slot, **changes):
    values = {"energy_kwh": 1.0, "saving": 0.25, "metered": True, "profile_w": (4000.0,)}
    return RunEvent(
        appliance_id="washer",
        run="1",
        state="done",
        start=START + first_slot * SLOT,
        earliest=START,
        **values | changes,
    )


@pytest.mark.parametrize(("later_price", "saving"), [(0.4, 0.3), (0.06, -0.04)])
def test_charging_for_later_saves_the_difference_which_may_be_negative(later_price, saving):
    books = Books(BATTERY)
    books.slot(0.1, 4000, (4000, 1), Mode.CHARGE)
    books.slot(later_price, 0, (-4000, 0), Mode.AUTO)
    assert books.shown == (saving, "measured")


def test_energy_that_is_still_stored_is_no_loss_and_wear_is_one():
    books = Books(replace(BATTERY, wear_per_kwh=0.02))
    books.slot(0.1, 4000, (4000, 1), Mode.CHARGE)
    assert books.shown[0] == 0
    books.slot(0.4, 0, (-4000, 0), Mode.AUTO)
    assert books.shown[0] == 0.28


def test_self_consumption_saves_nothing_though_the_real_battery_is_not_as_modelled():
    books = Books(BATTERY)
    books.slot(0.3, -300, (3700, 5.8), Mode.AUTO)
    books.slot(0.4, 250, (-2000, 5.1), Mode.AUTO)
    books.slot(0.5, 2000, (0, 5.0), Mode.AUTO)
    assert books.shown == (0, "measured")


def test_what_was_not_measured_is_skipped():
    books = Books(BATTERY)
    books.slot(0.1, 4000, (4000, 1), Mode.CHARGE)
    books.slot(9.0, None, (0, 1), Mode.HOLD)
    books.slot(None, 4000, (0, 1), Mode.HOLD)
    books.slot(9.0, 4000, None, Mode.HOLD)
    books.slot(0.4, 0, (-4000, 0), Mode.AUTO)
    assert books.shown[0] == 0.3


def test_a_run_saves_what_its_measured_energy_would_have_cost_at_its_earliest():
    books = Books()
    books.slot(0.4, 400, washer_w=0)
    books.slot(0.1, 2400, washer_w=2000, events=[ended(1)])
    assert books.shown == (0.15, "measured")


def test_a_run_that_ends_in_mid_slot_is_booked_when_the_slot_closes():
    books = Books()
    books.slot(0.4, 0, washer_w=0)
    boundary = books.context
    books.context = replace(boundary, now=boundary.now + SLOT / 2)
    books.book(events=[ended(1)])
    assert books.shown[0] == 0
    books.context = boundary
    books.slot(0.1, 4000, washer_w=4000)
    assert books.shown[0] == 0.3


def test_a_run_saves_nothing_where_the_battery_would_have_covered_it_anyway():
    books = Books(BATTERY)
    books.slot(0.4, 0, (0, 5), Mode.AUTO, washer_w=0)
    books.slot(0.1, 0, (-4000, 4), Mode.AUTO, washer_w=4000, events=[ended(1)])
    assert books.shown[0] == 0


def test_a_run_whose_earliest_slot_was_not_measured_saves_nothing():
    books = Books()
    books.slot(0.4, None, washer_w=0)
    books.slot(0.1, 4000, washer_w=4000, events=[ended(1)])
    assert books.shown[0] == 0


def test_the_total_outlives_the_open_days_and_today_starts_at_midnight():
    books = Books()
    books.slot(0.4, 0, washer_w=0)
    books.slot(0.1, 4000, washer_w=4000, events=[ended(1)])
    assert view(books.state, books.context).today == pytest.approx(0.3)
    for _ in range(200):
        books.slot(0.2, 500, washer_w=0)
    assert books.shown[0] == 0.3
    assert view(books.state, books.context).today == 0
    assert len(books.state.journal.entries) == 192


def test_without_a_meter_the_runs_are_summed_and_an_unmetered_one_makes_it_an_estimate():
    books = Books(has_meter=False)
    books.book(events=[ended(0)])
    assert books.shown == (0.25, "runs")
    books.book(events=[ended(0, metered=False), ended(0, energy_kwh=None)])
    assert books.shown == (0.5, "estimate")


def test_advice_is_counted_apart_from_what_was_really_saved():
    zeros = (0.0, 0.0)
    scenario = Scenario(
        start=START, import_price=zeros, export_price=zeros, base_load_w=zeros, pv_w=zeros
    )
    advice = SimpleNamespace(
        name="Battery", mode=(Mode.CHARGE, Mode.AUTO), command_w=(4000, 0), stop_kwh=(1, None)
    )
    standing = ActivePlan(Planned(scenario, SimpleNamespace(batteries=[advice])))
    books = Books(BATTERY, control=False, standing=standing)
    books.slot(0.1, 0, (0, 0))
    books.slot(0.4, 4000, (0, 0), events=[ended(0, advice=True)])
    assert books.shown == (0.55, "advice")

    books.context = replace(books.context, control=True)
    books.slot(0.4, 0, (0, 0), Mode.AUTO)
    assert books.shown == (0, "measured")


def test_a_meter_that_measures_nothing_gives_way_to_the_runs_until_it_does():
    books = Books()
    for _ in range(4):
        books.slot(0.4, None, washer_w=0)
    books.slot(0.1, None, washer_w=4000, events=[ended(4)])
    assert books.shown == (0.25, "runs")
    books.slot(0.1, 500, washer_w=0)
    assert books.shown == (0.25, "measured")


def test_an_outage_of_the_meter_is_skipped_for_a_day():
    books = Books()
    books.slot(0.4, 500, washer_w=0)
    for _ in range(94):
        books.slot(0.4, None, washer_w=0)
    books.slot(0.1, None, washer_w=4000, events=[ended(95)])
    assert books.shown == (0, "measured")
    books.slot(0.4, None, washer_w=0)
    books.slot(0.1, None, washer_w=4000, events=[ended(97, metered=False)])
    assert books.shown == (0.25, "estimate")


@pytest.mark.parametrize(("stores", "saving"), [(True, 0.35), (False, 0)])
def test_advice_to_hold_stores_solar_only_where_the_inverter_does(stores, saving):
    zeros = (0.0,)
    scenario = Scenario(
        start=START, import_price=zeros, export_price=zeros, base_load_w=zeros, pv_w=zeros
    )
    advice = SimpleNamespace(name="Battery", mode=(Mode.HOLD,), command_w=(0,), stop_kwh=(None,))
    standing = ActivePlan(Planned(scenario, SimpleNamespace(batteries=[advice])))
    battery = replace(BATTERY, driver=Driver(hold_stores_solar=stores))
    books = Books(battery, control=False, standing=standing)
    books.slot(0.4, -4000, (0, 0))
    assert books.shown == (saving, "advice")
