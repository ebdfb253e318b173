"""A home's settings: how they lie in its config entry, and those of the home itself."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Final, TypedDict

from homeassistant.config_entries import ConfigEntry

from ..core.codec import Codec

CONF_CURRENCY: Final = "currency"
CONF_PRICES: Final = "prices"
CONF_EXPORT_PRICES: Final = "export_prices"
CONF_TARIFF: Final = "tariff"
CONF_NEXT_TARIFF: Final = "next_tariff"
CONF_LINE_LIMIT: Final = "line_limit_w"
CONF_DAILY_KWH: Final = "daily_kwh"
# Each further page of settings has a key of its own.

# Home Assistant wants what reaches a service in the entry's data, and all else in its options.
_CONNECTION = (CONF_CURRENCY, CONF_PRICES, CONF_EXPORT_PRICES)


@dataclass(frozen=True, kw_only=True)
class HomeSettings:
    line_limit_w: float | None = None
    daily_kwh: float = 0.0


_HOME = Codec(HomeSettings)


def home_settings(entry: ConfigEntry) -> HomeSettings:
    return _HOME.load(settings_of(entry))


class Parts(TypedDict):
    data: dict[str, Any]
    options: dict[str, Any]


def settings_of(entry: ConfigEntry) -> dict[str, Any]:
    """As stored; also of an entry that is not migrated yet, as a disabled one may be."""
    return {**entry.data, **entry.options}


def parts_of(settings: Mapping[str, Any]) -> Parts:
    return Parts(
        data={key: value for key, value in settings.items() if key in _CONNECTION},
        options={key: value for key, value in settings.items() if key not in _CONNECTION},
    )
