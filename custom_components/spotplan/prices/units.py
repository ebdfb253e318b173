"""What a price's unit says about its currency and its scale."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.generated.currencies import ACTIVE_CURRENCIES

# What the user can choose where an entity does not say, with the factor to a price per kWh.
UNIT_CHOICES = {"kwh": 1.0, "cents_kwh": 0.01, "mwh": 0.001}

_ENERGY = {"wh": 1000.0, "kwh": 1.0, "mwh": 0.001}
_DOLLARS = ("AUD", "USD", "NZD", "CAD")
_CROWNS = ("SEK", "NOK", "DKK", "ISK")
# The currencies that a sign may stand for.
_SIGNS: dict[str, tuple[str, ...]] = {
    "€": ("EUR",),
    "euro": ("EUR",),
    "£": ("GBP",),
    "$": _DOLLARS,
    "kr": _CROWNS,
    "kč": ("CZK",),
    "zł": ("PLN",),
    "ft": ("HUF",),
    "lei": ("RON",),
}
_HUNDREDTHS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("c", "ct", "cent", "cents", "¢", "snt", "senti"), ("EUR", *_DOLLARS)),
    **dict.fromkeys(("øre", "öre", "ore"), _CROWNS),
    **dict.fromkeys(("p", "pence"), ("GBP",)),
    "eurocent": ("EUR",),
    "gr": ("PLN",),
    "rp": ("CHF",),
}
_CENT_FLAGS = ("price_in_cents", "use_cent")
# Not every currency's code, because some are words too, as in `all_in`.
_MONEY_IN_NAMES = {
    *("eur", "euro", "gbp", "chf", "czk", "pln", "huf", "ron"),
    *map(str.lower, (*_DOLLARS, *_CROWNS)),
    *(word for word in _HUNDREDTHS if len(word) > 1),
}


@dataclass(frozen=True)
class Unit:
    """Either part is None where nothing tells it."""

    currency: str | None = None
    # To whole currency per kWh.
    factor: float | None = None


def named_unit(key: str) -> tuple[str, str]:
    """The money and the energy in a name such as `price_ct_per_kwh`; either may be empty."""
    words = re.findall(r"[^\W\d_]+", key.lower())
    money = " ".join(word for word in words if word in _MONEY_IN_NAMES)
    return money, next((word for word in words if word in _ENERGY), "")


def read_list_unit(attributes: Mapping[str, object], home_currency: str, price_key: str) -> Unit:
    """An entity's unit is that of its state, so one in the name of a list's price goes first."""
    own = read_unit(attributes, home_currency)
    money, energy = named_unit(price_key)
    if not money and not energy:
        return own
    own_money, _, own_energy = str(attributes.get(ATTR_UNIT_OF_MEASUREMENT) or "").partition("/")
    text = f"{money or own_money}/{energy or own_energy or attributes.get('unit', '')}"
    # Money in the name also overrules what the attributes say of currency and cents.
    rest = {} if money else attributes
    return read_unit({**rest, ATTR_UNIT_OF_MEASUREMENT: text}, own.currency or home_currency)


def read_unit(attributes: Mapping[str, object], home_currency: str) -> Unit:
    """From an entity's unit of measurement, and the attributes that some sources add to it."""
    text = str(attributes.get(ATTR_UNIT_OF_MEASUREMENT) or "")
    money, _, energy = text.partition("/")
    words = re.findall(r"[^\W\d_]+|[€£$¢]", money)
    # The London market writes pence as GBp.
    in_cents = "GBp" in words or any(word.lower() in _HUNDREDTHS for word in words)
    in_cents = in_cents or any(attributes.get(flag) is True for flag in _CENT_FLAGS)
    currency = _currency([str(attributes.get("currency", "")), *words], home_currency)
    per_kwh = _ENERGY.get((energy or str(attributes.get("unit", ""))).strip().lower())
    if per_kwh is None or currency is None:
        return Unit(currency)
    return Unit(currency, per_kwh / 100 if in_cents else per_kwh)


def _currency(words: list[str], home_currency: str) -> str | None:
    for word in words:
        if word.upper() in ACTIVE_CURRENCIES:
            return word.upper()
    for signs in (_SIGNS, _HUNDREDTHS):
        for word in words:
            if candidates := signs.get(word.lower()):
                return home_currency if home_currency in candidates else candidates[0]
    return None
