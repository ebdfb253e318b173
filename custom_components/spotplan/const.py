"""Names that the whole integration shares."""

import logging
from datetime import timedelta
from typing import Final

from homeassistant.util.signal_type import SignalTypeFormat

from .core.devices.api import RunEvent

DOMAIN: Final = "spotplan"
LOGGER: Final = logging.getLogger(__package__)

ENTRY_VERSION: Final = 1

SUBENTRY_APPLIANCE: Final = "appliance"
SUBENTRY_BATTERY: Final = "battery"
# The kinds of appliance that are planned by their temperature, as devices of their own.
HEAT_KINDS: Final = ("room", "tank")

NO_OVERRIDE: Final = "none"
OVERRIDE_DURATION: Final = timedelta(hours=1)

# By the entry's id; a run's by its device's.
SIGNAL_PLAN_CHANGED: Final = SignalTypeFormat[()]("spotplan_plan_changed_{}")
SIGNAL_RECONFIGURED: Final = SignalTypeFormat[()]("spotplan_reconfigured_{}")
SIGNAL_RUN: Final = SignalTypeFormat[RunEvent]("spotplan_run_{}")
