"""The linear model that both engines solve: a module per kind of device, a function per rule.

Power is in kW, and energy in kW times slots.
"""

from ..mip.builder import ColumnKind, Goal
from .assembly import Model

__all__ = ["ColumnKind", "Goal", "Model"]
