"""Tells an amount per kWh that was typed in the wrong unit."""

from __future__ import annotations

# An amount per kWh above this was almost surely typed in cents.
_MOST_PER_KWH = {
    **dict.fromkeys(("EUR", "GBP", "CHF", "USD", "AUD", "NZD", "CAD"), 1.5),
    **dict.fromkeys(("DKK", "NOK", "SEK", "PLN", "RON"), 9.0),
}
_MOST_PER_KWH_OTHERWISE = 1000.0


def in_cents(amount: float, currency: str) -> bool:
    return not abs(amount) <= _MOST_PER_KWH.get(currency, _MOST_PER_KWH_OTHERWISE)
