"""Generated homes, as scenario JSON. The same seed gives the same home."""

from __future__ import annotations

from datetime import datetime, timedelta
from random import Random
from typing import Any

import numpy as np
from numpy.typing import NDArray

Json = dict[str, Any]
Array = NDArray[np.float64]

START = datetime.fromisoformat("2026-03-02T12:00:00+01:00")
APPLIANCES = {
    "washer": ([2100, 1700, 250, 200, 300, 550], False),
    "dishwasher": ([1800, 2000, 100, 100, 1900, 900, 40], False),
    "dryer": ([850] * 7, False),
    "boiler": ([2200] * 9, True),
    "car": ([3700] * 14, True),
    "pump": ([600] * 18, True),
}

_PLAIN_KEYS = {
    "home": "version start slot_minutes time_zone import_price export_price base_load_w pv_w grid "
    "batteries tasks",
    "grid": "import_limit_w export_limit_w curtail_pv",
    "batteries": "name capacity_kwh initial_kwh min_kwh final_kwh charge_w discharge_w "
    "charge_efficiency discharge_efficiency wear_per_kwh",
    "tasks": "name profile_w earliest latest_end interruptible",
}


def is_plain(home: Json) -> bool:
    """Whether the scenario has only what `plain_home` has, so that the baselines can express it."""
    grid, tasks = home.get("grid") or {}, home.get("tasks") or []
    parts = {
        "home": [home],
        "grid": [grid],
        "batteries": home.get("batteries") or [],
        "tasks": tasks,
    }
    return (
        all(set(each) <= set(_PLAIN_KEYS[kind].split()) for kind in parts for each in parts[kind])
        and None not in (grid.get("import_limit_w"), grid.get("export_limit_w"))
        and all(len(set(task["profile_w"])) == 1 for task in tasks if task.get("interruptible"))
    )


def plain_home(seed: int, *, slots: int = 144, tasks: int = 6) -> Json:
    """Solar, one battery and appliances with windows: what every planner can express."""
    random = Random(seed)
    noise = np.random.default_rng(seed)
    hour = (START.hour + np.arange(slots) / 4) % 24
    sun = np.maximum(np.cos((hour - 12.5) / random.uniform(9, 15) * np.pi), 0)
    sun *= np.abs(hour - 12.5) < 8
    spot = _spot(random, noise, hour, sun)
    fee, vat = random.choice([0.02, 0.06, 0.12]), random.choice([1.19, 1.25])
    fixed_feed_in = random.random() < 0.15
    evening = np.exp(-(((hour - 19) / 2.5) ** 2))
    load_w = (200 + 600 * evening) * noise.lognormal(0, 0.45, slots) * random.uniform(0.7, 1.8)
    pv_w = sun * random.choice([0, 1500, 4000, 8000]) * (1 - 0.3 * np.abs(_drift(noise, slots)))
    return {
        "start": START.isoformat(),
        "slot_minutes": 15,
        "import_price": ((spot + fee) * vat).round(5).tolist(),
        "export_price": [0.08] * slots if fixed_feed_in else spot.round(5).tolist(),
        "base_load_w": load_w.clip(60, 4500).round().tolist(),
        "pv_w": pv_w.clip(0).round().tolist(),
        "grid": {
            "import_limit_w": random.choice([7400, 11000, 17000]) * max(tasks * 24 // slots, 1),
            "export_limit_w": 7000,
            "curtail_pv": True,
        },
        "batteries": [_battery(random)] if random.random() < 0.85 else [],
        "tasks": [_task(random, number, slots) for number in range(tasks)],
    }


def lived_in_home(seed: int) -> Json:
    """A plain home with the further rules that homes in Home Assistant bring."""
    home, random = plain_home(seed), Random(-seed - 1)
    home["grid"]["curtail_pv"] = random.random() < 0.3
    if random.random() < 0.3:
        home["grid"]["peak"] = random.choice(
            [
                {"price_per_kw": 4.2, "so_far_w": 4000, "period_minutes": 15},
                {
                    "top_days": 3,
                    "earlier_days_w": [4600, 4100, 3900],
                    "steps": [{"up_to_w": w, "price": w / 250} for w in (2000, 5000, 10000, 15000)],
                },
            ]
        )
    for battery in home["batteries"]:
        del battery["final_kwh"]
        battery["final_value_per_kwh"] = 0.9 * float(np.percentile(home["import_price"], 20))
        battery["grid_export"] = random.random() < 0.3
        battery["grid_charge"] = random.random() < 0.85
        if random.random() < 0.15:
            battery["initial_kwh"] = battery["min_kwh"] * 0.9
        if random.random() < 0.1:
            battery["max_switches_per_day"] = 4
    washer, dishwasher, dryer, boiler, car, pump = home["tasks"]
    washer["peak_w"] = 2300
    dishwasher["previous_start"] = dishwasher["earliest"]
    dryer |= {"after": washer["name"], "max_gap_minutes": 240, "earliest": washer["earliest"]}
    dryer["latest_end"] = _time(144 + 20)
    boiler |= {"min_on_minutes": 30, "max_off_minutes": 480}
    del car["profile_w"]
    car |= {"energy_kwh": random.uniform(5, 14), "min_w": 1380, "max_w": 7360}
    pump["max_starts"] = 3
    return home


def _drift(noise: np.random.Generator, slots: int) -> Array:
    """Slow noise of about one unit."""
    return np.convolve(noise.normal(0, 1, slots + 23), np.ones(24) / np.sqrt(24), "valid")


def _spot(random: Random, noise: np.random.Generator, hour: Array, sun: Array) -> Array:
    peaks = np.exp(-(((hour - 8) / 1.5) ** 2)) * 0.6 + np.exp(-(((hour - 19) / 2) ** 2))
    spot = random.uniform(0.04, 0.13) + peaks * random.uniform(0.02, 0.2)
    spot -= sun * random.uniform(0, 0.13)
    spot += 0.015 * _drift(noise, len(hour)) + noise.normal(0, 0.005, len(hour))
    billed_by_the_hour = random.random() < 0.25
    return np.asarray(spot[np.arange(len(hour)) // 4 * 4] if billed_by_the_hour else spot)


def _battery(random: Random) -> Json:
    capacity_kwh, efficiency = random.choice([5, 10, 15]), random.choice([0.93, 0.95, 0.97])
    return {
        "name": "battery",
        "capacity_kwh": capacity_kwh,
        "initial_kwh": round(capacity_kwh * random.uniform(0.1, 0.9), 2),
        "min_kwh": capacity_kwh / 10,
        "final_kwh": capacity_kwh * 0.3,
        "charge_w": random.choice([2500, 3500, 5000]),
        "discharge_w": random.choice([3000, 5000]),
        "charge_efficiency": efficiency,
        "discharge_efficiency": efficiency,
        "wear_per_kwh": random.choice([0, 0.02, 0.04]),
    }


def _task(random: Random, number: int, slots: int) -> Json:
    kind = list(APPLIANCES)[number % len(APPLIANCES)]
    profile_w, interruptible = APPLIANCES[kind]
    length = len(profile_w) + random.randint(12, 60)
    first = random.randint(0, slots - length)
    return {
        "name": f"{kind} {number // len(APPLIANCES) + 1}",
        "profile_w": profile_w,
        "earliest": _time(first),
        "latest_end": _time(first + length),
        "interruptible": interruptible,
    }


def _time(slot: int) -> str:
    return (START + timedelta(minutes=15 * slot)).isoformat()
