"""The cars' benchmark, on one day."""

from bench.car_days import day
from bench.car_home import Living
from bench.cars import HOURS, cost, ideal_cost, night_cost


def test_a_followed_day_fills_the_car_at_a_cost_between_the_ideal_and_the_nights():
    given = day(3, "spot export")
    living = Living(given, "Spotplan", battery=False, hours=HOURS)
    living.live()
    paid = cost(given, living.grid_w, living.battery_w)
    assert living.short_kwh == 0
    assert ideal_cost(given, battery=False) < paid < night_cost(given, battery=False)
