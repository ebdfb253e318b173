"""The homes that are traced. Changing one means recording it again."""

from dataclasses import dataclass
from datetime import UTC, datetime, time
from zoneinfo import ZoneInfo

from spotplan.forecast.profile import Curve, flat
from spotplan.home.appliances import Appliance, Car, Kind, Window
from spotplan.home.batteries import Driver, HomeBattery
from spotplan.home.capacity import CapacityTariff
from spotplan.home.curtailment import Curtailment
from spotplan.home.state import Home
from spotplan.scenario import Mode, PeakStep

ZONE = ZoneInfo("Europe/Amsterdam")
DAY = (Window(time(0), time(0)),)
NIGHT = (Window(time(20), time(7)),)
TWICE = (Window(time(8), time(13)), Window(time(15), time(23), frozenset({0, 1, 2, 5, 6})))
SEEN = {"reports": True, "metered": True}


@dataclass(frozen=True)
class Story:
    home: Home
    start: datetime
    hours: int
    sun_w: float = 0
    slots: int = 72
    # The mean time between the monkey's doings.
    calm_minutes: float = 14


def appliance(name, kind, power_w, minutes, **keys):
    keys.setdefault("curve", flat(power_w, minutes))
    return Appliance(id=f"id-{name.lower()}", name=name, kind=Kind(kind), **keys)


def load(name, kind, power_w, minutes, **keys):
    return appliance(name, kind, power_w, minutes, interruptible=True, **keys)


def car(name, settings, **keys):
    leaves = {"departures": (time(7),) * 5 + (time(10), None), "margin_minutes": 30}
    details = Car(energy_kwh=12, **leaves, **settings)
    return load(name, "car", details.max_w, 15, car=details, idle_w=details.min_w / 4, **keys)


def battery(name, driver, **keys):
    sizes = {"capacity_kwh": 10, "charge_w": 3000, "discharge_w": 3000, "min_kwh": 1}
    losses = {"charge_efficiency": 0.95, "discharge_efficiency": 0.95}
    return HomeBattery(id=f"id-{name.lower()}", name=name, driver=driver, **sizes | losses | keys)


def home(*devices, **keys):
    appliances = tuple(each for each in devices if isinstance(each, Appliance))
    return Home(
        zone=ZONE,
        appliances=appliances,
        batteries=tuple(each for each in devices if isinstance(each, HomeBattery)),
        unmetered=frozenset(each.id for each in appliances if not each.metered),
        **keys,
    )


def at(text):
    return datetime.fromisoformat(text).replace(tzinfo=ZONE).astimezone(UTC)


WASHER = appliance("Washer", "plug", 600, 90, longest_wait_hours=12, least_saving=0.05, **SEEN)
DISHES = appliance("Dishes", "connected", 900, 75, longest_wait_hours=24, reports=True)
OVEN = appliance("Oven", "connected", 1500, 45, group="kitchen", **SEEN)
DRYER = appliance("Dryer", "programme", 2000, 60, after="id-washer", max_gap_minutes=120, **SEEN)
KILN = appliance(
    "Kiln",
    "programme",
    0,
    15,
    curve=Curve(profile_w=(2200, 300, 1200), minutes=45, peak_w=2500),
    curve_is_fixed=True,
    windows=TWICE,
    group="kitchen",
    reports=True,
)
GLAZE = appliance("Glaze", "actions", 700, 30, windows=TWICE, after="id-kiln")
ROBOT = load("Robot", "actions", 400, 70, windows=DAY, renew_minutes=20, max_starts=2, metered=True)
IRON = appliance("Iron", "advice", 1200, 40, switched=False, windows=TWICE)
BREAD = appliance("Bread", "advice", 600, 60, switched=False, metered=True)
PAUSES = {"max_off_minutes": 480, "pause_spans_runs": True}
BOILER = load("Boiler", "boiler", 2000, 180, windows=DAY, floor_c=40, **PAUSES, **SEEN)
TANK = load("Tank", "boiler", 1500, 120, windows=NIGHT, thermostat=True, reports=True)
PUMP = load("Pump", "hours", 800, 100, windows=TWICE, min_on_minutes=30, min_off_minutes=30)
POOL = load("Pool", "hours", 1000, 240, windows=DAY, only_surplus=True, **SEEN)
MINER = load("Miner", "hours", 500, 300, windows=DAY, value_per_kwh=0.15, priority=-1, reports=True)
COMFORT = {"max_off_minutes": 120, "min_on_minutes": 120, "floor_c": 18}
HEATING = load("Heating", "heating", 1200, 15, thermostat=True, reports=True, **COMFORT)
FLOOR = load("Floor", "heating", 900, 15, **COMFORT, **SEEN)
SMART = {"watts_per_amp": 690, "capacity_kwh": 60, "minimum_percent": 20, "senses_plug": True}
CAR = car("Car", {"min_w": 4140, "max_w": 11040, **SMART}, min_on_minutes=30, priority=1, **SEEN)
VAN = car("Van", {"min_w": 3680, "max_w": 3680}, reports=True)
SCOOTER = car("Scooter", {"min_w": 1380, "max_w": 3680, "watts_per_amp": 230}, **SEEN)

