"""The grid operator's contact and the supplier's calendar."""

from homeassistant.components.calendar import CalendarEntity
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockEntityPlatform

CONTACT = "binary_sensor.dimming"


class Offers(CalendarEntity):
    _attr_should_poll = False
    entity_id = "calendar.offers"
    # With a next event it would keep a timer running.
    event = None

    def __init__(self):
        self.events = []

    def offer(self, events):
        self.events = events
        self._attr_extra_state_attributes = {"offers": repr(events)}
        self.async_write_ha_state()

    async def async_get_events(self, hass, start_date, end_date):
        return self.events


async def add_outside(house):
    """Before Spotplan is set up."""
    hass, house.offers = house.hass, Offers()
    hass.states.async_set(CONTACT, "off")
    assert await async_setup_component(hass, "calendar", {})
    await MockEntityPlatform(hass, domain="calendar").async_add_entities([house.offers])
    outside = {"limit_entity": CONTACT, "price_calendars": [house.offers.entity_id]}
    options = house.entry.options | {"outside": outside}
    hass.config_entries.async_update_entry(house.entry, options=options)
