"""One small case per rule, on both engines. A slot is an hour, so 1000 W cost the slot's price."""

import pytest

from tests.core.planner.homes import at, battery, task


def power(plan, index=0):
    return pytest.approx(plan.batteries[index].power_w, abs=5)


def test_losses_and_wear(plan_for):
    lossy = battery(charge_efficiency=0.9, discharge_efficiency=0.8, wear_per_kwh=0.05)
    plan = plan_for([0.1, 0.5], batteries=[lossy])
    assert power(plan) == (1000, -720)
    assert plan.batteries[0].energy_kwh == (0.9, 0)
    assert plan.cost == pytest.approx(0.1 - 0.72 * (0.5 - 0.05))


def test_it_does_not_cycle_for_nothing(plan_for):
    assert power(plan_for([0.2] * 4, batteries=[battery()])) == (0,) * 4
    assert power(plan_for([0.2, 0.24], batteries=[battery(wear_per_kwh=0.05)])) == (0, 0)


def test_level_bounds(plan_for):
    plan = plan_for([0.1, 0.5], batteries=[battery(initial_kwh=1, min_kwh=0.8, max_kwh=1.5)])
    assert power(plan) == (500, -700)


def test_a_final_level_is_bought_at_any_price(plan_for):
    assert power(plan_for([9, 5], batteries=[battery(final_kwh=1.5)])) == (500, 1000)


def test_what_is_left_has_its_value_but_is_not_in_the_cost(plan_for):
    plan = plan_for([0.1, 0.3], batteries=[battery(final_value_per_kwh=0.4)])
    assert power(plan) == (1000, 1000)
    assert (plan.cost, plan.baseline_cost) == pytest.approx((0.4, 2 * 0.4))


def test_the_cheaper_of_two_batteries_works(plan_for):
    batteries = [battery(wear_per_kwh=0.1), battery(name="New")]
    plan = plan_for([0.1, 0.5], grid={"import_limit_w": 1500}, batteries=batteries)
    assert (power(plan, 0), power(plan, 1)) == ((500, -500), (1000, -1000))


@pytest.mark.parametrize("ban", [{"grid_charge": False}, {"modes": ["auto", "hold", "no_charge"]}])
def test_it_charges_only_from_what_the_tasks_leave_of_the_solar(plan_for, ban):
    plan = plan_for(
        [0.1, 0.1, 0.9],
        export_price=[0] * 3,
        pv_w=[0, 1300, 0],
        base_load_w=[0, 0, 1000],
        tasks=[task(earliest=at(1), latest_end=at(2))],
        batteries=[battery(**ban)],
    )
    assert power(plan) == (0, 300, -300)


def test_it_never_discharges_in_a_slot_that_exports(plan_for):
    full = battery(initial_kwh=2, grid_export=False)
    plan = plan_for([0.9, 0.5], pv_w=[500, 0], base_load_w=[300, 300], batteries=[full])
    assert power(plan) == (0, -300)


def test_cycles_are_limited_per_local_day(plan_for):
    tired = battery(max_cycles_per_day=0.4, discharged_today_kwh=0.5)
    plan = plan_for([0.1, 0.5, 0.1, 0.5], start=at(22), batteries=[tired])
    assert [min(w, 0) for w in plan.batteries[0].power_w] == [0, -300, 0, -800]


@pytest.mark.parametrize(
    ("limit", "cost"),
    [
        ({"max_switches_per_day": 3}, -0.4 - 0.3),
        ({"max_switches_per_day": 1}, -0.4),
        ({"max_switches_per_day": 2, "switches_today": 1, "last_direction": "discharge"}, 0),
    ],
)
def test_switches_are_limited(plan_for, limit, cost):
    plan = plan_for([0.1, 0.5, 0.2, 0.5], batteries=[battery(capacity_kwh=1, **limit)])
    assert plan.cost == pytest.approx(cost, abs=0.005)


def test_an_override_lasts_until_its_end_or_a_full_battery(plan_for):
    forced = battery(initial_kwh=1, override={"mode": "charge", "power_w": 600, "until": at(3)})
    plan = plan_for([0.5, 0.5, 0.5, 0.1], batteries=[forced])
    assert power(plan) == (600, 400, 0, -1000)
    assert plan.batteries[0].mode == ("charge", "charge", "charge", "discharge")
    assert plan.batteries[0].reason[0].text == "Set by hand until 03:00."


def test_a_forced_charge_leaves_room_for_a_run_under_way(plan_for):
    plan = plan_for(
        [0.1],
        grid={"import_limit_w": 2500},
        tasks=[task(hours=2, done_slots=1, peak_w=2200)],
        batteries=[battery(override={"mode": "charge", "until": at(1)})],
    )
    assert power(plan) == (300,)


