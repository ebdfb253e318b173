"""Frozen dataclasses to and from the JSON that is stored."""

from __future__ import annotations

from typing import Any, Generic, TypeVar

from mashumaro.codecs.basic import BasicDecoder, BasicEncoder

T = TypeVar("T")


class Codec(Generic[T]):
    """Converts one type. Making one compiles code, so make it at import, not on the event loop."""

    def __init__(self, kind: type[T]) -> None:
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
