"""Spotplan's actions."""

from homeassistant.core import HomeAssistant, SupportsResponse, callback

from ..const import DOMAIN
from . import arrangements, devices, plans


@callback
def async_register_services(hass: HomeAssistant) -> None:
    register = hass.services.async_register
    register(DOMAIN, "replan", plans.replan, plans.HOME)
    register(DOMAIN, "get_plan", plans.get_plan, plans.HOME, SupportsResponse.ONLY)
    # Its data is a scenario, which the core validates.
    register(DOMAIN, "solve", plans.solve, None, SupportsResponse.ONLY)
    register(DOMAIN, "find_window", plans.find_window, plans.FIND_WINDOW, SupportsResponse.ONLY)
    register(DOMAIN, "set_away", arrangements.set_away, arrangements.SET_AWAY)
    register(DOMAIN, "limit_import", arrangements.limit_import, arrangements.LIMIT_IMPORT)
    register(DOMAIN, "add_price_event", arrangements.add_price_event, arrangements.ADD_PRICE_EVENT)
    register(DOMAIN, "take_back", arrangements.take_back, arrangements.TAKE_BACK)
    register(DOMAIN, "schedule", devices.schedule, devices.SCHEDULE, SupportsResponse.OPTIONAL)
    register(DOMAIN, "cancel", devices.cancel, devices.TARGET)
    register(DOMAIN, "skip", devices.skip, devices.TARGET)
    register(DOMAIN, "undo_skip", devices.undo_skip, devices.TARGET)
    register(DOMAIN, "run_now", devices.run_now, devices.TARGET)
    register(DOMAIN, "boost", devices.boost, devices.BOOST)
    register(DOMAIN, "end_boost", devices.end_boost, devices.TARGET)
    register(DOMAIN, "set_target", devices.set_target, devices.SET_TARGET)
    register(DOMAIN, "clear_target", devices.clear_target, devices.TARGET)
    register(DOMAIN, "set_quiet_hours", devices.set_quiet_hours, devices.SET_QUIET_HOURS)
    register(DOMAIN, "set_profile", devices.set_profile, devices.SET_PROFILE)
    register(DOMAIN, "override_battery", devices.override_battery, devices.OVERRIDE)
