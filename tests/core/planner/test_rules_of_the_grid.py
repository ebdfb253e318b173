"""One small case per rule, on both engines. A slot is an hour, so 1000 W cost the slot's price."""

import pytest

from tests.core.planner.homes import at, battery, on, task

CAR = task("Car", energy_kwh=6, max_w=6000)
STEPS = [{"up_to_w": 2000, "price": 10}, {"up_to_w": 5000, "price": 20}, {"price": 30}]


def test_solar_is_used_where_it_would_earn_least(plan_for):
    plan = plan_for([0.2, 0.3], export_price=[0.05] * 2, pv_w=[0, 1500], tasks=[task()])
    assert (plan.grid_w, plan.cost, plan.tasks[0].cost) == ((0, -500), -0.025, 0.05)


def test_export_that_pays_more_than_import_is_not_done_at_the_same_time(plan_for):
    plan = plan_for([0.05, 0.06], export_price=[0.1] * 2, pv_w=[1000, 0], tasks=[task()])
    assert plan.grid_w == (-1000, 1000)
    assert plan.cost == pytest.approx(0.06 - 0.1)


def test_a_battery_buys_and_sells_in_turn_where_export_pays_more(plan_for):
    plan = plan_for([0.05] * 4, export_price=[0.1] * 4, batteries=[battery(capacity_kwh=1)])
    assert plan.grid_w == (1000, -1000, 1000, -1000)


@pytest.mark.parametrize(("curtail", "grid_w"), [(False, (-1500, -1500)), (True, (0, 500))])
def test_solar_is_cut_back_at_negative_prices_if_it_can_be(plan_for, curtail, grid_w):
    plan = plan_for(
        [0.1, -0.1],
        export_price=[-0.05, -0.2],
        pv_w=[2000] * 2,
        base_load_w=[500] * 2,
        grid={"curtail_pv": curtail},
    )
    assert plan.grid_w == grid_w


def test_an_export_limit_is_kept_by_storing_and_else_reported(plan_for):
    plan = plan_for([0.3], pv_w=[3000], grid={"export_limit_w": 1500}, batteries=[battery()])
    assert plan.grid_w == (-2000,)
    assert [(s.kind, s.amount) for s in plan.shortfalls] == [("export_limit", 500)]


def test_what_the_inverter_cannot_pass_is_stored_or_lost(plan_for):
    plan = plan_for(
        [0.3, 0.5, 0.2],
        pv_w=[4500, 2600, 0],
        grid={"inverter_limit_w": 3000},
        batteries=[battery()],
    )
    assert plan.batteries[0].power_w == (1000, -400, -600)
    assert plan.pv_curtailed_w == (500, 0, 0)


def test_no_more_than_the_inverter_s_excess_is_lost_even_if_that_would_pay(plan_for):
    plan = plan_for([-0.3], pv_w=[3500], grid={"inverter_limit_w": 3000}, batteries=[battery()])
    assert (plan.pv_curtailed_w, plan.grid_w) == ((0,), (-2500,))


def test_a_battery_helps_a_task_under_the_line_limit(plan_for):
    plan = plan_for(
        [0.1, 0.1],
        grid={"import_limit_w": 1200},
        tasks=[task(power_w=2000)],
        batteries=[battery(wear_per_kwh=0.1)],
    )
    assert plan.grid_w == (800, 1200)


def test_a_peak_is_paid_only_above_what_the_month_has(plan_for):
    peak = {"price_per_kw": 5, "so_far_w": 2500}
    plan = plan_for([0.1, 0.2], grid={"peak": peak}, tasks=[CAR])
    assert plan.grid_w == plan.peak_allowed_w == (3000, 3000)
    assert plan.cost == pytest.approx(0.9 + 0.5 * 5)
    assert plan.baseline_cost == pytest.approx(0.6 + 3.5 * 5)


