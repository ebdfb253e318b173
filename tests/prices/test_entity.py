"""Every shape of prices in an entity, each as its integration writes it."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from custom_components.spotplan.prices.entity import EntitySource, price_entities
from custom_components.spotplan.prices.source import PriceError, UnknownUnitError
from custom_components.spotplan.prices.units import Unit, read_unit
from tests.prices.helpers import at, price_list, set_prices

BERLIN = ZoneInfo("Europe/Berlin")
T0, T1, T2 = (datetime(2026, 1, 12, hour, tzinfo=BERLIN) for hour in (9, 10, 11))
UNIT = "unit_of_measurement"
EUR = {UNIT: "EUR/kWh"}
iso = datetime.isoformat


def two(item, scale=1):
    """0.1 from nine, and 0.2 from ten."""
    return [item(T0, T1, 0.1 * scale), item(T1, T2, 0.2 * scale)]


@pytest.fixture(autouse=True)
async def morning(hass, freezer):
    freezer.move_to(T0)
    await hass.config.async_set_time_zone("Europe/Berlin")


async def read(hass, attributes, entity_id="sensor.spot", currency="EUR", unit=None):
    hass.states.async_set(entity_id, "1", attributes)
    return await EntitySource(hass, entity_id, currency, unit).async_fetch(T0.date(), T0.date())


SHAPES = {
    "custom Nord Pool": (
        {
            UNIT: "Øre/kWh",
            "unit": "kWh",
            "currency": "NOK",
            "price_in_cents": True,
            "today": [10, 20],
            "raw_today": two(lambda s, e, p: {"start": s, "end": e, "value": p}, 100),
            "raw_tomorrow": [{"start": T2, "end": T2 + timedelta(hours=1), "value": None}],
        },
        "NOK",
        "vat",
    ),
    "ENTSO-E": (
        {
            UNIT: "€/MWh",
            "prices_today": two(lambda s, e, p: {"time": str(s), "price": p}, 1000),
            "prices": two(lambda s, e, p: {"time": str(s), "price": p}, 1000),
        },
        "EUR",
        "nothing",
    ),
    "EPEX Spot": (
        {
            UNIT: "£/kWh",
            "data": two(
                lambda s, e, p: {"start_time": iso(s), "end_time": iso(e), "price_per_kwh": p}
            ),
        },
        "GBP",
        "nothing",
    ),
    "Energi Data Service": (
        {
            "unit": "kWh",
            "currency": "DKK",
            "use_cent": True,
            "raw_today": two(lambda s, e, p: {"hour": s, "price": p}, 100),
            "raw_tomorrow": None,
        },
        "DKK",
        "all",
    ),
    "Frank Energie": (
        {UNIT: "€/kWh", "prices": two(lambda s, e, p: {"from": s, "till": e, "price": p})},
        "EUR",
        "nothing",
    ),
    "Octopus Energy": (
        {
            "rates": two(
                lambda s, e, p: {"start": s, "end": e, "value_inc_vat": p, "is_capped": False}
            )
        },
        "GBP",
        "all",
    ),
    "Zonneplan": (
        {
            UNIT: "€/kWh",
            "forecast": two(
                lambda s, e, p: {
                    "start_date": iso(s),
                    "end_date": iso(e),
                    "price_tax_included": {"amount": p},
                    "price_tax_excluded": {"amount": 1},
                },
                1e7,
            ),
        },
        "EUR",
        "all",
    ),
    "Czech": ({UNIT: "Kč/MWh", iso(T0): 100, iso(T1): 200, "icon": "mdi:cash"}, "CZK", "nothing"),
    "GE-Spot": (
        {
            UNIT: "öre/kWh",
            "today_interval_prices": two(
                lambda s, e, p: {"time": s, "value": p, "raw_value": 1}, 100
            ),
        },
        "SEK",
        "all",
    ),
    "PVPC": (
        {UNIT: "€/kWh", "price_09h": 0.1, "price_10h": 0.2, "price_ratio": 3},
        "EUR",
        "nothing",
    ),
    "unknown keys": (
        EUR | {"x": two(lambda s, e, p: {"bis": iso(e), "von": iso(s), "preis": str(p)})},
        "EUR",
        "nothing",
    ),
    "unknown, with a rank": (
        EUR | {"x": two(lambda s, e, p: {"startsAt": iso(s), "total": p, "rank": 3})},
        "EUR",
        "all",
    ),
    "Zonneplan's older sensor": (
        {
            UNIT: "€/kWh",
            "forecast": two(
                lambda s, e, p: {"datetime": iso(s), "electricity_price": p, "solar_yield": 0}, 1e7
            ),
        },
        "EUR",
        "all",
    ),
    "pairs in milliseconds": (
        EUR | {"x": two(lambda s, e, p: [s.timestamp() * 1000, p])},
        "EUR",
        "nothing",
    ),
    "a mapping in local time": (
        EUR | {"forecast": {"2026-01-12 09:00": 0.1, "2026-01-12 10:00": 0.2}},
        "EUR",
        "nothing",
    ),
}


@pytest.mark.parametrize(("attributes", "currency", "includes"), SHAPES.values(), ids=SHAPES)
async def test_shape(hass, attributes, currency, includes):
    quote = await read(hass, attributes)
    series = quote.market.published
    assert (series.start, quote.currency, quote.includes) == (T0, currency, includes)
    assert list(series.values) == pytest.approx([0.1] * 4 + [0.2] * 4)
    assert [state.entity_id for state in price_entities(hass, "EUR")] == ["sensor.spot"]


async def test_a_prediction_is_not_published(hass):
    market = (
        await read(
            hass,
            EUR
            | {
                "raw_today": two(lambda s, e, p: {"hour": s, "price": p}),
                "forecast": two(lambda s, e, p: {"hour": s + timedelta(hours=2), "price": p}, 3),
            },
        )
    ).market
    assert (market.published.end, market.forecast.at(T2)) == (T2, pytest.approx(0.3))


async def test_octopus_has_tomorrow_in_a_second_entity(hass):
    rate = {"start": T2, "end": T2 + timedelta(minutes=30), "value_inc_vat": 0.3}
    hass.states.async_set("event.meter_next_day_rates", "unknown", {"rates": [rate]})
    quote = await read(hass, SHAPES["Octopus Energy"][0], "event.meter_current_day_rates")
    assert quote.market.published.at(T2) == 0.3
    assert len(price_entities(hass, "GBP")) == 1


async def test_pvpc_on_the_long_day(hass, freezer):
    freezer.move_to("2026-10-24T21:00+02:00")
    hours = {"01h": 0.1, "02h": 0.2, "02h_d": 0.3, "03h": 0.4}
    quote = await read(
        hass, EUR | {f"price_next_day_{hour}": price for hour, price in hours.items()}
    )
    assert quote.market.published.start == at("2026-10-25T01:00+02:00")
    assert list(quote.market.published.values) == [p for p in hours.values() for _ in range(4)]


@pytest.mark.parametrize("fold", [0, 1])
@pytest.mark.parametrize("interleaved", [False, True])
async def test_a_repeated_hour_with_equal_times(hass, freezer, fold, interleaved):
    freezer.move_to("2026-10-25T01:00+02:00")
    items = [
        {"time": datetime(2026, 10, 25, 2, minute, tzinfo=BERLIN, fold=fold), "value": price}
        for price in (0.1, 0.2)
        for minute in (0, 15, 30, 45)
    ]
    items.sort(key=lambda item: item["time"].minute * interleaved)
    series = (await read(hass, EUR | {"today_interval_prices": items})).market.published
    assert (series.start, list(series.values)) == (at("2026-10-25T00:00Z"), [0.1] * 4 + [0.2] * 4)


async def test_a_missing_item_is_a_gap_and_lengths_may_change(hass):
    minutes = (0, 60, 120, 135, 150, 180, 195)
    items = [{"at": T0 + timedelta(minutes=m), "p": 0.1} for m in minutes]
    series = (await read(hass, EUR | {"x": items})).market.published
    assert series.known_until(T0) == T0 + timedelta(minutes=165)
    assert series.end == T0 + timedelta(minutes=210)


async def test_an_absurd_time_is_dropped(hass):
    items = [*price_list(T0, [0.1]), {"start": "9999-01-01T00:00Z", "end": None, "price": 0.1}]
    assert len((await read(hass, EUR | {"prices": items})).market.published.values) == 1


@pytest.mark.parametrize(
    ("attributes", "message"),
    [
        ({"today": [0.1, 0.2]}, "no list of times and prices"),
        ({"x": [{"at": T0, "buy": 0.2, "sell": 0.1}]}, "any of buy, sell"),
        ({"x": [{"a": T0, "b": T1, "c": T2, "price": 0.1}]}, "start in its list x"),
        ({"a": price_list(T0, [0.1]), "b": price_list(T0, [0.2])}, "a and b give different"),
        ({"a": [{"at": T0, "price_ct": 9}], "b": [{"at": T1, "price": 0.1}]}, "different units"),
        ({"prices": price_list(T0, [2_500_000])}, "impossible price"),
    ],
)
@pytest.mark.usefixtures("words")
async def test_what_is_ambiguous_is_refused(hass, attributes, message):
    with pytest.raises(PriceError, match=message):
        await read(hass, EUR | attributes)


async def test_a_unit_is_never_guessed(hass):
    attributes = {"prices": price_list(T0, [25])}
    with pytest.raises(UnknownUnitError):
        await read(hass, attributes)
    assert (await read(hass, attributes, unit="cents_kwh")).market.published.at(T0) == 0.25


@pytest.mark.parametrize(
    ("unit", "key", "price", "currency"),
    [
        ("EUR/kWh", "price_ct_per_kwh", 25, "EUR"),
        ("ct/kWh", "price_eur_per_mwh", 250, "EUR"),
        ("ct/kWh", "price_per_kwh", 25, "EUR"),
        ("EUR/kWh", "price_mwh", 250, "EUR"),
        ("SEK/kWh", "price_ore", 25, "SEK"),
        ("EUR/kWh", "NOK_per_kWh", 0.25, "NOK"),
        ("EUR/kWh", "all_in_price", 0.25, "EUR"),
        (None, "DKK_per_kWh", 0.25, "DKK"),
    ],
)
async def test_a_unit_in_the_prices_key_goes_before_the_entitys(hass, unit, key, price, currency):
    quote = await read(hass, {UNIT: unit, "x": [{"at": T0, key: price}]})
    assert (quote.market.published.at(T0), quote.currency) == (pytest.approx(0.25), currency)


async def test_a_list_of_changes_has_no_gaps(hass):
    changes = {-9: 0.1, -7: 0.2, 8: 0.3, 12: 0.2, 15: 0.1}
    items = [{"start": T0 + timedelta(hours=h), "price": price} for h, price in changes.items()]
    series = (await read(hass, EUR | {"x": items})).market.published
    assert (series.at(T0), series.known_until(T0)) == (0.2, T0 + timedelta(hours=16))


@pytest.mark.parametrize(("day", "hours"), [("2026-03-29", 23), ("2026-10-25", 25)])
@pytest.mark.parametrize("minutes", [15, 60])
@pytest.mark.parametrize("has_end", [False, True])
@pytest.mark.parametrize("write", [iso, str, lambda when: when, lambda when: f"{when:%FT%T}"])
async def test_each_price_keeps_its_slot_when_the_clocks_change(
    hass, freezer, day, hours, minutes, has_end, write
):
    freezer.move_to(midnight := at(day).replace(tzinfo=BERLIN).astimezone(UTC))
    count, step = hours * 60 // minutes, timedelta(minutes=minutes)
    times = [write((midnight + i * step).astimezone(BERLIN)) for i in range(count + 1)]
    items = [
        {"start": times[i], "price": i} | ({"end": times[i + 1]} if has_end else {})
        for i in range(count)
    ]
    series = (await read(hass, EUR | {"x": items})).market.published
    expected = [slot * 15 // minutes for slot in range(hours * 4)]
    assert (series.start, list(series.values)) == (midnight, expected)


async def test_the_name_suggests_what_is_included(hass):
    assert (await read(hass, SHAPES["EPEX Spot"][0], "sensor.epex_total_price")).includes == "all"


async def test_other_lists_are_not_offered(hass):
    set_prices(hass, [500], "sensor.solar_forecast", unit="W")
    set_prices(hass, [1.2], "sensor.gas_price", unit="EUR/kWh")
    hass.states.async_set("sensor.price_now", "0.1", EUR)
    assert price_entities(hass, "EUR") == []


@pytest.mark.parametrize(
    ("text", "home", "unit"),
    [
        ("EUR/MWh", "SEK", Unit("EUR", 0.001)),
        ("€ / kWh", "EUR", Unit("EUR", 1)),
        ("ct/kWh", "CHF", Unit("EUR", 0.01)),
        ("c/kWh", "AUD", Unit("AUD", 0.01)),
        ("EUR cent/kWh", "EUR", Unit("EUR", 0.01)),
        ("kr/kWh", "DKK", Unit("DKK", 1)),
        ("GBp/kWh", "GBP", Unit("GBP", 0.01)),
        ("SEK/Wh", "SEK", Unit("SEK", 1000)),
        ("EUR", "EUR", Unit("EUR")),
        ("€/m³", "EUR", Unit("EUR")),
        ("g/kWh", "EUR", Unit()),
    ],
)
def test_units(text, home, unit):
    assert read_unit({UNIT: text}, home) == unit


async def test_export_prices_are_offered_last(hass):
    for entity_id in ("sensor.a_feed_in_price", "sensor.b_price"):
        set_prices(hass, [0.1], entity_id)
    assert price_entities(hass, "EUR")[0].entity_id == "sensor.b_price"


@pytest.mark.parametrize(
    "odd",
    [
        [{"start": "9999-12-31T23:59:59Z", "price": 1}],
        [{"start": "0001-01-01T00:00+01:00", "price": 1}],
        [{0: T0, 1: 0.1}, {0: T1}, None, "x"],
        [{"start": T0, "price": 10**400}, {"start": 10**400, "price": 1}],
        {5: 1, None: 2, T0: [1]},
    ],
)
async def test_odd_attributes_beside_the_prices_do_no_harm(hass, odd):
    quote = await read(hass, EUR | {"prices": price_list(T0, [0.1]), 7: odd})
    assert quote.market.published.at(T0) == 0.1
