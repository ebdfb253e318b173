"""Turns the demo's price options into the simulated market."""

from argparse import Namespace
from datetime import date, datetime, tzinfo

from custom_components.spotplan.core.errors import InputError
from custom_components.spotplan.core.forecast.series import PriceSeries
from custom_components.spotplan.core.offline.options import price_options
from custom_components.spotplan.core.offline.price_file import read_prices

from .errors import UsageError
from .house.physics.market import SLOT, Market


def replayed_market(options: Namespace, now: datetime, zone: tzinfo) -> tuple[Market, list[str]]:
    """The file's prices with `options.day` as today, and what to tell about how it was read."""
    try:
        file = read_prices(options.prices, **price_options(options))
    except InputError as error:
        raise UsageError(str(error)) from error
    series = PriceSeries.from_rows(file.rows)
    first, end = file.rows[0][0], file.rows[-1][1]
    starts = (first + index * SLOT for index in range((end - first) // SLOT))
    day: date = options.day
    market = Market(
        source=f"{options.prices.name}, with {day} as today",
        replay={
            int(start.timestamp()): price
            for start in starts
            if (price := series.at(start)) is not None
        },
        days_back=(now.astimezone(zone).date() - day).days,
        currency=file.currency or "EUR",
    )
    first_day, last_day = (each.astimezone(zone).date() for each in (first, end - SLOT))
    if not first_day <= day <= last_day:
        raise UsageError(f"{day} is not in {options.prices}, which has {first_day} to {last_day}")
    if market.price(now - (now - first) % SLOT, zone) is None:
        raise UsageError(
            f"{options.prices} has no price for {day} at {now.astimezone(zone):%H:%M}, "
            f"the time now in {zone}. Choose another day."
        )
    return market, list(file.notes)
