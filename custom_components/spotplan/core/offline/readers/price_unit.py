"""The unit of a column of prices."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Floats
from ...errors import InputError

# How many of each make one unit of money per kWh.
UNITS = {"kWh": 1.0, "ct/kWh": 100.0, "MWh": 1000.0}

# A letter alone, as in `c/kWh`, means cents only just before the kWh. The first letter of öre
# and øre may be any that a wrong encoding makes of it, or prices would be 100 times too high.
_CENTS = re.compile(
    r"(?<![a-z])(?:(cts?|(euro?)?cents?|snt|senti|[^\0-\x7f]re|pence)(?![a-z])"
    r"|(c|p|gr|ore|¢)[\W_]*(per[\W_]*)?kwh)"
)
_CURRENCY = re.compile(r"(?<![a-z])(eur|sek|nok|dkk|pln|czk|chf|gbp|huf|ron|bgn|usd)(?![a-z])")


def unit_in(text: str) -> str | None:
    """The unit that a heading or an option names, as in `Price [ct/kWh]`."""
    text = re.sub(r"(?<![a-z])([km])[ _]wh", r"\1wh", text.lower())
    if "mwh" in text:
        return None if "kwh" in text else "MWh"
    return "ct/kWh" if _CENTS.search(text) else "kWh" if "kwh" in text else None


def unit_named(name: str) -> str:
    if unit := unit_in(name):
        return unit
    raise InputError(f"{name!r} is not a unit of price; give MWh, kWh or ct/kWh")


def currency_in(text: str) -> str | None:
    found = _CURRENCY.search(text.lower().replace("€", " eur ").replace("£", " gbp "))
    return found[1].upper() if found else None


def unit_by_size(prices: Floats, currency: str | None) -> str:
    """The unit that prices of this size must have; between the two, they may be cents."""
    high = float(np.percentile(np.abs(prices), 90))
    # In crowns, prices in öre are as large as those per MWh are in euros.
    if high >= 40 and currency in (None, "EUR", "CHF", "GBP", "USD"):
        return "MWh"
    if high < 2:
        return "kWh"
    raise InputError(
        f"the file names no unit, and prices of around {high:.3g} may be per MWh, per kWh or in "
        "cents; say which with --unit MWh, --unit kWh or --unit ct/kWh"
    )
