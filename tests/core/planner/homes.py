"""Small scenarios for the planner's tests."""

from datetime import datetime, timedelta
from random import Random

from custom_components.spotplan.core.formats import parse_scenario

START = datetime.fromisoformat("2026-01-12T00:00:00+01:00")


def at(hours):
    return (START + timedelta(hours=hours)).isoformat()


def home(prices, **keys):
    """Hourly slots, so that 1000 W in a slot cost just that slot's price."""
    return parse_scenario({"start": at(0), "slot_minutes": 60, "import_price": prices, **keys})


def battery(**keys):
    sizes = {"capacity_kwh": 2, "initial_kwh": 0, "charge_w": 1000, "discharge_w": 1000}
    return {"name": "Battery", **sizes, **keys}


def task(name="Washer", hours=1, **keys):
    shaped = "profile_w" in keys or "energy_kwh" in keys
    return {"name": name, **({} if shaped else {"power_w": 1000, "minutes": hours * 60}), **keys}


def zone(**keys):
    """With hourly slots, 1000 W in a slot warm it by 1 K."""
    sizes = {"initial_c": 20, "capacity_kwh_per_k": 1, "max_w": 3000, "min_c": 20, "max_c": 22}
    return {"name": "Room", **sizes, **keys}


def on(task_plan):
    return [slot for slot, power_w in enumerate(task_plan.power_w) if power_w]


def _some(random, chance, **options):
    return {
        key: random.choice(values) for key, values in options.items() if random.random() < chance
    }


def random_home(seed):
    """Scenario JSON that mixes every rule, and often asks for more than can be had."""
    random = Random(seed)
    slots, minutes = random.randint(1, 20), random.choice([5, 15, 30, 60, 60])
    start = datetime.fromisoformat("2026-01-31T23:00:00+01:00")
    start -= timedelta(minutes=minutes * random.randint(0, slots))

    def time(first, last):
        return (start + timedelta(minutes=minutes * random.randint(first, last))).isoformat()

    def series(least, most, digits=0):
        return [round(random.uniform(least, most), digits) for _ in range(slots)]

    prices = series(random.choice([0.05, 0.05, -0.2]), 0.5, 2)
    exports = [prices, [0.08] * slots, [price - 0.1 for price in prices], [0] * slots]
    grid = _some(
        random,
        0.4,
        import_limit_w=[1500, 3000, 5000],
        export_limit_w=[0, 1500, 4000],
        curtail_pv=[True],
        inverter_limit_w=[2000, 4000],
    )
    if random.random() < 0.3:
        grid["peak"] = {"price_per_kw": random.choice([0, 0.3, 4])} | _some(
            random,
            0.4,
            so_far_w=[1000, 2500],
            period_minutes=[15, 30],
            period_so_far_kwh=[0.4],
            top_days=[2, 3],
            earlier_days_w=[[3000], [900, 2000, 1500]],
            today_so_far_w=[1800],
            free_w=[2000],
            steps=[[{"up_to_w": 2000, "price": 1}, {"up_to_w": 4000, "price": 1.5}, {"price": 4}]],
            weight=[[random.choice([0, 0.5, 1]) for _ in range(slots)]],
        )
        if "free_w" in grid["peak"] and seed % 2:
            grid["peak"]["later_days_w"] = [2000, 2000]
    return {
        "start": start.isoformat(),
        "slot_minutes": minutes,
        "import_price": prices,
        "export_price": random.choice(exports),
        "base_load_w": series(0, random.choice([0, 800, 2500])),
        "pv_w": [max(w, 0) for w in series(-2000, random.choice([0, 2000, 6000]))],
        "grid": grid,
        "batteries": [
            _random_battery(random, number, time) for number in range(random.choice([0, 1, 1, 2]))
        ],
        "tasks": [
            _random_task(random, number, slots, minutes, time)
            for number in range(random.randint(0, 4))
        ],
    }


