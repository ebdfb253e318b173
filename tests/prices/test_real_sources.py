"""Sources as they really are: filled up with zeros, stamped at a period's end, or gone."""

from datetime import UTC, timedelta, timezone
from zoneinfo import ZoneInfo

import pytest
from homeassistant.config_entries import ConfigEntryState

from tests.prices.helpers import at, known_until, live_until, outlook, problem_keys, set_prices
from tests.prices.integrations import add_tibber

ENTITY = {"source": "entity", "entity_id": "sensor.spot"}
MIDNIGHT = at("2026-01-12T00:00+01:00")
DAY = timedelta(days=1)
MARKET = [0.1 + slot / 1000 for slot in range(96)]
TWO_RATES = [0.15] * 28 + [0.25] * 68


@pytest.fixture(autouse=True)
def morning(freezer):
    freezer.move_to("2026-01-12T09:05+01:00")


@pytest.mark.parametrize(
    ("today", "tomorrow", "days"),
    [
        *((MARKET, [filler] * 96, 1) for filler in (0, 0.2, -1, 9999, None)),
        (MARKET[:88] + [0] * 8, [0] * 96, 1),
        (TWO_RATES, [0] * 96, 1),
        (MARKET, TWO_RATES, 1),
        (TWO_RATES, TWO_RATES, 2),
        ([0.25] * 96, [0] * 96, 1),
        (MARKET, MARKET[:20] + [0] * 60 + MARKET[:16], 2),
        (TWO_RATES, [0.15] * 96, 2),
        ([0.25] * 96, [0.25] * 96, 2),
        ([0.25] * 96, [0.27] * 96, 2),
        ([0] * 96, [0] * 96, 2),
    ],
)
async def test_filler_is_estimated_and_real_prices_stay(hass, start_feed, today, tomorrow, days):
    set_prices(hass, today + tomorrow, start=MIDNIGHT)
    found = await outlook(await start_feed(ENTITY), 156)
    assert known_until(found) == MIDNIGHT + days * DAY
    assert found.import_price[:60] == pytest.approx(today[36:])
    assert found.import_price[60:] == pytest.approx(tomorrow if days == 2 else today, abs=0.01)


async def test_zeros_do_not_become_prices_at_midnight(hass, freezer, start_feed):
    set_prices(hass, MARKET + [0] * 96, start=MIDNIGHT)
    feed = await start_feed(ENTITY)
    freezer.move_to(MIDNIGHT + DAY)
    set_prices(hass, [0] * 192, start=MIDNIGHT + DAY)
    await hass.async_block_till_done(wait_background_tasks=True)
    assert min((await outlook(feed)).import_price) >= 0.1
    assert problem_keys(feed) == ["prices_missing"]


