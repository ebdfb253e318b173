"""The user's own settings, stored before Spotplan changes them and until it has put them back."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from ..core.codec import Codec
from ..core.devices.api import Problem
from . import controls as entities
from .controls import Value
from .fields import MOST_W
from .phrases import CauseError
from .store import PartStore


@dataclass(frozen=True, kw_only=True)
class UserSettings:
    owned: bool = False
    # By the entity's id in the registry, which outlasts a rename. None was unknown.
    states: Mapping[str, str | None] = field(default_factory=dict)
    # Likewise: what a number was, and the top of its range, which it was given back at.
    lowered: Mapping[str, tuple[float, float]] = field(default_factory=dict)


class Original(NamedTuple):
    entity_id: str
    value: Value
    # What keeps the device working for as long as it refuses that value.
    stand_in: Value | None = None


_CODEC = Codec(UserSettings)


class SavedSettings:
    """Writes to entities, and remembers across a crash that it has, and what they were before."""

    def __init__(self, hass: HomeAssistant, owner_id: str, part: str) -> None:
        self._hass = hass
        self._part = part
        self._store = PartStore(hass, owner_id, part, _CODEC)
        self._kept = UserSettings()
        self._last_ended = UserSettings()
        self._written: dict[str, Value] = {}

    @property
    def owned(self) -> bool:
        return self._kept.owned

    async def async_load(self) -> None:
        self._kept = await self._store.async_load() or UserSettings()

    async def async_remove(self) -> None:
        await self._store.async_remove()

    async def async_move_to(self, owner_id: str) -> None:
        """From now on they are stored under that id."""
        old, self._store = self._store, PartStore(self._hass, owner_id, self._part, _CODEC)
        await self._store.async_save(self._kept)
        await old.async_remove()

    async def async_take(self) -> None:
        await self._async_keep(replace(self._kept, owned=True))

    async def async_end(self, *, forget: bool = False) -> None:
        self._written.clear()
        self._last_ended = UserSettings() if forget else self._kept
        await self._async_keep(UserSettings(lowered=self._kept.lowered))

    async def async_reopen(self) -> None:
        """Takes back the last `async_end`, after a restore that the inverter did not act on."""
        if not self.owned:
            await self._async_keep(replace(self._last_ended, lowered=self._kept.lowered))

    def has(self, entity_id: str) -> bool:
        return self._key(entity_id) in self._kept.states

    def original(self, entity_id: str) -> Value | None:
        state = self._kept.states.get(self._key(entity_id))
        is_number = entity_id.partition(".")[0] in entities.NUMBERS
        return float(state) if state is not None and is_number else state

    async def async_set(self, entity_id: str, value: Value, *, again: bool = False) -> None:
        """Writes unless the entity is known to have that value, or `again` is set."""
        state = entities.available_state(self._hass, entity_id)
        # An entity that is polled may not show the last write yet.
        unchanged = entities.shows(state, value) and self._written.get(entity_id, value) == value
        if unchanged and not again:
            return
        if not self.has(entity_id):
            if entities.is_far_above_range(state, shown := entities.value_of(state)):
                # It could never be put back.
                raise _beyond_range(state, shown)
            was = None if shown is None else state.state
            states = {**self._kept.states, self._key(entity_id): was}
            await self._async_keep(replace(self._kept, owned=True, states=states))
        self._written[entity_id] = value
        await entities.async_write(self._hass, state, value)

    async def async_put_back(self, entity_id: str, value: Value, *, again: bool = False) -> Value:
        """Sets a value of the user's, or the nearest that the entity's range takes; returns that.

        Raises where that is far too low, so that the value is kept until the range has mended.
        """
        state = entities.available_state(self._hass, entity_id)
        if isinstance(value, str):
            await self.async_set(entity_id, value, again=again)
            return value
        nearest = float(entities.within_range(state, value))
        if nearest != value and entities.shows(state, value) and entity_id not in self._written:
            return value
        await self.async_set(entity_id, nearest, again=again and nearest == value)
        if entities.is_far_above_range(state, value):
            raise _beyond_range(state, value)
        # A huge figure is how some inverters say that there is no limit.
        if nearest < value and (entities.in_watts(state, value) or 0) < MOST_W:
            lowered = {**self._kept.lowered, self._key(entity_id): (value, nearest)}
            await self._async_keep(replace(self._kept, lowered=lowered))
        return nearest

    async def async_restore(self, originals: Iterable[Original], *, again: bool = False) -> bool:
        """Writes all that it can before it raises. False while a value does not show yet."""
        errors, shown = [], True
        for entity_id, value, stand_in in originals:
            try:
                written = await self.async_put_back(entity_id, value, again=again)
                shown &= entities.shows(entities.available_state(self._hass, entity_id), written)
            except HomeAssistantError as error:
                errors.append(error)
                with suppress(HomeAssistantError):
                    await self._async_stand_in(entity_id, stand_in)
                if error.translation_key != "entity_beyond_range":
                    # The write may be needed although the entity shows the value.
                    self._written[entity_id] = ""
        if errors:
            raise errors[0]
        return shown

    def problems(self) -> Iterator[Problem]:
        """Each number that was given back lower than it was, until someone else sets it."""
        registry = er.async_get(self._hass)
        for key, (was, now) in self._kept.lowered.items():
            entity_id = entry.entity_id if (entry := registry.async_get(key)) else key
            state = self._hass.states.get(entity_id)
            away = state is None or entities.value_of(state) is None
            if away or self._was(key) in (was, now) or (state and entities.shows(state, now)):
                details = {"entity": entity_id, "was": f"{was:g}", "now": f"{now:g}"}
                yield Problem("setting_lowered", key, details, pending=away)

    async def _async_stand_in(self, entity_id: str, value: Value | None) -> None:
        state = entities.available_state(self._hass, entity_id)
        if value is None or entities.shows(state, value):
            return
        shown = entities.value_of(state)
        # A limit is only ever opened.
        if isinstance(value, str) or isinstance(shown, str | None) or shown < value:
            await entities.async_write(self._hass, state, value)

    def _was(self, key: str) -> float | None:
        return entities.finite(self._kept.states.get(key))

    def _key(self, entity_id: str) -> str:
        entry = er.async_get(self._hass).async_get(entity_id)
        return entry.id if entry else entity_id

    async def _async_keep(self, settings: UserSettings) -> None:
        if settings != self._kept:
            await self._store.async_save(settings)
            self._kept = settings


def _beyond_range(state: State, value: Value | None) -> CauseError:
    top = entities.bounds(state)[1]
    return CauseError(
        "entity_beyond_range", entity=state.entity_id, value=f"{value:g}", top=f"{top:g}"
    )
