"""The page of limits and price events from outside."""

from collections.abc import Mapping
from typing import Any

import probatio as vol
from homeassistant.core import HomeAssistant, split_entity_id
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import selector

from ...common.entry_settings import CONF_CURRENCY, settings_of
from ...common.fields import MOST_W, entity, number, usual
from ...common.readings import has_unit
from ...const import DOMAIN
from ..outside import octopus
from ..outside.config import CONF_OUTSIDE, OUTSIDE, OutsideSettings
from ..outside.limit import ON_OFF_DOMAINS, POWER_DOMAINS, STEP_W


class OutsidePage:
    key = CONF_OUTSIDE

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        sources = selector.EntitySelectorConfig(
            filter=[{"domain": "calendar"}, {"domain": "event", "integration": octopus.DOMAIN}],
            multiple=True,
        )
        return vol.Schema(
            {
                vol.Optional("limit_entity"): entity(*ON_OFF_DOMAINS, *POWER_DOMAINS),
                usual(OutsideSettings, "limit_w"): number(0, MOST_W, "W"),
                usual(OutsideSettings, "devices_only"): selector.BooleanSelector(),
                vol.Optional("price_calendars"): selector.EntitySelector(sources),
            }
        )

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, Any]:
        return {"price_calendars": found} if (found := octopus.sessions_entities(hass)) else {}

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, Any], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        settings = OUTSIDE.load(values)
        entry = hass.config_entries.async_get_entry(entry_id or "")
        currency = settings_of(entry).get(CONF_CURRENCY) if entry else None
        if 0 < settings.limit_w < STEP_W:
            return {"limit_w": "outside_in_watts"}, {}
        if settings.limit_entity and (error := _limit_error(hass, settings.limit_entity)):
            return {"limit_entity": error}, {"entity": settings.limit_entity}
        for each in settings.price_calendars:
            if error := _calendar_error(hass, each, currency):
                return {"price_calendars": error}, {"entity": each}
        return {}, {}


PAGE = OutsidePage()


def _limit_error(hass: HomeAssistant, entity_id: str) -> str | None:
    if _is_own(hass, entity_id):
        return "outside_own"
    on_off = split_entity_id(entity_id)[0] in ON_OFF_DOMAINS
    return None if on_off or has_unit(hass, entity_id, "power") else "outside_no_power"


def _calendar_error(hass: HomeAssistant, entity_id: str, currency: str | None) -> str | None:
    if _is_own(hass, entity_id):
        return "outside_own"
    is_calendar = split_entity_id(entity_id)[0] == "calendar"
    if not octopus.is_saving(hass, entity_id):
        return None if is_calendar or octopus.is_free(hass, entity_id) else "outside_no_sessions"
    if is_calendar and octopus.with_rewards(hass, entity_id) == entity_id:
        return "outside_no_rewards"
    return None if currency == octopus.CURRENCY else "outside_pounds"


def _is_own(hass: HomeAssistant, entity_id: str) -> bool:
    entry = er.async_get(hass).async_get(entity_id)
    return entry is not None and entry.platform == DOMAIN
