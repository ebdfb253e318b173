"""Turns the demo's price options into the simulated market."""

from argparse import Namespace
from datetime import date, datetime, time, timedelta, tzinfo

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.forecast.series import PriceSeries
from custom_components.spotplan.core.offline.options import price_options
from custom_components.spotplan.core.offline.readers.prices import read_prices
from custom_components.spotplan.core.slots import SLOT, slot_start

from .errors import UsageError
from .house.physics.market import PAST_DAYS, Market

LONGEST_REPLAY = timedelta(days=366)


def replayed_market(options: Namespace, now: datetime, zone: tzinfo) -> tuple[Market, list[str]]:
    """The file's prices with `options.day` as today, and what to tell about how it was read."""
    try:
        file = read_prices(options.prices, **price_options(options))
        series = PriceSeries.from_rows(file.rows)
    except InputError as error:
        raise UsageError(str(error)) from error
    day: date = options.day
    first, last = (each.astimezone(zone).date() for each in (file.rows[0][0], file.rows[-1][0]))
    if not first <= day <= last:
        raise UsageError(f"{day} is not in {options.prices}, which has {first} to {last}")

    since = slot_start(datetime.combine(day - timedelta(days=PAST_DAYS), time(), zone))
    starts = (since + index * SLOT for index in range(LONGEST_REPLAY // SLOT))
    market = Market(
        source=f"{options.prices.name}, with {day} as today",
        replay={int(s.timestamp()): price for s in starts if (price := series.at(s)) is not None},
        days_back=(now.astimezone(zone).date() - day).days,
        currency=file.currency or "EUR",
    )
    if market.price(slot_start(now), zone) is None:
        raise UsageError(
            f"{options.prices} has no price for {day} at {now.astimezone(zone):%H:%M}, "
            f"the time now in {zone}. Choose another day."
        )
    return market, list(file.notes)
