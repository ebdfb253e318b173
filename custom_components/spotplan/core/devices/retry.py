"""When a command that was not obeyed goes out again. Each kind of device has its own waits."""

from __future__ import annotations

from datetime import timedelta

# A device that has been given up on is still tried this often.
SLOW_RETRY = timedelta(minutes=15)

# The wait after each attempt at one command.
Waits = tuple[timedelta, ...]


def wait_after(attempts: int, waits: Waits, *, given_up: bool = False) -> timedelta:
    """Once the waits are used up the last one repeats, or the slow one if it is given up on."""
    if given_up and attempts >= len(waits):
        return SLOW_RETRY
    return waits[min(attempts, len(waits)) - 1]
