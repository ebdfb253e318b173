"""Which is which among the many price lists of one integration.

The lists share a shape, and entity ids follow the user's language, so only the registry tells.
"""

import re
from dataclasses import dataclass, replace

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..core.forecast.tariff import Includes


@dataclass(frozen=True)
class KnownList:
    # Searched for in the entity's unique id.
    pattern: str = ""
    # None leaves it to the shape.
    includes: Includes | None = None
    # False for a part of the price, a part of the days, or the price of something else.
    usable: bool = True
    for_export: bool = False
    # What takes the pattern's place in the unique ids of the entities with the other days.
    other_days: tuple[str, ...] = ()
    # Its place among its integration's lists, which the table's order gives.
    rank: int = 0


# By platform, the best first. The first row that matches holds.
KNOWN_LISTS = {
    # bajansen's original has the first three, and gas. The rest are in HiDiHo01's fork.
    "frank_energie": (
        KnownList(r"\.elec_market$", Includes.NOTHING),
        KnownList(r"\.elec_markup$", Includes.ALL),
        KnownList(r"\.elec_tax$", Includes.VAT),
        # With the supplier's markup, but without the energy tax.
        KnownList(r"\.elec_tax_markup$", Includes.VAT),
        KnownList(r"\.(elec_tax_vat|elec_all|gas_\w+|\w*(avg|upcoming)\w*)$", usable=False),
    ),
    # It has renamed both twice: "Net Price" had the surcharges in, and "NetPrice" did not.
    "epex_spot": (
        KnownList("(?<!Total |Gross )(?<!Net )Price$", Includes.NOTHING),
        KnownList("(Total|Gross|Net) Price$", Includes.ALL),
    ),
    "cz_energy_spot_prices": (
        KnownList("current_buy_electricity_price", Includes.ALL),
        KnownList("current_spot_electricity_price", Includes.NOTHING),
        KnownList("current_sell_electricity_price", Includes.NOTHING, for_export=True),
    ),
    "amberelectric": (
        KnownList("-general$"),
        KnownList("-feed_in$", for_export=True),
    ),
    # Its sensors all carry the list of import prices, even those for export.
    "ge_spot": (
        KnownList("^gespot_current_price_"),
        KnownList("_(export|hourly)_", usable=False),
    ),
    "octopus_energy": (
        KnownList("^octopus_energy_gas_|_previous_|_next_", usable=False),
        KnownList("(?<=_export_)current(?=_day)", for_export=True, other_days=("previous", "next")),
        KnownList("current(?=_day)", other_days=("previous", "next")),
    ),
    "rce_pse": (
        KnownList("today(?=_price$)", other_days=("tomorrow",)),
        KnownList("tomorrow", usable=False),
    ),
}


def known_list(hass: HomeAssistant, entity_id: str) -> KnownList | None:
    """None for an integration that is not in the table."""
    entry = er.async_get(hass).async_get(entity_id)
    if entry is None or entry.platform not in KNOWN_LISTS:
        return None
    ranked = enumerate((*KNOWN_LISTS[entry.platform], KnownList()))
    return next(
        replace(row, rank=rank) for rank, row in ranked if re.search(row.pattern, entry.unique_id)
    )


def other_days(hass: HomeAssistant, entity_id: str) -> list[str]:
    """The entities in which its integration keeps the other days of the same price."""
    registry = er.async_get(hass)
    entry, known = registry.async_get(entity_id), known_list(hass, entity_id)
    if entry is None or known is None:
        return []
    unique_ids = (re.sub(known.pattern, day, entry.unique_id) for day in known.other_days)
    found = (registry.async_get_entity_id(entry.domain, entry.platform, uid) for uid in unique_ids)
    return [each for each in found if each]
