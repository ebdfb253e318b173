"""Frozen dataclasses to and from the JSON that is stored."""

from __future__ import annotations

import sys
from typing import Any, Generic, TypeVar

from mashumaro.codecs.basic import BasicDecoder, BasicEncoder

T = TypeVar("T")


class Codec(Generic[T]):
    """Converts one type. Making one compiles code, so make it at import, not on the event loop."""

    def __init__(self, kind: type[T]) -> None:
        _bind_modules()
        self._encoder = BasicEncoder(kind)
        self._decoder = BasicDecoder(kind)

    def dump(self, value: T) -> dict[str, Any]:
        data: dict[str, Any] = self._encoder.encode(value)
        return data

    def load(self, data: Any) -> T:
        """Raises ValueError where the data does not have the type's shape."""
        try:
            return self._decoder.decode(data)
        except (LookupError, TypeError, AttributeError) as error:
            raise ValueError(str(error)) from error


def _bind_modules() -> None:
    """Makes each of our modules an attribute of its package, as the end of its import would.

    The generated code finds classes by their full dotted path, also while they are being imported.
    """
    root = __name__.partition(".")[0]
    for name, module in list(sys.modules.items()):
        package, _, child = name.rpartition(".")
        if name.startswith(f"{root}.") and "spotplan" in name and package in sys.modules:
            vars(sys.modules[package]).setdefault(child, module)
