"""The whole house lives through a holiday. SPOTPLAN_HOLIDAY_DAYS sets its length."""

import os
from datetime import datetime, timedelta

from homeassistant.util import dt as dt_util

from tests.house.house import ZONE

DAYS = float(os.environ.get("SPOTPLAN_HOLIDAY_DAYS", "0.25"))
# With a real holiday there are days at home round it, and all devices take part.
IN_FULL = DAYS > 1


async def test_a_holiday(whole_house):
    house, hass = whole_house, whole_house.hass
    left = datetime(2026, 1, 13 if IN_FULL else 12, 10 if IN_FULL else 8, tzinfo=ZONE)
    back = left + timedelta(days=DAYS, hours=8 * IN_FULL)
    if not IN_FULL:
        for name in ("battery", "garage", "car", "steamer", "cooker", "dryer", "dishwasher"):
            hass.config_entries.async_remove_subentry(house.entry, name)
    house.stops = (10, 870, 900) if IN_FULL else (870, 900)
    await house.set_up(control=IN_FULL)
    await house.call("switch.turn_on", entity_id="switch.spotplan_control")
    await house.call("switch.turn_on", entity_id="switch.computer_carry_on")
    await house.call("spotplan.set_away", start=left, until=back)
    issues = set()

    async def look():
        issues.update(house.issues())
        now = dt_util.now()
        if IN_FULL and now.timestamp() % 7200 == 0:
            print(
                f"{now:%a %H:%M} away {house.state('switch.spotplan_away'):3}",
                f"water {house.boiler.water_c:.0f} room {house.heating.room_c:.1f}",
                f"target {house.heating.target.actual:.0f} grid {house.powers.grid_w:5.0f}",
                f"marginal {house.state('sensor.spotplan_marginal_price')}",
                f"price {house.state('sensor.spotplan_price')}",
                f"saved {house.state('sensor.spotplan_savings')}",
                house.state("sensor.spotplan_status"),
                *house.issues() - {"meter_frozen"},
            )

    async def live_until(when):
        await house.live(look, seconds=(when - dt_util.utcnow()).total_seconds())

    await live_until(left + (back - left) * 0.45)
    await house.reload()
    assert (house.state("switch.spotplan_away"), house.heating.target.actual) == ("on", 18)
    assert house.heating.room_c < 20
    await live_until(back)
    assert house.state("switch.spotplan_away") == "off"
    assert house.boiler.water_c > 55
    # On any day at home its pauses take it down to 20 °C.
    assert house.heating.room_c > 19.8
    await live_until(back + timedelta(days=1.5 * IN_FULL, minutes=15))

    def runs_while_away(device):
        return [(on, off) for on, off in device.periods if left <= on < back]

    if IN_FULL:
        for device in (house.washer, house.dryer, house.computer, house.boiler):
            times = (f"{dt_util.as_local(on):%a %H:%M}" for on, _ in device.periods)
            print(device.key, *times)
        assert all(on > back - timedelta(days=2) for on, _ in runs_while_away(house.boiler))
        assert house.washer.periods[-1][0] >= back
        assert runs_while_away(house.computer)
    assert not runs_while_away(house.washer) + runs_while_away(house.dryer)
    # The simulated house draws the very same power for hours, as no real one does.
    assert issues <= {"meter_frozen"}
