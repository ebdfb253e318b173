"""The main job: a home lives through three days on prices that are published day by day."""

from datetime import UTC, datetime, time, timedelta

import pytest
from homeassistant.util import dt as dt_util

from tests.house import settings
from tests.house.devices import Inverter
from tests.house.house import ZONE, base_load_w, import_price, money

SLOT = timedelta(minutes=15)
DAYS = 3


def at(day, hour):
    return datetime.combine(datetime(2026, 1, 12 + day, tzinfo=ZONE), time(hour), ZONE)


def unplanned(start, slots):
    """The bill and the final level with each run at its earliest start and no battery command."""
    load_w = [base_load_w(start + slot * SLOT) for slot in range(slots)]
    computer_w = [settings.COMPUTER_W] * 4 * settings.COMPUTER_HOURS
    for day in range(DAYS):
        for begin, profile_w in ((at(day, 8), settings.WASHER_W), (at(day, 17), computer_w)):
            for offset, power_w in enumerate(profile_w):
                load_w[(begin - start) // SLOT + offset] += power_w
    inverter = Inverter()
    bill = sum(
        money(start + slot * SLOT, inverter.advance(power_w, 0.0, 0.25).grid_w, 0.25)
        for slot, power_w in enumerate(load_w)
    )
    return bill, inverter.level_kwh


async def test_three_days(house):
    await house.live(minutes=10)
    start, house.bill, house.inverter.level_kwh = dt_util.utcnow(), 0.0, 5.0
    await house.live(seconds=10)
    await house.set_up()
    level_errors, known_slots, engines = [], set(), set()
    expected_kwh = None

    async def look():
        nonlocal expected_kwh
        now = dt_util.utcnow()
        if now.timestamp() % 900 == 0:
            level_errors.append(abs(expected_kwh - house.inverter.level_kwh))
        if now.timestamp() % 900 != 870:
            return
        answer = await house.call("spotplan.get_plan", response=True)
        scenario, boundary = answer["scenario"], now + timedelta(seconds=30)
        assert datetime.fromisoformat(scenario["start"]) == boundary
        assert len(scenario["import_price"]) == 144
        assert scenario["import_price"][0] == pytest.approx(import_price(boundary), abs=1e-4)
        assert house.state("sensor.spotplan_status") == "ok"
        expected_kwh = scenario["batteries"][0]["initial_kwh"]
        known_slots.add(scenario.get("known_slots", 144))
        engines.add(answer["plan"]["engine"])

    await house.live(look, days=DAYS, seconds=-10)

    assert engines == {"cp-sat"}
    assert min(known_slots) < 48
    assert max(known_slots) > 136
    assert len(level_errors) == 96 * DAYS
    assert max(level_errors) < 0.05
    assert house.highest_import_w <= settings.LINE_LIMIT_W + 1

    assert len(house.washer.periods) == DAYS
    for day, (on, off) in enumerate(house.washer.periods):
        assert at(day, 8) <= on < off <= at(day, 22)
        assert off - on == timedelta(minutes=90)
    computer = [
        [
            off - on
            for on, off in house.computer.periods
            if at(day, 17) <= on < off <= at(day + 1, 7)
        ]
        for day in range(DAYS)
    ]
    assert [sum(each, timedelta()) for each in computer] == [timedelta(hours=5)] * DAYS
    assert sum(map(len, computer)) == len(house.computer.periods)

    bill, level_kwh = unplanned(start.astimezone(UTC), 96 * DAYS)
    # Energy left in the battery is not counted, which can only favour the unplanned home.
    assert house.inverter.level_kwh >= level_kwh
    assert house.bill < 0.8 * bill
    assert 0 < float(house.state("sensor.spotplan_savings")) < 2 * (bill - house.bill)
