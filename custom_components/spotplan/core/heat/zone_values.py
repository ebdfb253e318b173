"""What rooms and tanks both read of a zone."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..scenario import Series


def series(values: Floats, digits: int) -> Series:
    return tuple(np.round(values, digits).tolist())


def stretch(value: float | Series | None, slots: slice) -> Floats:
    """Those slots of a number or a series."""
    return np.array(value[slots] if isinstance(value, tuple) else [value or 0.0])
