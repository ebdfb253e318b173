"""The user's own settings, stored before Spotplan changes them and until it has put them back."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er

from ..core.codec import Codec
from . import controls as entities
from .controls import Value
from .store import PartStore


@dataclass(frozen=True, kw_only=True)
class UserSettings:
    owned: bool = False
    # By the entity's id in the registry, which outlasts a rename. None was unknown.
    states: Mapping[str, str | None] = field(default_factory=dict)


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
        await self._async_keep(UserSettings())

    async def async_reopen(self) -> None:
        """Takes back the last `async_end`, after a restore that the inverter did not act on."""
        if not self.owned:
            await self._async_keep(self._last_ended)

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
            was = None if entities.value_of(state) is None else state.state
            states = {**self._kept.states, self._key(entity_id): was}
            await self._async_keep(UserSettings(owned=True, states=states))
        self._written[entity_id] = value
        await entities.async_write(self._hass, state, value)

    async def async_restore(
        self, values: Iterable[tuple[str, Value]], *, again: bool = False
    ) -> bool:
        """Writes all that it can before it raises. False while a value does not show yet."""
        errors, shown = [], True
        for entity_id, value in values:
            try:
                await self.async_set(entity_id, value, again=again)
                shown &= entities.shows(entities.available_state(self._hass, entity_id), value)
            except HomeAssistantError as error:
                # The write may be needed although the entity shows the value.
                self._written[entity_id] = ""
                errors.append(error)
        if errors:
            raise errors[0]
        return shown

    def _key(self, entity_id: str) -> str:
        entry = er.async_get(self._hass).async_get(entity_id)
        return entry.id if entry else entity_id

    async def _async_keep(self, settings: UserSettings) -> None:
        if settings != self._kept:
            await self._store.async_save(settings)
            self._kept = settings
