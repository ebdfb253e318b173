"""The linear model that both engines solve: a module per kind of device, a function per rule.

Power is in kW, and energy in kW times slots.
"""

from ..mip.builder import Goal, Kind
from .assembly import Model

__all__ = ["Goal", "Kind", "Model"]
