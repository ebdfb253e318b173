"""Generated homes that combine the planner's rules, as scenario JSON that release 0.1 reads too."""

from __future__ import annotations

from random import Random

import numpy as np

from .homes import Json, plain_home

_LIMITED_MODES = (
    ["auto", "charge"],
    ["auto", "hold"],
    ["auto", "charge", "hold"],
    ["auto", "charge", "discharge"],
)


def hard_home(seed: int) -> Json:
    """A plain home, in which each rule that makes planning hard is drawn by itself."""
    home, random = plain_home(seed), Random(f"hard {seed}")
    buy = np.array(home["import_price"])
    if random.random() < 0.12:
        home["export_price"] = (buy + 0.015).round(5).tolist()
    home["grid"] = _grid(random, home["grid"]["import_limit_w"])
    worth = round(max(0.85 * float(np.median(buy)), 0), 3)
    count = 2 if random.random() < 0.35 else 1
    home["batteries"] = [_battery(random, f"battery {n + 1}", worth) for n in range(count)]
    home["tasks"] = _tasks(random, home["tasks"])
    return home


def _some(random: Random, **options: tuple[float, list[object]]) -> Json:
    """Each key with its chance, and then with one of its values."""
    return {
        key: random.choice(values)
        for key, (chance, values) in options.items()
        if random.random() < chance
    }


def _grid(random: Random, import_limit_w: float) -> Json:
    days = {"top_days": 3, "earlier_days_w": [random.randint(2800, 6500) for _ in range(3)]}
    steps = [{"up_to_w": kw * 1000, "price": 8 + 2.5 * kw} for kw in (2, 5, 10, 15, 20)]
    tariffs: list[object] = [
        {"price_per_kw": 4.2, "period_minutes": 15, "so_far_w": random.randint(2500, 5500)},
        {"price_per_kw": 6.5, **days},
        {"steps": steps, **days},
    ]
    grid = _some(
        random,
        export_limit_w=(0.4, [0, 2500, 5000]),
        curtail_pv=(0.5, [True]),
        inverter_limit_w=(0.35, [4000, 6000, 10000]),
        peak=(0.4, tariffs),
    )
    curtail = {"curtail_pv": True} if "export_limit_w" in grid else {}
    return {"import_limit_w": import_limit_w, **grid, **curtail}


def _battery(random: Random, name: str, worth: float) -> Json:
    capacity_kwh, power_w = random.choice([(5, 2400), (7.5, 3600), (10, 5000), (14, 5000)])
    efficiency = random.choice([0.92, 0.96])
    return {
        "name": name,
        "capacity_kwh": capacity_kwh,
        "initial_kwh": round(capacity_kwh * random.uniform(0.1, 0.95), 2),
        "min_kwh": capacity_kwh / 10,
        "charge_w": power_w,
        "discharge_w": power_w,
        "charge_efficiency": efficiency,
        "discharge_efficiency": efficiency,
        "wear_per_kwh": random.choice([0, 0.015, 0.04]),
        "final_value_per_kwh": worth,
        **_some(
            random,
            grid_export=(0.5, [False]),
            grid_charge=(0.15, [False]),
            max_cycles_per_day=(0.3, [1, 2]),
            max_switches_per_day=(0.3, [2, 4, 6]),
            modes=(0.3, [*_LIMITED_MODES]),
            final_kwh=(0.15, [capacity_kwh * 0.4]),
        ),
    }


def _tasks(random: Random, plain: list[Json]) -> list[Json]:
    washer, dishwasher, dryer, boiler, car, pump = plain
    # They share the long window of an evening and a night, in which they compete.
    for task in (boiler, car):
        task |= {"earliest": min(car["earliest"], boiler["earliest"])}
    washer |= {"peak_w": 2400, "group": "kitchen"}
    dishwasher["group"] = "kitchen"
    dryer |= {"after": washer["name"], "max_gap_minutes": 180}
    dryer |= {"earliest": washer["earliest"], "latest_end": washer["latest_end"]}
    boiler |= {"min_on_minutes": random.choice([30, 60]), "min_off_minutes": 30}
    boiler |= _some(random, max_off_minutes=(0.5, [600]))
    phases = random.choice([1, 3])
    del car["profile_w"]
    car |= {"min_w": 1380 * phases, "max_w": 3680 * phases, "min_on_minutes": 30}
    car["energy_kwh"] = round(random.uniform(6, 12 if phases == 1 else 32), 1)
    pump |= {"max_starts": 3} | _some(random, value_per_kwh=(0.5, [0.15, 0.3]))
    sets = [washer], [washer, dryer], [dishwasher], [boiler], [car], [pump]
    chances = 0.3, 0.5, 0.7, 0.7, 0.75, 0.35
    drawn = (each for each, chance in zip(sets, chances, strict=True) if random.random() < chance)
    return list({task["name"]: task for each in drawn for task in each}.values())
