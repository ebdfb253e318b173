"""Bidding areas, and what each service calls them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Area:
    # As Energy-Charts spells it; that service has every area.
    id: str
    name: str
    countries: tuple[str, ...]
    nord_pool: str | None = None
    elering: str | None = None
    # Its local day is not the market's day.
    outside_cet: bool = False


AREAS = {
    area.id: area
    for area in (
        Area("AT", "Austria", ("AT",), "AT"),
        Area("BE", "Belgium", ("BE",), "BE"),
        Area("BG", "Bulgaria", ("BG",), "BG", outside_cet=True),
        Area("HR", "Croatia", ("HR",)),
        Area("CZ", "Czechia", ("CZ",)),
        Area("DK1", "Denmark, west", ("DK",), "DK1"),
        Area("DK2", "Denmark, east", ("DK",), "DK2"),
        Area("EE", "Estonia", ("EE",), "EE", "ee", outside_cet=True),
        Area("FI", "Finland", ("FI",), "FI", "fi", outside_cet=True),
        Area("FR", "France", ("FR",), "FR"),
        Area("DE-LU", "Germany and Luxembourg", ("DE", "LU"), "GER"),
        Area("GR", "Greece", ("GR",), outside_cet=True),
        Area("HU", "Hungary", ("HU",)),
        Area("IT-North", "Italy, north", ("IT",)),
        Area("IT-Centre-North", "Italy, centre-north", ("IT",)),
        Area("IT-Centre-South", "Italy, centre-south", ("IT",)),
        Area("IT-South", "Italy, south", ("IT",)),
        Area("IT-Calabria", "Italy, Calabria", ("IT",)),
        Area("IT-Sardinia", "Italy, Sardinia", ("IT",)),
        Area("IT-Sicily", "Italy, Sicily", ("IT",)),
        Area("LV", "Latvia", ("LV",), "LV", "lv", outside_cet=True),
        Area("LT", "Lithuania", ("LT",), "LT", "lt", outside_cet=True),
        Area("NL", "Netherlands", ("NL",), "NL"),
        Area("NO1", "Norway, east", ("NO",), "NO1"),
        Area("NO2", "Norway, south", ("NO",), "NO2"),
        Area("NO3", "Norway, middle", ("NO",), "NO3"),
        Area("NO4", "Norway, north", ("NO",), "NO4"),
        Area("NO5", "Norway, west", ("NO",), "NO5"),
        Area("PL", "Poland", ("PL",), "PL"),
        Area("PT", "Portugal", ("PT",), outside_cet=True),
        Area("RO", "Romania", ("RO",), "TEL", outside_cet=True),
        Area("RS", "Serbia", ("RS",)),
        Area("SK", "Slovakia", ("SK",)),
        Area("SI", "Slovenia", ("SI",)),
        Area("ES", "Spain", ("ES",)),
        Area("SE1", "Sweden, Luleå", ("SE",), "SE1"),
        Area("SE2", "Sweden, Sundsvall", ("SE",), "SE2"),
        Area("SE3", "Sweden, Stockholm", ("SE",), "SE3"),
        Area("SE4", "Sweden, Malmö", ("SE",), "SE4"),
        Area("CH", "Switzerland", ("CH",)),
    )
}

NORD_POOL_CURRENCIES = frozenset({"DKK", "EUR", "NOK", "PLN", "RON", "SEK"})


def nord_pool_currency(home_currency: str) -> str:
    """What to ask Nord Pool for."""
    return home_currency if home_currency in NORD_POOL_CURRENCIES else "EUR"
