from datetime import timedelta

import pytest

from custom_components.spotplan.core.devices.api import MeterReading
from tests.household.kit import NOON, at_home, feed_of, problems, put
from tests.problems import told

PHASES = ["sensor.l1", "sensor.l2", "sensor.l3"]
GRID = {"grid_power": ["sensor.grid"]}


@pytest.fixture(autouse=True)
async def _home(hass, freezer):
    await at_home(hass, freezer)


async def test_without_meters_nothing_is_known(hass):
    feed = feed_of(hass, None)
    assert feed.read() == MeterReading()
    assert not any((feed.entity_ids, feed.has_grid_power, feed.has_house_meter, told(feed)))


async def test_load_is_the_balance_of_grid_solar_and_battery(hass):
    put(hass, "grid", 1.2, "kW")
    put(hass, "east", 2000)
    put(hass, "west", -4)
    put(hass, "battery", 500)
    feed = feed_of(
        hass,
        {**GRID, "grid_inverted": True, "solar_power": ["sensor.east", "sensor.west"]},
        batteries=[{"power_sensor": "sensor.battery", "power_sign": "charge_positive"}],
    )
    assert feed.read() == MeterReading(grid_w=-1200, pv_w=2000, load_w=300)
    assert feed.has_grid_power
    assert feed.has_house_meter


async def test_battery_without_a_meter_leaves_the_load_unknown(hass):
    put(hass, "grid", 5000)
    feed = feed_of(hass, GRID, batteries=[{}])
    assert feed.read() == MeterReading(grid_w=5000)
    assert problems(feed) == [("battery_not_metered",)]


async def test_import_and_export_as_two_sensors_and_two_tariffs(hass):
    put(hass, "grid", 0)
    put(hass, "out", 700)
    put(hass, "day", 10, "kWh")
    put(hass, "night", 5000, "Wh")
    counters = {"grid_import": ["sensor.day", "sensor.night"], "grid_export": ["tibber:production"]}
    reading = feed_of(hass, {**GRID, "grid_export_power": "sensor.out", **counters}).read()
    assert (reading.grid_w, reading.import_kwh, reading.export_kwh) == (-700, 15, None)


async def test_phases_in_watts_add_up_to_the_grid(hass):
    for name, power_w in (("l1", 3000), ("l2", -500), ("l3", 100)):
        put(hass, name, power_w)
    reading = feed_of(hass, {"phases": PHASES}).read()
    assert (reading.phase_w, reading.grid_w) == ((3000, -500, 100), 2600)


@pytest.mark.parametrize(("grid_w", "sign"), [(None, 1), (6900, 1), (-100, 1), (-6800, -1)])
async def test_phases_in_amperes_take_their_direction_from_the_grid(hass, grid_w, sign):
    for name in ("l1", "l2", "l3"):
        put(hass, name, 10, "A")
    put(hass, "grid", grid_w)
    reading = feed_of(hass, {"phases": PHASES, **GRID}).read()
    assert (reading.phase_w, reading.grid_w) == ((sign * 2300,) * 3, grid_w)


@pytest.mark.parametrize(
    ("value", "unit", "key"),
    [
        ("unavailable", "W", "meter_unavailable"),
        ("nan", "W", "meter_unavailable"),
        (450, None, "meter_unit"),
        (450, "kWh", "meter_unit"),
        (450, "kW", "meter_impossible"),
        (65_535, "W", "meter_impossible"),
        (-3000, "W", "meter_impossible"),
    ],
)
async def test_bad_reading_is_held_then_unknown_then_recovers(hass, freezer, value, unit, key):
    put(hass, "house", 450)
    feed = feed_of(hass, {"house_load": ["sensor.house"]})
    assert feed.read().load_w == 450

    put(hass, "house", value, unit)
    feed.read()
    freezer.tick(timedelta(minutes=2))
    assert (feed.read().load_w, problems(feed)) == (450, [])
    freezer.tick(timedelta(hours=2))
    assert (feed.read().load_w, problems(feed)) == (None, [(key, "sensor.house")])
    assert told(feed)[0].stale

    put(hass, "house", 0.58, "kW")
    assert (feed.read().load_w, problems(feed)) == (580, [])


async def test_sensor_that_loads_late_is_no_problem(hass, freezer):
    feed = feed_of(hass, GRID)
    assert (feed.read().grid_w, problems(feed)) == (None, [])
    freezer.tick(timedelta(minutes=5))
    assert problems(feed) == [("meter_unavailable", "sensor.grid")]


async def test_grid_is_held_for_a_minute_only(hass, freezer):
    put(hass, "grid", 16_000)
    feed = feed_of(hass, GRID)
    feed.read()
    put(hass, "grid", "unavailable")
    assert feed.read().grid_w == 16_000
    freezer.tick(61)
    assert feed.read().grid_w is None


@pytest.mark.parametrize(("power_w", "frozen"), [(3000, True), (0, False)])
async def test_silent_sensor_is_frozen_unless_near_zero(hass, freezer, power_w, frozen):
    put(hass, "grid", power_w)
    feed = feed_of(hass, GRID)
    for _ in range(3):
        reading = feed.read()
        freezer.tick(timedelta(minutes=20))
    assert reading.grid_w == (None if frozen else 0)
    assert problems(feed) == [("meter_frozen", "sensor.grid")] * frozen

    put(hass, "grid", power_w)
    assert (feed.read().grid_w, problems(feed)) == (power_w, [])


async def test_inverter_may_sleep_at_night_but_not_by_day(hass, freezer):
    put(hass, "solar", "unavailable")
    feed = feed_of(hass, {"solar_power": ["sensor.solar"]})
    feed.read()
    freezer.tick(timedelta(hours=1))
    assert (feed.read().pv_w, problems(feed)) == (None, [("meter_unavailable", "sensor.solar")])
    freezer.move_to(NOON + timedelta(hours=11))
    assert (feed.read().pv_w, problems(feed)) == (0, [])


@pytest.mark.parametrize("odd_kwh", [0, 9_000_000])
async def test_counters_glitch_is_passed_over_and_a_reset_accepted(hass, freezer, odd_kwh):
    feed = feed_of(hass, {"grid_import": ["sensor.in"]})
    seen = []
    for value_kwh in (9000, odd_kwh, 9000.2, odd_kwh, odd_kwh, odd_kwh + 0.1):
        put(hass, "in", value_kwh, "kWh")
        seen.append(feed.read().import_kwh)
        assert not told(feed)
        freezer.tick(timedelta(minutes=3))
        feed.read()
    assert seen == [9000, 9000, 9000.2, 9000.2, 9000.2, odd_kwh + 0.1]


@pytest.mark.parametrize(
    ("meters", "expected"), [({"phases": PHASES}, [("capacity_without_meter",)]), (GRID, [])]
)
async def test_capacity_tariff_needs_a_grid_meter(hass, meters, expected):
    put(hass, "l1", 1, "A")
    assert problems(feed_of(hass, meters, capacity={"price_per_kw": 4})) == expected
