"""Sensors' past from the recorder. All but `recorder_ready` runs in the recorder's executor."""

from collections.abc import Iterator, Mapping
from datetime import UTC, datetime, timedelta
from typing import Any, Literal, cast

import numpy as np
from homeassistant.components.recorder import history, statistics
from homeassistant.const import (
    ATTR_UNIT_OF_MEASUREMENT,
    COMPRESSED_STATE_ATTRIBUTES,
    COMPRESSED_STATE_LAST_UPDATED,
    COMPRESSED_STATE_STATE,
    UnitOfEnergy,
    UnitOfPower,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, valid_entity_id
from homeassistant.helpers.recorder import get_instance

from ..common.readings import Kind, convert, kind_of_unit
from ..core.arrays import Floats
from ..core.forecast.records import FINE_S, Record, Rows
from ..core.forecast.timeline import slot_means
from ..core.slots import slot_start

FINE = timedelta(seconds=FINE_S)
_UNITS: dict[str, str] = {
    "energy": UnitOfEnergy.KILO_WATT_HOUR,
    "power": UnitOfPower.WATT,
    "temperature": UnitOfTemperature.CELSIUS,
}
_MEANS = ("power", "temperature")
_WEATHER_UNIT = "temperature_unit"
# States come by the thousand, and are read in pieces to keep memory and pauses small.
_STATES_AT_ONCE = timedelta(hours=12)


def recorder_ready(hass: HomeAssistant) -> bool:
    if "recorder" not in hass.config.components:
        return False
    instance = get_instance(hass)
    if instance.migration_in_progress or not instance.is_running:
        return False
    return instance.async_db_ready.done() and instance.async_db_ready.result()


def statistic_kinds(hass: HomeAssistant, source_ids: set[str]) -> dict[str, Kind | None]:
    """Power or temperature for those that have means, energy for those with sums; else None."""
    kinds: dict[str, Kind | None] = {}
    for source_id, (_, meta) in statistics.get_metadata(hass, statistic_ids=source_ids).items():
        kind = kind_of_unit(meta["unit_of_measurement"])
        usable = meta["has_sum"] if kind == "energy" else kind in _MEANS and meta["mean_type"]
        kinds[source_id] = kind if usable else None
    return kinds


class History:
    """Keeps each source's rows, and asks only for newer ones."""

    def __init__(self, hass: HomeAssistant, spans: Mapping[str, timedelta]) -> None:
        self._hass = hass
        self._spans = spans
        self._states_until: dict[str, datetime] = {}
        self.records: Mapping[str, Record] = {}

    def update(self, now: datetime, *, afresh: bool) -> None:
        """`afresh` reads all statistics again, which the user may have corrected or imported."""
        kinds = statistic_kinds(self._hass, set(self._spans))
        records = {}
        for source_id, span in self._spans.items():
            known = self.records.get(source_id)
            if kind := kinds.get(source_id):
                was_states = self._states_until.pop(source_id, None)
                known = None if afresh or was_states else known
                records[source_id] = self._from_statistics(source_id, kind, known, now - span)
            elif record := self._from_states(source_id, known, now - span, now):
                records[source_id] = record
        self.records = records

    def _from_statistics(
        self, source_id: str, kind: Kind, known: Record | None, oldest: datetime
    ) -> Record:
        is_counter = kind == "energy"
        if known is None or known.is_counter != is_counter:
            known = Record(is_counter)
        # Not `change`: its first row is the whole sum where the row before was purged.
        column: Literal["sum", "mean"] = "sum" if is_counter else "mean"

        def extended(rows: Rows, period: Literal["5minute", "hour"]) -> Rows:
            since = datetime.fromtimestamp(rows.starts_s[-1], UTC) if len(rows.starts_s) else oldest
            found = statistics.statistics_during_period(
                self._hass, since, None, {source_id}, period, _UNITS, {column}
            ).get(source_id, [])
            starts_s = np.array([row["start"] for row in found], dtype=float)
            values = np.array([row.get(column) for row in found], dtype=float)
            return rows.extended(Rows(rows.length_s, starts_s, values), oldest.timestamp())

        return Record(is_counter, extended(known.fine, "5minute"), extended(known.hourly, "hour"))

    def _from_states(
        self, entity_id: str, known: Record | None, oldest: datetime, now: datetime
    ) -> Record | None:
        """For a sensor without a state class, which has no statistics."""
        state = self._hass.states.get(entity_id) if valid_entity_id(entity_id) else None
        kind = kind_of_unit(state and _unit(state.attributes))
        if kind is None or kind not in (*_MEANS, "energy"):
            return known
        # The last rows are read again: the recorder commits some seconds late.
        since = self._states_until.get(entity_id, oldest) - FINE
        if known is None or known.is_counter != (kind == "energy") or not oldest < since <= now:
            known, since = Record(kind == "energy"), oldest
        rows, until = known.fine, slot_start(now, FINE)
        for start, end in _pieces(slot_start(since, FINE), until):
            rows = rows.extended(self._state_rows(entity_id, kind, start, end), oldest.timestamp())
        self._states_until[entity_id] = until
        return Record(known.is_counter, rows)

    def _state_rows(self, entity_id: str, kind: Kind, start: datetime, end: datetime) -> Rows:
        found = history.get_significant_states(
            self._hass,
            # A state from exactly `start` would be neither before it nor after it.
            start - timedelta(milliseconds=1),
            end,
            [entity_id],
            significant_changes_only=False,
            compressed_state_format=True,
        )
        states = cast(list[dict[str, Any]], found.get(entity_id, []))
        times_s = np.array([each[COMPRESSED_STATE_LAST_UPDATED] for each in states], dtype=float)
        values = np.array([_value(each, kind) for each in states], dtype=float)
        count = (end - start) // FINE
        starts_s = start.timestamp() + FINE_S * np.arange(count, dtype=float)
        result: Floats
        if kind == "energy":
            result = np.append(np.nan, values)[np.searchsorted(times_s, starts_s + FINE_S)]
        else:
            ends_s = np.append(times_s, end.timestamp())[1:]
            result = slot_means(times_s, ends_s, values, start, count, FINE)
        known = np.isfinite(result)
        return Rows(FINE_S, starts_s[known], result[known])


def _value(state: Mapping[str, Any], kind: Kind) -> float | None:
    attributes = state[COMPRESSED_STATE_ATTRIBUTES]
    is_weather = _WEATHER_UNIT in attributes
    shown = attributes.get("temperature") if is_weather else state[COMPRESSED_STATE_STATE]
    return convert(shown, _unit(attributes), kind)


def _unit(attributes: Mapping[str, Any]) -> object:
    return attributes.get(_WEATHER_UNIT) or attributes.get(ATTR_UNIT_OF_MEASUREMENT)


def _pieces(start: datetime, end: datetime) -> Iterator[tuple[datetime, datetime]]:
    while start < end:
        yield start, min(start + _STATES_AT_ONCE, end)
        start += _STATES_AT_ONCE
