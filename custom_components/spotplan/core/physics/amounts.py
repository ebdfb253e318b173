"""One slot's value or an array of them, so that a formula is written once for both."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from ..arrays import Floats

Amount = TypeVar("Amount", float, "Floats")


def by_sign(flow: Amount, positive: Amount | float, otherwise: Amount | float) -> Amount:
    """Like `np.where(flow > 0, ...)`, but a plain number stays one, which is much faster."""
    return (flow > 0) * positive + (flow <= 0) * otherwise


def or_unlimited(limit_w: float | None) -> float:
    return math.inf if limit_w is None else limit_w
