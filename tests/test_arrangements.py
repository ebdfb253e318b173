"""Being away, import limits and price events, as people and automations use them."""

from datetime import timedelta

import numpy as np
import pytest
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.util import dt as dt_util

from custom_components.spotplan.core.forecast.timeline import Timeline
from custom_components.spotplan.diagnostics import async_get_config_entry_diagnostics
from custom_components.spotplan.household.balance import Past
from custom_components.spotplan.household.history import HistoryFeed
from tests.house.house import import_price
from tests.whole_home.owner import Owner

ACTIONS = {
    "set_away": {"start": "2026-01-13 08:00", "until": "2026-01-20 18:00"},
    "limit_import": {"power_w": 2000, "start": "17:00", "end": "19:00"},
    "add_price_event": {"start": "12:00", "end": "13:00", "import_change": -0.25},
}


async def calendar(house):
    answer = await house.call(
        "calendar.get_events",
        response=True,
        entity_id="calendar.spotplan_plan",
        duration={"days": 9},
    )
    events = answer["calendar.spotplan_plan"]["events"]
    devices = ("Washer", "Computer", "Battery")
    return [
        (e["summary"], e["start"][8:16]) for e in events if not e["summary"].startswith(devices)
    ]


async def test_what_is_set_outlasts_a_restart_is_shown_and_can_be_taken_back(house):
    await house.set_up()
    for action, data in ACTIONS.items():
        await house.call(f"spotplan.{action}", **data)
    await house.reload()
    assert await calendar(house) == [
        ("Price event: import -0.25 EUR/kWh", "12T12:00"),
        ("Import limited to 2000 W", "12T17:00"),
        ("Away", "13T08:00"),
    ]
    scenario = (await house.call("spotplan.get_plan", response=True))["scenario"]
    noon = dt_util.now().replace(hour=12, minute=0)
    assert scenario["import_price"][20] == pytest.approx(import_price(noon) - 0.25, abs=1e-4)
    assert scenario["grid"]["import_limit_w"][39:49] == [5200, *[2000] * 8, 5200]
    assert len(set(scenario["base_load_w"][100:])) == 1
    diagnostics = await async_get_config_entry_diagnostics(house.hass, house.entry)
    assert "2026-01-20" not in str(diagnostics["memory"])

    owner = Owner(house)
    owner.open_card()
    for each in owner.feed["home"]["arranged"]["open"]:
        start = dt_util.utc_from_timestamp(each["start"] / 1000).isoformat()
        await house.call("spotplan.take_back", kind=each["kind"], start=start)
    assert (await calendar(house), owner.feed["home"]["arranged"]["open"]) == ([], [])


async def test_the_switch_follows_the_dates_and_only_scheduled_devices_can_carry_on(house):
    await house.set_up()
    await house.call("switch.turn_on", entity_id="switch.computer_carry_on")
    await house.call("spotplan.set_away", start="07:10", until="2026-01-15 12:00")
    assert house.state("switch.spotplan_away") == "off"
    await house.live(minutes=6)
    assert house.state("switch.spotplan_away") == "on"
    states = house.hass.states
    assert states.get("sensor.washer_run_state").attributes["reason"].startswith("Rests while")
    assert house.state("sensor.computer_run_state") == "planned"
    assert not any(states.get(f"switch.{each}_carry_on") for each in ("dishwasher", "battery"))
    await house.call("switch.turn_off", entity_id="switch.spotplan_away")
    assert house.state("sensor.washer_run_state") == "planned"


async def test_a_holiday_is_not_learned_from_history_that_is_read_again(house, monkeypatch):
    await house.set_up(control=False)
    left = dt_util.utcnow() - timedelta(minutes=5)
    await house.call("spotplan.set_away", until=left + timedelta(days=7))
    await house.hass.config_entries.async_unload(house.entry.entry_id)
    house.pass_time(7.5 * 24 * 3600)
    house.report()

    async def read_recorder(feed):
        power_w = np.repeat([600.0, 50.0, 600.0], [7 * 96, 7 * 96, 48])
        feed.past = Past(load=Timeline(left - timedelta(days=7), power_w))

    monkeypatch.setattr(HistoryFeed, "async_update", read_recorder)
    await house.set_up(control=False)
    scenario = (await house.call("spotplan.get_plan", response=True))["scenario"]
    assert set(scenario["base_load_w"]) == {600}


