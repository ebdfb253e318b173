"""The solvers: CP-SAT, installed privately and run in a process of its own, and HiGHS."""

from .cp_sat import CpSat
from .installer import (
    InstallError,
    UnsupportedPlatformError,
    default_cache,
    install,
    installed,
    uninstall,
)
from .program import EngineError

__all__ = [
    "CpSat",
    "EngineError",
    "InstallError",
    "UnsupportedPlatformError",
    "default_cache",
    "install",
    "installed",
    "uninstall",
]