def test_a_battery_that_cannot_hold_covers_the_house_at_once(plan_for):
    plain = battery(initial_kwh=1, modes=["auto"])
    plan = plan_for([0.1, 0.5], base_load_w=[800, 800], batteries=[plain])
    assert power(plan) == (-800, -200)
    assert plan.batteries[0].mode == ("auto", "auto")


def test_a_battery_that_cannot_hold_is_charged_just_before_it_is_needed(plan_for):
    # Charged at 0.10, it would be empty again at 0.90.
    plain = battery(capacity_kwh=1, modes=["auto", "charge"])
    plan = plan_for([0.1, 0.11, 0.12, 0.9], base_load_w=[0, 1000, 0, 1000], batteries=[plain])
    assert plan.batteries[0].power_w[3] == pytest.approx(-1000, abs=5)
    assert plan.cost <= 0.1 + 0.12 + 0.001


def test_it_is_forced_only_where_it_trades_and_held_only_for_a_margin(plan_for):
    plan = plan_for(
        [0.08, 0.2, 0.4, 0.41],
        export_price=[0] * 4,
        base_load_w=[500, 500, 500, 1000],
        batteries=[battery(capacity_kwh=1, discharge_w=2000)],
    )
    (planned,) = plan.batteries
    assert planned.mode == ("charge", "hold", "auto", "auto")
    assert (planned.command_w, planned.stop_kwh[0]) == ((1000, 0, 0, 0), 1)
    # The tie-breaks are part of the worth.
    assert 0.399 <= planned.worth_per_kwh[1] <= 0.41
    assert planned.reason[0].text == "Planned to charge at 0.08 for 03:00, when it costs 0.41."


def test_solar_is_sold_while_that_pays_more_than_storing_it(plan_for):
    plan = plan_for(
        [0.4] * 3,
        export_price=[0.3, 0.01, 0],
        pv_w=[1000, 2000, 0],
        base_load_w=[0, 0, 1000],
        batteries=[battery(capacity_kwh=1, charge_w=2000)],
    )
    assert plan.batteries[0].mode == ("no_charge", "auto", "auto")


def test_at_equal_prices_it_works_in_one_stretch(plan_for):
    plan = plan_for([0.1] * 12 + [0.5] * 12, batteries=[battery(capacity_kwh=4)])
    assert power(plan) == (*[0] * 8, *[1000] * 4, *[-1000] * 4, *[0] * 8)


@pytest.mark.parametrize("limit", [{"max_cycles_per_day": 1}, {"max_switches_per_day": 1}])
@pytest.mark.parametrize("more", [[], ["discharge"], ["hold"], ["no_charge"]])
def test_a_driver_with_few_modes_is_not_made_to_buy_past_a_daily_limit(plan_for, limit, more):
    few = battery(capacity_kwh=1, modes=["auto", "charge", *more], **limit)
    plan = plan_for([0.1, 0.5] * 3, base_load_w=[1000] * 6, batteries=[few])
    # One cycle of the three that would pay.
    assert plan.cost == pytest.approx(1.8 - 0.4, abs=0.005)


def test_a_full_battery_that_cannot_hold_is_not_expected_to_wait(plan_for):
    full = battery(initial_kwh=2, modes=["auto", "charge"])
    (planned,) = plan_for([0.1, 0.2, 0.3, 0.9], base_load_w=[1000] * 4, batteries=[full]).batteries
    for mode, power_w in zip(planned.mode, planned.power_w, strict=True):
        assert mode == "charge" or power_w == pytest.approx(-1000, abs=5)


def test_a_driver_with_few_modes_leaves_room_for_the_peak_of_a_task(plan_for):
    plan = plan_for(
        [0.1, 0.5],
        base_load_w=[0, 1000],
        grid={"import_limit_w": 3000},
        tasks=[task(latest_end=at(1), peak_w=2500)],
        batteries=[battery(modes=["auto", "charge"])],
    )
    assert power(plan) == (500, -500)


def test_two_batteries_that_cannot_hold_cover_the_house_in_turn(plan_for):
    pair = [battery(name=name, initial_kwh=1, modes=["auto"]) for name in "AB"]
    plan = plan_for([0.1, 0.2, 0.5], base_load_w=[800] * 3, batteries=pair)
    assert (power(plan, 0), power(plan, 1)) == ((-800, -200, 0), (0, -600, -400))


@pytest.mark.parametrize(
    "keys",
    [{"override": {"mode": "hold", "until": at(1)}}, {"modes": ["hold", "discharge"]}],
    ids=["by hand", "its only way to charge"],
)
@pytest.mark.parametrize(("stores", "power_w"), [(True, (1000, -1000)), (False, (0, 0))])
def test_hold_stores_solar_only_where_the_inverter_does(plan_for, keys, stores, power_w):
    cell = battery(hold_stores_solar=stores, **keys)
    plan = plan_for([0.1, 0.5], pv_w=[1000, 0], batteries=[cell])
    assert (plan.batteries[0].mode[0], plan.batteries[0].power_w) == ("hold", power_w)
