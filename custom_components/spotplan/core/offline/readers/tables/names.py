"""Finds the column or series that a user means by a name."""

from __future__ import annotations

from collections.abc import Mapping

from .layout import plain

# Bidding zones as SMARD and Elering head their columns.
_AREAS = {
    "de lu": ("deutschland luxemburg", "germany luxembourg"),
    "de": ("deutschland luxemburg", "germany luxembourg"),
    "at": ("osterreich", "austria"),
    "be": ("belgien", "belgium"),
    "ch": ("schweiz", "switzerland"),
    "cz": ("tschechien", "czech republic"),
    "dk1": ("danemark 1", "denmark 1"),
    "dk2": ("danemark 2", "denmark 2"),
    "ee": ("eesti", "estonia"),
    "fi": ("soome", "finland"),
    "fr": ("frankreich", "france"),
    "hu": ("ungarn", "hungary"),
    "lt": ("leedu", "lithuania"),
    "lv": ("lati", "latvia"),
    "nl": ("niederlande", "netherlands"),
    "no2": ("norwegen 2", "norway 2"),
    "pl": ("polen", "poland"),
    "se4": ("schweden 4", "sweden 4"),
    "si": ("slowenien", "slovenia"),
}


def matching(wanted: str, names: Mapping[int, str]) -> list[int]:
    """The closest kind of match that any name gives: all of it, an area code, words, letters."""
    want = plain(wanted)
    words = {key: plain(name) for key, name in names.items()}
    areas = _AREAS.get(want, ())
    for found in (
        [key for key, name in names.items() if name == wanted],
        [key for key, name in words.items() if name == want],
        [key for key, name in words.items() if any(area in name for area in areas)],
        [key for key, name in words.items() if f" {want} " in f" {name} "],
        [key for key, name in words.items() if len(want) > 2 and want in name],
    ):
        if found:
            return found
    return []
