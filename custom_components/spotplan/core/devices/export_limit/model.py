"""The export limit's settings, state and command."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

EXPORT_LIMIT_ID = "curtailment"


@dataclass(frozen=True, kw_only=True)
class ExportLimit:
    id: str = EXPORT_LIMIT_ID
    name: str = "The export limit"
    # What the user's entity limits: the flow to the grid, or the panels' output.
    limits: Literal["export", "solar"] = "export"
    # False for a switch, which allows all or nothing.
    adjustable: bool = True


@dataclass(frozen=True, kw_only=True)
class ExportLimitState:
    # None while the user's own setting stands.
    limit_w: float | None = None
    failures: int = 0
    retry_at: datetime | None = None


@dataclass(frozen=True)
class ExportCommand:
    # None restores the user's own setting.
    limit_w: float | None
