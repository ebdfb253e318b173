"""The arrangements that entities give, as the controller takes them."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ...core.devices.api import Problem
from ...core.home.arrangements.model import Arrangements
from .calendars import PriceCalendars
from .config import outside_of
from .limit import LimitSignal


class OutsideFeed:
    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        settings = outside_of(entry)
        self.entity_ids = {settings.limit_entity} if settings.limit_entity else set()
        self.calendars = PriceCalendars(hass, settings.price_calendars)
        self._limit = LimitSignal(hass, settings)

    def read(self) -> Arrangements:
        return Arrangements(limits=self._limit.read(), events=self.calendars.events)

    def problems(self) -> list[Problem]:
        return [*self._limit.problems(), *self.calendars.problems()]