CELLAR = battery("Cellar", Driver(renew_seconds=840), wear_per_kwh=0.02)
PLAIN = Driver(
    modes=(Mode.AUTO, Mode.CHARGE, Mode.HOLD),
    writes_per_day=40,
    hold_stores_solar=False,
    sets_power=False,
)
GARAGE = battery("Garage", PLAIN, capacity_kwh=5, charge_w=2000, grid_export=False)
FORCING = Driver(modes=(Mode.AUTO, Mode.CHARGE, Mode.DISCHARGE), rests_at_zero=False)
SHED = battery("Shed", FORCING, max_kwh=9, max_cycles_per_day=1.5, max_switches_per_day=6)
ATTIC = battery("Attic", None, final_kwh=4)

METERS = {"has_grid_power": True, "has_house_meter": True}
STEPS = (
    PeakStep(up_to_w=5000, price=10),
    PeakStep(up_to_w=8000, price=18),
    PeakStep(up_to_w=None, price=30),
)
STEPPED = CapacityTariff(steps=STEPS, top_days=3, from_time=time(6), to_time=time(22))

STORIES = {
    "machines": Story(
        home(WASHER, DRYER, DISHES, OVEN, BREAD), at("2026-01-12T07:05"), 40, slots=146
    ),
    "schedules": Story(
        home(KILN, GLAZE, ROBOT, IRON, PUMP, TANK, HEATING), at("2026-03-28T09:20"), 30
    ),
    "fuse": Story(
        home(CAR, BOILER, FLOOR, WASHER, CELLAR, import_limit_w=9000, **METERS),
        at("2026-01-13T16:40"),
        24,
    ),
    "sun": Story(
        home(
            POOL,
            MINER,
            CELLAR,
            GARAGE,
            export_limit_w=5000,
            inverter_limit_w=8000,
            curtailment=Curtailment(),
            **METERS,
        ),
        at("2026-06-13T06:10"),
        30,
        sun_w=8000,
        slots=56,
    ),
    "capacity": Story(
        home(
            VAN,
            BOILER,
            DISHES,
            SHED,
            import_limit_w=11000,
            capacity=CapacityTariff(price_per_kw=4.5, period_minutes=15, floor_w=2500),
            **METERS,
        ),
        at("2026-01-31T11:00"),
        24,
        slots=56,
    ),
    "steps": Story(
        home(
            CAR,
            SCOOTER,
            ATTIC,
            capacity=STEPPED,
            curtailment=Curtailment(limits="solar", adjustable=False),
            has_grid_power=True,
        ),
        at("2026-10-24T09:30"),
        30,
        sun_w=6000,
        calm_minutes=25,
    ),
    "kitchen": Story(home(WASHER, DISHES, OVEN), at("2026-02-03T18:00"), 48, calm_minutes=6),
    "no-meter": Story(home(BOILER, FLOOR, CAR, GARAGE), at("2026-02-06T15:00"), 30, slots=56),
}
