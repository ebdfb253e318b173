"""How slowly the clouds behind thermostats answer, and how many writes their quotas leave."""

from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ...core.devices.heat.dial import Steering


class Cloud(NamedTuple):
    # Two polls, within which the old value may still show.
    echo_minutes: int
    # For all devices of one account.
    writes_per_day: int | None = None


# By integration.
CLOUDS = {
    "melcloud": Cloud(30),
    # Of a free account's 100 calls a day, polling takes most, and each write is followed by a poll.
    "tado": Cloud(60, 8),
    # Polling each minute leaves little of 1,450 calls a day.
    "vicare": Cloud(5, 40),
}


def with_cloud(
    hass: HomeAssistant, steering: Steering, entity_id: str, *, own_budget: bool
) -> Steering:
    """A budget that the user has given stands in for the quota, which a subscription lifts."""
    entry = er.async_get(hass).async_get(entity_id)
    if entry is None or (cloud := CLOUDS.get(entry.platform)) is None:
        return steering
    quota = None if own_budget else cloud.writes_per_day
    return replace(
        steering,
        echo=timedelta(minutes=cloud.echo_minutes),
        account=(entry.config_entry_id or entry.platform) if quota else None,
        account_writes_per_day=quota,
    )
