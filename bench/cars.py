"""A car on cloudy days: Spotplan's follower beside slot-wise charging and evcc's timers."""

import argparse
import time
from collections import defaultdict
from datetime import timedelta

import numpy as np

from custom_components.spotplan.core.arrays import Floats
from custom_components.spotplan.core.physics.battery import Setpoint
from custom_components.spotplan.core.physics.bill import energy_cost
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.scenario import Mode, Scenario, Task
from custom_components.spotplan.core.simulation.house import SimulatedHouse

from .car_days import FIRST_HOUR, MINUTES, TARIFFS, Day, day, means
from .car_home import CAPACITY_KWH, MOST_W, NO_HURRY_SECONDS, RULES, Living, battery_of

# From 08:00: until 07:00, and on the days that test the deadline until 15:00.
HOURS, SHORT_HOURS = 23, 7
NIGHT_FROM = (22 - FIRST_HOUR) * 60
# A departure is missed by more than one point of the car's level.
MISSED_KWH = CAPACITY_KWH / 100
# The constants of the control law were chosen on seeds below this.
FIRST_SEED = 1000


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench cars", description=__doc__)
    parser.add_argument("--days", type=int, default=102, help="dealt out among the tariffs")
    parser.add_argument("--short-days", type=int, default=12, help="more, with a 15:00 departure")
    parser.add_argument("--seed", type=int, default=FIRST_SEED, help="that of the first day")
    parser.add_argument("--tariff", nargs="+", choices=TARIFFS, default=list(TARIFFS))
    parser.add_argument("--rule", nargs="+", choices=RULES, default=list(RULES))
    parser.add_argument("--battery", nargs="+", choices=("no", "yes"), default=["no", "yes"])
    args = parser.parse_args(argv)
    began = time.process_time()
    print(
        "| Battery | Tariff | Days | Ideal saving a day | Rule | Share | Starts | Phase switches "
        "| Writes | Missed |\n" + "|---" * 10 + "|"
    )
    for battery in args.battery:
        for first, tariff in enumerate(args.tariff):
            seeds = range(args.seed + first, args.seed + args.days, len(args.tariff))
            days = [day(seed, tariff) for seed in seeds]
            for row in _rows(days, args.rule, battery=battery == "yes"):
                print(f"| {battery} | {tariff} | {len(days)} | {row} |", flush=True)
    missed = 0
    for count in range(args.short_days):
        short = day(args.seed + args.days + count, args.tariff[count % len(args.tariff)])
        living = Living(short, "Spotplan", battery=count % 2 == 1, hours=SHORT_HOURS)
        living.live()
        missed += living.short_kwh > MISSED_KWH
    print(f"\nSpotplan missed {missed} of {args.short_days} departures at 15:00.")
    print(f"CPU: {time.process_time() - began:.0f} s")


def _rows(days: list[Day], rules: list[str], *, battery: bool) -> list[str]:
    if not days:
        return []
    night = sum(night_cost(each, battery=battery) for each in days)
    ideal = night - sum(ideal_cost(each, battery=battery) for each in days)
    rows = []
    for rule in rules:
        sums: defaultdict[str, float] = defaultdict(float)
        for each in days:
            living = Living(each, rule, battery=battery, hours=HOURS)
            living.live()
            # What is short must be bought after all.
            sums["cost"] += cost(each, living.grid_w, living.battery_w)
            sums["cost"] += living.short_kwh * each.buy.max()
            sums["missed"] += living.short_kwh > MISSED_KWH
            for count in ("starts", "switches", "writes"):
                sums[count] += getattr(living.charger, count) / len(days)
        rows.append(
            f"{ideal / len(days):.2f} | {rule} | {100 * (night - sums['cost']) / ideal:.1f} % "
            f"| {sums['starts']:.1f} | {sums['switches']:.1f} | {sums['writes']:.0f} "
            f"| {sums['missed']:.0f}"
        )
    return rows


def cost(given: Day, grid_w: Floats, battery_w: Floats) -> float:
    """The home's bill and the battery's wear, less the worth of what that has gained."""
    hours, each = 24 / len(grid_w), len(grid_w) // len(given.buy)
    bill = energy_cost(grid_w, given.buy.repeat(each), given.sell.repeat(each), hours).sum()
    battery = battery_of(given)
    in_kwh, out_kwh = (side.clip(0).sum() * hours / 1000 for side in (battery_w, -battery_w))
    gained_kwh = in_kwh * battery.charge_efficiency - out_kwh / battery.discharge_efficiency
    kept = gained_kwh * (battery.final_value_per_kwh or 0)
    return float(bill + out_kwh * battery.wear_per_kwh - kept)


def night_cost(given: Day, *, battery: bool) -> float:
    """In the night's cheapest slots. The battery covers the house, and is held meanwhile."""
    night = np.arange(NIGHT_FROM, HOURS * 60)
    night = night[np.argsort(given.buy[night // 15], kind="stable")]
    car_w = np.zeros(MINUTES)
    car_w[night] = (given.need_kwh * 60_000 - MOST_W * np.arange(len(night))).clip(0, MOST_W)
    house = SimulatedHouse([battery_of(given)] * battery)
    flows_w = []
    for load_w, pv_w, charge_w in zip(given.load_w, given.pv_w, car_w, strict=True):
        house.orders = [Setpoint(Mode.HOLD if charge_w else Mode.AUTO, 0)] * battery
        powers = house.advance(load_w + charge_w, pv_w, 1 / 60)
        flows_w.append((powers.grid_w, sum(powers.battery_w)))
    grid_w, battery_w = np.array(flows_w).T
    return cost(given, grid_w, battery_w)


def ideal_cost(given: Day, *, battery: bool) -> float:
    """The optimum on the day's true 5-minute means, for a car that takes any power at once."""
    end = given.start + timedelta(hours=HOURS)
    car = Task(
        name="Car", energy_kwh=given.need_kwh, max_w=MOST_W, latest_end=end, interruptible=True
    )
    scenario = Scenario(
        start=given.start,
        slot_minutes=5,
        import_price=tuple(given.buy.repeat(3)),
        export_price=tuple(given.sell.repeat(3)),
        base_load_w=tuple(means(given.load_w, 5)),
        pv_w=tuple(means(given.pv_w, 5)),
        batteries=(battery_of(given),) * battery,
        tasks=(car,),
    )
    plan = solve(scenario, cp_sat=None, time_limit=NO_HURRY_SECONDS)
    battery_w = np.array(plan.batteries[0].power_w) if battery else np.zeros(1)
    return cost(given, np.array(plan.grid_w), battery_w)
