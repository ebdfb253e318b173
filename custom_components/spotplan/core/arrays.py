"""Names for the types of numpy array, and arithmetic that serves numbers and arrays alike."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
# One slot's value, or each slot's.
Amount = TypeVar("Amount", float, Floats)


def by_sign(flow: Amount, positive: Amount | float, otherwise: Amount | float) -> Amount:
    """Like `np.where(flow > 0, ...)`, but a plain number stays one, which is much faster."""
    if isinstance(flow, np.ndarray):
        return np.where(flow > 0, positive, otherwise)
    return positive if flow > 0 else otherwise