async def test_rights_are_those_of_the_control_switch(house, hass_read_only_user):
    await house.set_up()
    context = Context(user_id=hass_read_only_user.id)
    calls = [(f"spotplan.{action}", data) for action, data in ACTIONS.items()]
    calls += [("spotplan.take_back", {"kind": "away"})]
    calls += [("switch.turn_on", {"entity_id": "switch.spotplan_away"})]
    allowed = {"switch.spotplan_away": True}
    hass_read_only_user.mock_policy({"entities": {"entity_ids": allowed}})
    for action, data in calls:
        with pytest.raises(Unauthorized):
            await house.call(action, context=context, **data)
    allowed["switch.spotplan_control"] = True
    hass_read_only_user.mock_policy({"entities": {"entity_ids": allowed}})
    for action, data in calls:
        await house.call(action, context=context, **data)
    assert house.state("switch.spotplan_away") == "on"
    with pytest.raises(ServiceValidationError, match="must be after the start"):
        await house.call("spotplan.set_away", until="2026-01-11 12:00")


async def test_the_ledger_counts_a_saving_session(house):
    """The unplanned home's battery is empty by then, so it imports all of the hour's 800 W."""
    for name in ("washer", "computer"):
        house.hass.config_entries.async_remove_subentry(house.entry, name)
    house.inverter.level_kwh = 1.0
    await house.set_up()
    await house.call("spotplan.add_price_event", start="08:00", end="09:00", import_change=3)
    await house.live(minutes=55)
    before, bill = float(house.state("sensor.spotplan_savings")), house.bill
    assert float(house.state("sensor.spotplan_price")) > 3
    await house.live(minutes=60, seconds=10)
    assert house.bill - bill < 0.02
    gained = float(house.state("sensor.spotplan_savings")) - before
    assert gained == pytest.approx(0.8 * 3, abs=0.2)


async def test_the_peak_sensor_exists_under_a_capacity_tariff(house):
    entries, options = house.hass.config_entries, house.entry.options
    entries.async_remove_subentry(house.entry, "washer")
    tariff = {"price_per_kw": 4, "period_minutes": "15", "target_kw": 3}
    entries.async_update_entry(house.entry, options=options | {"capacity": tariff})
    house.inverter.level_kwh = 0.0
    await house.set_up(control=False)
    await house.live(minutes=30)
    peak = house.hass.states.get("sensor.spotplan_peak")
    shown = peak.attributes
    # The house takes 800 W, and a third of this period has passed.
    assert (peak.state, shown["target_w"], shown["period_w"]) == ("800", 3000, 300)
    assert shown["period_end"] - dt_util.utcnow() == timedelta(minutes=10)
    marginal = float(house.state("sensor.spotplan_marginal_price"))
    assert marginal == pytest.approx(import_price(dt_util.utcnow()), abs=1e-3)
    entries.async_update_entry(house.entry, options=options)
    await house.settle()
    assert house.hass.states.get("sensor.spotplan_peak") is None


@pytest.mark.parametrize("start", ["07:00", "07:10", "2026-01-12 07:00", "2026-01-12 07:10:00.5"])
async def test_what_has_begun_is_taken_back_by_the_start_that_it_was_given(house, start):
    await house.set_up(control=False)
    await house.call("spotplan.limit_import", power_w=3000, start="17:00", end="19:00")
    await house.call("spotplan.limit_import", power_w=2000, start=start, end="09:00")
    house.pass_time(600)
    with pytest.raises(ServiceValidationError, match="starts at that time"):
        await house.call("spotplan.take_back", kind="import_limit", start="06:00")
    await house.call("spotplan.take_back", kind="import_limit", start=start)
    assert await calendar(house) == [("Import limited to 3000 W", "12T17:00")]


async def test_a_free_hour_that_is_given_a_moment_late_is_free_from_its_start(house):
    await house.set_up(control=False)
    await house.call("spotplan.add_price_event", start="07:00", end="08:00", free=True)
    assert float(house.state("sensor.spotplan_price")) == 0


async def test_of_two_that_start_together_one_is_taken_back(house):
    await house.set_up(control=False)
    await house.call("spotplan.add_price_event", start="12:00", end="13:00", import_change=1)
    await house.call("spotplan.add_price_event", start="12:00", end="18:00", import_change=2)
    await house.call("spotplan.take_back", kind="price_event", start="12:00", end="18:00")
    assert await calendar(house) == [("Price event: import +1 EUR/kWh", "12T12:00")]
