"""The linear model that both engines solve: the rules of tasks, batteries and the grid as one.

Power is in kW, and energy in kW times slots.
"""

from ..mip.builder import ColumnKind, Goal
from .assembly import Model

__all__ = ["ColumnKind", "Goal", "Model"]
