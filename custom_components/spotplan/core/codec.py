"""Frozen dataclasses to and from the JSON that is stored."""

from __future__ import annotations

import sys
from functools import cached_property
from typing import Any, Generic, TypeVar

from mashumaro.codecs.basic import BasicDecoder, BasicEncoder

T = TypeVar("T")


class Codec(Generic[T]):
    """Making one compiles code, and so does its first dump: keep both off the event loop."""

    def __init__(self, kind: type[T]) -> None:
        _bind_modules()
        self._kind = kind
        self._decoder = BasicDecoder(kind)

    @cached_property
    def _encoder(self) -> BasicEncoder[T]:
        """Home Assistant's start does not have to wait for it."""
        return BasicEncoder(self._kind)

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
