"""What six zones add to the CPU time of a plan: four rooms and two tanks, in generated homes."""

from __future__ import annotations

import argparse
import time
from random import Random
from statistics import mean, median

import numpy as np

from custom_components.spotplan.core.engines import CpSat
from custom_components.spotplan.core.formats import parse_scenario
from custom_components.spotplan.core.planner import solve

from .homes import START, Json, lived_in_home

TARGET_SECONDS = 0.5


def main(argv: list[str]) -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench zones", description=__doc__)
    parser.add_argument("--homes", type=int, default=24, help="how many homes to generate")
    report(parser.parse_args(argv).homes)


def report(homes: int = 24) -> None:
    print(f"CPU seconds a plan in {homes} homes; six zones may add {TARGET_SECONDS}")
    print(f"{'':8}{'without':>9}{'with':>7}{'added: mean':>13}{'median':>8}{'most':>7}{'over':>6}")
    with CpSat() as cp_sat:
        for name, engine in (("CP-SAT", cp_sat), ("HiGHS", None)):
            _seconds(lived_in_home(0), engine)
            bare = [_seconds(lived_in_home(seed), engine) for seed in range(homes)]
            heated = [_seconds(heated_home(seed), engine) for seed in range(homes)]
            added = np.subtract(heated, bare).tolist()
            print(
                f"{name:8}{mean(bare):9.2f}{mean(heated):7.2f}{mean(added):13.2f}"
                f"{median(added):8.2f}{max(added):7.2f}"
                f"{sum(each > TARGET_SECONDS for each in added):6}"
            )


def _seconds(home: Json, cp_sat: CpSat | None) -> float:
    def clock() -> float:
        return time.process_time() + (cp_sat.cpu_seconds if cp_sat else 0)

    scenario, began = parse_scenario(home), clock()
    # The limit is on the clock, so on a busy machine the usual one would cut the work short.
    solve(scenario, cp_sat=cp_sat, time_limit=600)
    return clock() - began


def heated_home(seed: int) -> Json:
    """A lived-in home with six zones. Some start outside their bands."""
    home, random = lived_in_home(seed), Random(seed)
    hour = (START.hour + np.arange(len(home["import_price"])) / 4) % 24
    outside_c = random.uniform(-8, 8) + 3 * np.cos((hour - 15) / 12 * np.pi)
    price = mean(home["import_price"])
    zones = []
    for number, lag_minutes in enumerate((180, 180, 18, 18)):
        loss, initial_c = random.uniform(25, 55), random.uniform(19.9, 21.9)
        cop = 3.3 * np.exp(0.03 * (outside_c - 2)) if number < 3 else np.ones(len(hour))
        need_w = loss * (21 - outside_c)
        room = {
            "name": f"room {number + 1}",
            "initial_c": initial_c,
            "capacity_kwh_per_k": loss / 100,
            "loss_w_per_k": loss,
            "outside_c": outside_c.tolist(),
            "gain_w": (100 + 0.05 * np.array(home["pv_w"])).tolist(),
            "mass": {
                "capacity_kwh_per_k": loss * 0.048,
                "coupling_w_per_k": loss * 6,
                "initial_c": 21,
            },
            "cop": cop.tolist(),
            "max_w": loss * 50 / float(cop.mean()),
            "min_c": 20,
            "max_c": 22,
            "mean_c": 21,
            "lag_minutes": lag_minutes,
            "initial_heat_w": float(need_w[0]),
            "final_value_per_kwh": price / float(cop.mean()),
            "step_minutes": 60,
        }
        zones.append(room | ({"efficient_w": (need_w / cop).tolist()} if number < 3 else {}))
    draw_w = 1500 * np.exp(-((hour - 7) ** 2)) + 1100 * np.exp(-(((hour - 20) / 2) ** 2))
    for number, (litres, cop_of_tank) in enumerate(((200, 1.0), (300, 2.5))):
        zones.append(
            {
                "name": f"tank {number + 1}",
                "initial_c": random.uniform(42, 60),
                "capacity_kwh_per_k": litres * 0.00116,
                "loss_w_per_k": 1.5,
                "outside_c": 18,
                "gain_w": (-draw_w * random.uniform(0.6, 1.1)).tolist(),
                "cop": cop_of_tank,
                "max_w": 3000 / cop_of_tank,
                "min_c": 43,
                "max_c": 60,
                "target_c": 60,
                "final_value_per_kwh": 0.8 * price / cop_of_tank,
            }
        )
    return home | {"zones": zones}
