"""`dataclasses.replace` for code that runs at each reading of a meter.

The standard one calls `__init__`, which on a frozen class sets each field by a call of its own.
Copying the fields at once saves about 6 % of the event loop's CPU time in `scripts/bench live`.
"""

from __future__ import annotations

import dataclasses
from typing import TYPE_CHECKING, Any

__all__ = ["replace"]

# By class: its number of fields, or 0 where its `__init__` does more than set them.
_SIZES: dict[type, int] = {}
_new, _set = object.__new__, object.__setattr__


def _size(kind: type) -> int:
    fields = dataclasses.fields(kind)
    plain = not hasattr(kind, "__post_init__") and all(each.init for each in fields)
    return len(fields) if plain and not hasattr(kind, "__slots__") else 0


def _replace(value: Any, /, **changes: Any) -> Any:
    kind = type(value)
    if (size := _SIZES.get(kind)) is None:
        size = _SIZES[kind] = _size(kind)
    # Anything beside the fields is a name that it does not have, or a cached property.
    if not size or len(values := value.__dict__ | changes) != size:
        return dataclasses.replace(value, **changes)
    new: object = _new(kind)
    _set(new, "__dict__", values)
    return new


if TYPE_CHECKING:
    # Type checkers know this one's arguments.
    from dataclasses import replace
else:
    replace = _replace