def stamped(item, minutes=15, day=MIDNIGHT):
    """A day in PLN/MWh whose price is 1.5 per kWh only in the period from 18:00."""
    step = timedelta(minutes=minutes)
    starts = [day + i * step for i in range(DAY // step)]
    rows = [item(t, t + step, 1500 if f"{t:%R}" == "18:00" else 400) for t in starts]
    return {"unit_of_measurement": "PLN/MWh", "prices": rows}


def rce(start, end, price):
    return {"dtime": f"{end:%F %T}", "period": f"{start:%R} - {end:%R}", "rce_pln": str(price)}


def as_24(when):
    return f"{when - DAY:%F} 24:00:00" if f"{when:%R}" == "00:00" else f"{when:%F %T}"


@pytest.mark.parametrize("minutes", [15, 60])
@pytest.mark.parametrize(
    "item",
    [
        rce,
        lambda s, e, p: rce(s, e, p) | {"publication_ts": "2026-01-11 13:50:07"},
        lambda s, e, p: rce(s, e, p) | {"dtime": as_24(e)},
        lambda s, e, p: {"at": e, "span": f"{s:%R}-{e:%R}", "p": p, "made": MIDNIGHT - DAY},
        lambda s, e, p: {"at": s, "span": f"{s:%R}-{e:%R}", "p": p},
        lambda s, e, p: {"periodEnd": e.astimezone(UTC), "p": p},
        lambda s, e, p: {"time": e.isoformat(), "price": p},
        lambda s, e, p: {"time": s.isoformat(), "price": p},
        lambda s, e, p: [as_24(e), p],
    ],
)
async def test_a_time_may_mark_the_end_of_its_period(hass, start_feed, item, minutes):
    hass.states.async_set("sensor.spot", "400", stamped(item, minutes))
    found = await outlook(await start_feed(ENTITY, currency="PLN"), 60)
    dear = [slot for slot, price in enumerate(found.import_price) if price == 1.5]
    assert (dear, found.known_slots) == (list(range(36, 36 + minutes // 15)), 60)


def on_the_new_clock(start, end):
    return f"{end:%F %T}"


def on_its_own_clock(start, end):
    """The period in which the clocks change ends at the time from which they jump."""
    return f"{end.astimezone(timezone(start.utcoffset())):%F %T}"


def as_pse_writes(start, end):
    """With a letter in the repeated hour: 02:45, 03:00, 02a:15, ..., 03a:00, 03:15."""
    text = on_its_own_clock(start, end)
    return text.replace(":", "a:", 1) if start.fold else text


@pytest.mark.parametrize(("day", "hours"), [("2026-03-29", 23), ("2026-10-25", 25)])
@pytest.mark.parametrize(
    ("zone", "minutes"), [("Europe/Warsaw", 15), ("Europe/Warsaw", 60), ("Europe/London", 60)]
)
@pytest.mark.parametrize(
    "item",
    [
        lambda s, e, p: [e.isoformat(), p],
        lambda s, e, p: {"end": e, "price": p},
        lambda s, e, p: [on_the_new_clock(s, e), p],
        lambda s, e, p: [on_its_own_clock(s, e), p],
        lambda s, e, p: {"dtime": as_pse_writes(s, e), "rce_pln": p},
    ],
    ids=["offset", "datetime", "new clock", "own clock", "PSE"],
)
async def test_ends_keep_their_periods_when_the_clocks_change(
    hass, freezer, start_feed, day, hours, zone, minutes, item
):
    await hass.config.async_set_time_zone(zone)
    freezer.move_to(midnight := at(day).replace(tzinfo=ZoneInfo(zone)).astimezone(UTC))
    count, step = hours * 60 // minutes, timedelta(minutes=minutes)
    times = [(midnight + i * step).astimezone(ZoneInfo(zone)) for i in range(count + 1)]
    rows = [item(times[i], times[i + 1], 400 + i) for i in range(count)]
    hass.states.async_set("sensor.spot", "400", {"unit_of_measurement": "PLN/MWh", "prices": rows})
    found = await outlook(await start_feed(ENTITY, currency="PLN"))
    expected = [(400 + slot * 15 // minutes) / 1000 for slot in range(hours * 4)]
    assert found.import_price[: hours * 4] == pytest.approx(expected)
    assert found.known_slots == hours * 4


async def test_a_market_day_seen_from_the_east_has_starts(hass, start_feed):
    await hass.config.async_set_time_zone("Europe/Helsinki")
    hass.states.async_set("sensor.spot", "400", stamped(lambda s, e, p: [s, p], 60))
    found = await outlook(await start_feed(ENTITY, currency="PLN"), 60)
    assert found.import_price.index(1.5) == 36


async def test_the_option_settles_what_the_shape_does_not(hass, start_feed):
    attributes = stamped(lambda s, e, p: [e, p])
    del attributes["prices"][:20]
    hass.states.async_set("sensor.spot", "400", attributes)
    feed = await start_feed(ENTITY | {"times_mark": "end"}, currency="PLN")
    assert (await outlook(feed)).import_price.index(1.5) == 36


async def test_rce_has_tomorrow_in_a_second_sensor(hass, start_feed):
    hass.states.async_set("sensor.rce_pse_price", "400", stamped(rce))
    hass.states.async_set("sensor.rce_pse_price_tomorrow", "400", stamped(rce, day=MIDNIGHT + DAY))
    feed = await start_feed(ENTITY | {"entity_id": "sensor.rce_pse_price"}, currency="PLN")
    assert (await outlook(feed)).known_slots == 144


@pytest.mark.parametrize("state", [None, "unavailable", "unknown"])
async def test_a_lost_sensor_is_told_while_its_prices_last(hass, freezer, start_feed, state):
    set_prices(hass, MARKET, start=MIDNIGHT)
    feed = await start_feed(ENTITY)
    hass.states.async_remove("sensor.spot")
    if state:
        hass.states.async_set("sensor.spot", state)
    await live_until(hass, freezer, "2026-01-12T09:25+01:00")
    assert problem_keys(feed) == []
    await live_until(hass, freezer, "2026-01-12T09:50+01:00")
    assert [(each.key, each.stale) for each in feed.problems()] == [("prices_source_lost", True)]
    await feed.async_stop()
    feed = await start_feed(ENTITY)
    assert problem_keys(feed) == ["prices_source_lost"]
    set_prices(hass, MARKET, start=MIDNIGHT)
    await hass.async_block_till_done(wait_background_tasks=True)
    assert problem_keys(feed) == []


async def test_a_lost_integration_is_told_while_its_prices_last(hass, freezer, start_feed):
    add_tibber(hass, {"House": 0.3})
    feed = await start_feed({"source": "tibber"})
    [tibber] = hass.config_entries.async_entries("tibber")
    tibber.mock_state(hass, ConfigEntryState.NOT_LOADED)
    await live_until(hass, freezer, "2026-01-12T09:50+01:00")
    assert problem_keys(feed) == ["prices_source_lost"]
    assert feed.problems()[0].placeholders["reason"] == "its integration is not loaded"
    tibber.mock_state(hass, ConfigEntryState.LOADED)
    await hass.async_block_till_done(wait_background_tasks=True)
    assert problem_keys(feed) == []
