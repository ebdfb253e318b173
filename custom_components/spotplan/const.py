"""Names that the whole integration shares."""

import logging
from typing import Final

DOMAIN: Final = "spotplan"
LOGGER: Final = logging.getLogger(__package__)

SUBENTRY_APPLIANCE: Final = "appliance"
SUBENTRY_BATTERY: Final = "battery"

# Keys of the config entry's data. Each further page of settings has a key of its own.
CONF_LINE_LIMIT: Final = "line_limit_w"
CONF_DAILY_KWH: Final = "daily_kwh"