def random_heated_home(seed):
    """The same with zones, whose bands are often out of reach."""
    data, random = random_home(seed), Random(-seed - 1)
    slots = len(data["import_price"])

    def value(least, most):
        series = [round(random.uniform(least, most), 1) for _ in range(slots)]
        return random.choice([series, series[0]])

    def one(number):
        keys = _some(
            random,
            0.4,
            cop=[value(1, 4)],
            gain_w=[value(-1500, 1000)],
            mass=[{"capacity_kwh_per_k": 5, "coupling_w_per_k": 600, "initial_c": 21.5}],
            mean_c=[20.5, 21, 23],
            final_c=[21, 22],
            lag_minutes=[10, 180],
            efficient_w=[value(0, 1500)],
            final_value_per_kwh=[0.1, 0.4],
            step_minutes=[30, 60, 120],
            target_c=[21],
        )
        return zone(
            name=f"Zone {number}",
            initial_c=random.uniform(19, 23),
            capacity_kwh_per_k=random.choice([0.2, 1, 4]),
            max_w=value(0, 3000),
            min_c=value(19, 21),
            max_c=value(21, 23),
            loss_w_per_k=random.choice([0, 30, 150]),
            outside_c=value(0, 32),
            cooling=random.random() < 0.25,
            **keys,
        )

    return data | {"zones": [one(number) for number in range(random.randint(1, 3))]}


def with_targets_and_blocks(given, seed):
    """The same random home, with targets for its batteries and blocked times for its tasks."""
    random, start = Random(seed), datetime.fromisoformat(given["start"])

    def times(count):
        slots = (random.randint(-2, 2 * len(given["import_price"]) + 12) / 2 for _ in range(count))
        step = timedelta(minutes=given["slot_minutes"])
        return [(start + slot * step).isoformat() for slot in sorted(slots)]

    for each in given["batteries"]:
        each["targets"] = [
            {"at": at, "kwh": random.choice([1, 3, 4])} for at in times(random.randint(0, 2))
        ]
    for each in given["tasks"]:
        edges = times(2 * random.randint(0, 3))
        each["blocked"] = [
            {"start": a, "end": b} for a, b in zip(edges[::2], edges[1::2], strict=True)
        ]
    return given


def _random_battery(random, number, time):
    modes = ["auto", "charge", "discharge", "hold", "no_charge"]
    return battery(
        name=f"Battery {number}",
        capacity_kwh=4,
        initial_kwh=round(random.uniform(0, 4), 2),
        charge_w=random.choice([0, 1000, 2500, 2500]),
        discharge_w=random.choice([1000, 3000]),
        **_some(random, 0.6, charge_efficiency=[0.9, 0.95], discharge_efficiency=[0.92]),
        **_some(
            random,
            0.25,
            min_kwh=[0.5, 1.5],
            max_kwh=[3, 1.5],
            final_kwh=[1, 3.5],
            final_value_per_kwh=[0.2, -0.05],
            wear_per_kwh=[0.03],
            grid_charge=[False],
            grid_export=[False],
            max_cycles_per_day=[0, 0.3, 1],
            max_switches_per_day=[0, 1, 3],
            discharged_today_kwh=[1],
            switches_today=[1],
            last_direction=["charge", "discharge"],
        ),
        **_some(
            random,
            0.15,
            modes=[random.sample(modes, random.randint(1, 4))],
            override=[{"mode": random.choice(modes), "power_w": 1500, "until": time(-1, 5)}],
        ),
    )


def _random_task(random, number, slots, minutes, time):
    length = random.randint(1, 5)
    shape = random.choice(
        [
            {"profile_w": [random.choice([0, 300, 1200, 2200, 2200]) for _ in range(length)]},
            {"power_w": random.choice([700, 2000]), "minutes": length * minutes},
            {
                "energy_kwh": round(random.uniform(0.1, length * minutes / 20), 2),
                "min_w": random.choice([0, 1400, 3000]),
                "max_w": 3000,
            },
        ]
    )
    spans = [minutes, 2 * minutes, 3.5 * minutes]
    rules = _some(
        random,
        0.2,
        min_on_minutes=spans,
        min_off_minutes=spans,
        max_off_minutes=[0, *spans],
        max_starts=[1, 2],
        on=[True],
        minutes_in_state=[0, *spans],
        starts_done=[1],
        peak_w=[2500, 3500],
        group=["kitchen"],
        priority=[-1, 1, 2],
        value_per_kwh=[0.2],
        previous_start=[time(-1, slots)],
        **{"done_kwh": [0.3]} if "energy_kwh" in shape else {"done_slots": [1, 2]},
    ) | _some(random, 0.07, only_surplus=[True])
    if number and random.random() < 0.3:
        rules["after"] = f"Task {random.randrange(number)}"
        rules |= _some(random, 0.5, max_gap_minutes=[0, *spans])
    window = _some(
        random, 0.6, earliest=[time(-2, slots // 2)], latest_end=[time(slots // 2, slots + 6)]
    )
    return (
        {"name": f"Task {number}", "interruptible": random.random() < 0.6} | shape | rules | window
    )