def test_a_peak_is_a_clock_period_s_mean_with_what_it_has_used(plan_for):
    # The hour may have 2 kWh, and has 1.5: half an hour at 1000 W.
    peak = {"price_per_kw": 5, "so_far_w": 2000, "period_so_far_kwh": 1.5}
    car = CAR | {"energy_kwh": 2}
    plan = plan_for(
        [0.1, 0.2, 0.3], start=at(0.5), slot_minutes=30, grid={"peak": peak}, tasks=[car]
    )
    assert plan.grid_w == (1000, 3000, 0)


def test_a_step_is_filled_but_not_passed(plan_for):
    plan = plan_for([0.1, 0.2], grid={"peak": {"steps": STEPS}}, tasks=[CAR])
    assert plan.grid_w == (5000, 1000)
    assert plan.cost == pytest.approx(0.7 + 20 - 10)
    assert plan.peak_allowed_w == (5000, 5000)


def test_the_mean_of_the_top_days_leaves_room_on_one(plan_for):
    peak = {"steps": STEPS, "top_days": 3, "earlier_days_w": [1000, 500, 300]}
    plan = plan_for([0.1, 0.2], grid={"peak": peak}, tasks=[CAR])
    assert plan.grid_w == (3 * 2000 - 1000 - 500, 1500)
    assert plan.cost == pytest.approx(0.45 + 0.3)


def test_the_days_beyond_the_horizon_do_not_even_out_a_high_peak(plan_for):
    peak = {"price_per_kw": 5, "top_days": 3, "earlier_days_w": [500, 500], "free_w": 4000}
    assert plan_for([0.1, 0.2], grid={"peak": peak}, tasks=[CAR]).grid_w == (6000, 0)
    peak["later_days_w"] = [4000] * 3
    plan = plan_for([0.1, 0.2], grid={"peak": peak}, tasks=[CAR])
    assert (plan.grid_w, plan.peak_allowed_w) == ((4000, 2000), (4000, 4000))


def test_hours_that_do_not_count_take_the_load(plan_for):
    plan = plan_for([0.1, 0.2], grid={"peak": {"price_per_kw": 5, "weight": [1, 0]}}, tasks=[CAR])
    assert plan.grid_w == (0, 6000)


def test_the_next_month_starts_from_its_free_level(plan_for):
    peak = {"price_per_kw": 5, "so_far_w": 9000, "free_w": 2500}
    plan = plan_for([0.2, 0.1], start="2026-01-31T23:00:00+01:00", grid={"peak": peak}, tasks=[CAR])
    assert plan.grid_w == (3500, 2500)


def test_load_is_welcome_at_a_negative_price(plan_for):
    plan = plan_for([0.1, -0.2], tasks=[task()])
    assert (on(plan.tasks[0]), plan.cost) == ([1], -0.2)


def test_a_run_under_way_with_a_peak_above_the_line_limit_gets_a_plan_without_export(plan_for):
    plan = plan_for(
        [0.3],
        pv_w=[5000],
        grid={"import_limit_w": 1500, "export_limit_w": 0, "curtail_pv": True},
        tasks=[task(profile_w=[300, 300], done_slots=1, peak_w=2500)],
    )
    assert (plan.grid_w, plan.pv_curtailed_w, plan.shortfalls) == ((0,), (4700,), ())


@pytest.mark.parametrize(
    "clock",
    [
        {"start": "2026-01-31T23:30:00+01:00"},
        {"start": "2026-01-31T18:00:00Z", "time_zone": "Asia/Kolkata"},
    ],
)
def test_a_slot_across_the_end_of_the_month_counts_in_both_months(plan_for, clock):
    peak = {"price_per_kw": 5, "so_far_w": 9000}
    plan = plan_for([0.1], base_load_w=[2000], grid={"peak": peak}, **clock)
    # Half of the slot's 2 kWh falls in February's first hour.
    assert plan.cost == pytest.approx(0.2 + 5 * 1)
    assert plan.peak_allowed_w == (1000,)


def test_a_slot_across_midnight_counts_in_both_days(plan_for):
    peak = {"price_per_kw": 5, "top_days": 2, "period_minutes": 15}
    plan = plan_for([0.1, 0.1], start=at(23.5), base_load_w=[3000, 1000], grid={"peak": peak})
    assert plan.cost == pytest.approx(0.4 + 5 * (3 + 3) / 2)
