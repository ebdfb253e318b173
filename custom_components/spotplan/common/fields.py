"""The kinds of field that several forms have, and what is done with a set of them."""

from collections.abc import Iterable, Mapping
from typing import Any

import probatio as vol
from homeassistant.helpers import selector

type Fields = dict[vol.Marker, Any]

MOST_W = 1_000_000


class ClockField(selector.TimeSelector):
    """Hours and minutes. The front end has the option, but Home Assistant's schema lacks it."""

    def serialize(self) -> dict[str, Any]:
        return {"selector": {"time": {"no_second": True}}}


def number(
    least: float | None = None,
    most: float | None = None,
    unit: str | None = None,
    *,
    whole: bool = False,
) -> selector.NumberSelector:
    config = selector.NumberSelectorConfig(
        step=1 if whole else "any", mode=selector.NumberSelectorMode.BOX
    )
    if least is not None:
        config["min"] = least
    if most is not None:
        config["max"] = most
    if unit:
        config["unit_of_measurement"] = unit
    return selector.NumberSelector(config)


def entity(*domains: str) -> selector.EntitySelector:
    return selector.EntitySelector(selector.EntitySelectorConfig(domain=list(domains)))


def choice(key: str, options: Iterable[str], *, multiple: bool = False) -> selector.SelectSelector:
    """A drop-down list whose labels are under `selector.<key>` in the translations."""
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=list(options),
            translation_key=key,
            multiple=multiple,
            mode=selector.SelectSelectorMode.DROPDOWN,
        )
    )


def labelled(labels: Mapping[str, str]) -> selector.SelectSelector:
    options = [selector.SelectOptionDict(value=key, label=label) for key, label in labels.items()]
    return selector.SelectSelector(
        selector.SelectSelectorConfig(options=options, mode=selector.SelectSelectorMode.DROPDOWN)
    )


def usual(config: type, key: str) -> vol.Required:
    """A field whose default is that of the dataclass."""
    return vol.Required(key, default=getattr(config, key))


def without_blanks(values: Mapping[str, object]) -> dict[str, object]:
    return {key: value for key, value in values.items() if value not in (None, "")}


def only(fields: Fields, keys: Iterable[str]) -> Fields:
    wanted = set(keys)
    return {marker: field for marker, field in fields.items() if marker.schema in wanted}


def filled_in(old: Mapping[str, Any], fields: Fields, answers: Mapping[str, Any]) -> dict[str, Any]:
    """The old values with the answers to those fields. A field left empty is cleared."""
    asked = {marker.schema for marker in fields}
    kept = {key: value for key, value in old.items() if key not in asked}
    return kept | {key: value for key, value in answers.items() if key in asked}
