"""The grid of 15-minute slots that a live home plans on."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

SLOT_MINUTES = 15
SLOT = timedelta(minutes=SLOT_MINUTES)
SLOT_HOURS = SLOT_MINUTES / 60
HORIZON_SLOTS = 144
# The day-ahead market's days are those of Central European time, in every area.
MARKET_ZONE = ZoneInfo("Europe/Berlin")

EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def slot_start(when: datetime, length: timedelta = SLOT) -> datetime:
    """The start, in UTC, of the slot that holds `when`."""
    return EPOCH + (when - EPOCH) // length * length


def next_boundary(when: datetime) -> datetime:
    """The start of the slot after the one that holds `when`."""
    return slot_start(when) + SLOT
