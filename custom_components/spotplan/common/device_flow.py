"""What the forms of all devices share. No two devices, in any home, may make the same claim."""

from collections.abc import Callable, Iterable, Mapping
from typing import ClassVar, NamedTuple

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigSubentry,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.core import HomeAssistant

from .form_errors import ClearErrors


class Claim(NamedTuple):
    # The id of an entity or a device.
    target: str
    use: str = "command"


class Wrong(NamedTuple):
    """What a form finds fault with. The error names one of the form's texts."""

    field: str
    error: str
    placeholders: Mapping[str, str] = {}


def worded(wrong: Iterable[Wrong]) -> tuple[dict[str, str], dict[str, str]]:
    """A form's errors by field, and their placeholders."""
    errors: dict[str, str] = {}
    placeholders: dict[str, str] = {}
    for each in wrong:
        # All errors share the placeholders, so one whose figures would clash waits its turn.
        if all(placeholders.get(key, text) == text for key, text in each.placeholders.items()):
            errors.setdefault(each.field, each.error)
            placeholders |= each.placeholders
    return errors, placeholders


# The name of whoever makes each claim.
type Claims = Mapping[Claim, str]
# Looks up the claims of all but one owner: a device's subentry, or a home for its export limit.
type InUse = Callable[[HomeAssistant, str | None], Claims]


class DeviceFlow(ClearErrors[SubentryFlowResult], ConfigSubentryFlow):
    in_use: ClassVar[InUse]

    @classmethod
    def using(cls, in_use: InUse) -> type[ConfigSubentryFlow]:
        """Home Assistant makes a flow from its class, without arguments."""
        return type(cls.__name__, (cls,), {"in_use": staticmethod(in_use)})

    @property
    def old(self) -> ConfigSubentry | None:
        """The device that is being changed."""
        return self._get_reconfigure_subentry() if self.source == SOURCE_RECONFIGURE else None

    @property
    def own_id(self) -> str | None:
        return self.old.subentry_id if self.old else None

    def others(self, subentry_type: str) -> list[ConfigSubentry]:
        """The other devices of that type in this home."""
        devices = self._get_entry().get_subentries_of_type(subentry_type)
        return [each for each in devices if each.subentry_id != self.own_id]

    def taken(self) -> Claims:
        return type(self).in_use(self.hass, self.own_id)

    def save(self, name: str, data: Mapping[str, object]) -> SubentryFlowResult:
        if self.old:
            return self.async_update_and_abort(self._get_entry(), self.old, title=name, data=data)
        return self.async_create_entry(title=name, data=data)
