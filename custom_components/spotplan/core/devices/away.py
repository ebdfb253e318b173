"""A time in which nobody is at home."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True)
class Away:
    start: datetime
    # The return, by which hot water and warmth are back. None is until further notice.
    until: datetime | None = None

    @property
    def end(self) -> datetime | None:
        return self.until

    def covers(self, when: datetime) -> bool:
        return self.start <= when and (self.until is None or when < self.until)
