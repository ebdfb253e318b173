"""A saved change of tariff, as the pages of today's tariff show it and keep it in step."""

from dataclasses import replace
from typing import Any, Final

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector

from ...common.fields import Fields
from ...common.phrases import say
from ..settings import PriceSettings, TariffSettings
from .tariff import AMOUNTS, EXPORT_KEYS
from .wording import label

DROP: Final = "drop_change"


def drop_field(settings: PriceSettings, *, default: bool = False) -> Fields:
    if settings.next_tariff is None:
        return {}
    return {vol.Required(DROP, default=default): selector.BooleanSelector()}


def own_values(today: TariffSettings, later: TariffSettings) -> dict[str, Any]:
    """What the change itself sets. Another kind of export brings its own amounts."""
    along = EXPORT_KEYS if later.export != today.export else ()
    return {
        key: value
        for key, value in vars(later).items()
        if key in along or value != getattr(today, key)
    }


def has_own_amounts(settings: PriceSettings) -> bool:
    own = own_values(settings.tariff, settings.next_tariff) if settings.next_tariff else {}
    return any(own.get(key) for key in (*AMOUNTS, "time_fees"))


def in_step(before: TariffSettings, edited: PriceSettings) -> PriceSettings:
    """An edit of today's tariff reaches the change, in all that the change leaves as it was."""
    if (later := edited.next_tariff) is None:
        return edited
    own = own_values(before, later)
    if later.time_fees != before.time_fees or later.fee_per_kwh != before.fee_per_kwh:
        # Whether its own fees are in an all-in price is not for today's page to say.
        own["added_fees"] = later.added_fees
    elif later.added_fees == before.usual_added_fees:
        own.pop("added_fees", None)
    return replace(edited, next_tariff=replace(edited.tariff, **own))


def change_text(hass: HomeAssistant, settings: PriceSettings) -> str:
    """For the placeholder `change`."""
    if (later := settings.next_tariff) is None:
        return ""
    own = own_values(settings.tariff, later)
    if later.added_fees in (None, settings.tariff.usual_added_fees):
        own.pop("added_fees", None)
    named = [
        label(hass, key) + (f" ({value:g})" if isinstance(value, float) else "")
        for key, value in own.items()
        if key != "starts" and not (value is None and getattr(settings.tariff, key) is None)
    ]
    fields = ", ".join(named) or say(hass, "nothing_found")
    return say(hass, "tariff_change", day=str(later.starts), fields=fields)
