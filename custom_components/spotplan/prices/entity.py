"""Prices from the attributes of another integration's entity."""

import re
from contextlib import suppress
from datetime import date

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..core.forecast.prices import Market
from ..core.forecast.tariff import Includes
from .known_lists import KnownList, known_list, other_days
from .shapes import SHAPES, Shape
from .source import Mark, PriceError, PriceSource, Quote, UnknownUnitError, as_series
from .time_marks import timing_of
from .units import UNIT_CHOICES, read_list_unit, read_unit
from .unknown_shape import guess_shape

# Words in an id are for entities that `KNOWN_LISTS` does not know, such as a user's templates.
# Octopus Energy has one entity for each day.
_DAY_RATES = re.compile(r"(previous|current|next)(?=_day_rates)")
# RCE PSE has tomorrow in a second sensor, which is named in English or in Polish.
_TOMORROW = {"rce_pse_price": "_tomorrow", "rce_pse_cena": "_jutro"}
_NAMED_INCLUDES = (
    (re.compile(r"all_in|total|buy"), Includes.ALL),
    (re.compile(r"(incl?|including|with)_(vat|tax|btw)"), Includes.VAT),
)
_FOR_EXPORT = re.compile(r"export|feed_?in|sell|return|injection")


class EntitySource(PriceSource):
    daily = False

    def __init__(
        self,
        hass: HomeAssistant,
        entity_id: str,
        home_currency: str,
        unit: str | None = None,
        mark: Mark | None = None,
    ) -> None:
        self._hass = hass
        self._home_currency = home_currency
        self._chosen_factor = UNIT_CHOICES.get(unit or "")
        self._chosen_mark = mark
        self._known = known_list(hass, entity_id)
        self.name = entity_id
        days = (_DAY_RATES.sub(day, entity_id) for day in ("previous", "current", "next"))
        later = (entity_id + more for name, more in _TOMORROW.items() if entity_id.endswith(name))
        self.entity_ids = tuple(dict.fromkeys((*days, *later, *other_days(hass, entity_id))))

    async def async_fetch(self, first: date, last: date) -> Quote:
        """All that the entity has. Its unit is read each time, because the user may change it."""
        states = [state for each in self.entity_ids if (state := self._hass.states.get(each))]
        if not states:
            raise PriceError("prices_no_entity")
        if all(state.state == STATE_UNAVAILABLE for state in states):
            raise PriceError("prices_unavailable")
        # Weeks of prices take too long for the event loop, and a state never changes.
        return await self._hass.async_add_executor_job(self._read, states)

    def _read(self, states: list[State]) -> Quote:
        shape, shaped = _shape_of(states)
        unit = shape.unit or read_list_unit(shaped.attributes, self._home_currency, shape.price_key)
        factor, currency = self._chosen_factor or unit.factor, unit.currency or self._home_currency
        if factor is None:
            raise UnknownUnitError(currency)
        main = shape.published or shape.forecast
        points = [point for each in states if main for found in main(each) for point in found]
        timing = timing_of(points, shaped.state, shape.mark, self._chosen_mark)
        mark = timing.mark if timing else "start"
        published, forecast = (
            as_series(
                (row for each in states for row in shape.rows(finder, each, mark)), factor, currency
            )
            for finder in (shape.published, shape.forecast)
        )
        return Quote(
            market=Market(published, forecast),
            currency=currency,
            includes=self._includes(shape),
            timing=timing,
        )

    def _includes(self, shape: Shape) -> Includes:
        if self._known:
            return self._known.includes or shape.includes
        names = f"{self.name} {shape.price_key}".lower()
        named = (what for pattern, what in _NAMED_INCLUDES if pattern.search(names))
        return next(named, shape.includes)


def price_entities(hass: HomeAssistant, home_currency: str) -> list[State]:
    """The entities that are known to hold prices, by shape or unit; the best for import first."""
    registry = er.async_get(hass)
    found = {}
    for state in hass.states.async_all(("sensor", "event")):
        if not _is_worth_a_look(state):
            continue
        entry = registry.async_get(state.entity_id)
        if entry and entry.platform == DOMAIN:
            continue
        known = known_list(hass, state.entity_id) or _by_its_words(state)
        if known.usable and _holds_prices(state, home_currency):
            found[known.for_export, known.rank, state.name, state.entity_id] = state
    return [found[place] for place in sorted(found)]


def _by_its_words(state: State) -> KnownList:
    day = _DAY_RATES.search(state.entity_id)
    return KnownList(
        usable="gas" not in state.object_id.split("_") and (not day or day[0] == "current"),
        for_export=bool(_FOR_EXPORT.search(state.entity_id)),
    )


def _is_worth_a_look(state: State) -> bool:
    """A quick way past nearly all of a large home's thousands of sensors."""
    return "/" in str(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)) or any(
        isinstance(value, (list, tuple, dict)) for value in state.attributes.values()
    )


def _holds_prices(state: State, home_currency: str) -> bool:
    unit = read_unit(state.attributes, home_currency)
    if unit.factor is None:
        return any(shape.unit and shape.fits(state) for shape in SHAPES)
    with suppress(PriceError):
        return bool(_shape_of([state]))
    return False


def _shape_of(states: list[State]) -> tuple[Shape, State]:
    for state in states:
        for shape in SHAPES:
            if shape.fits(state):
                return shape, state
    return guess_shape(states[0]), states[0]
