"""The page of the export limit, curtailment and the fuse guard."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...common.controls import NUMBERS, SWITCHES
from ...common.fields import MOST_W, entity, inner_number, number
from ...common.readings import has_unit
from ...common.sections import async_range_error, in_section
from ...core.home.guard.fuse_guard import GuardSettings
from ...forms import in_use
from .link import CONF_GRID


class GridPage:
    key = CONF_GRID

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        usual = GuardSettings()
        guard = {
            vol.Required("enabled", default=usual.enabled): selector.BooleanSelector(),
            vol.Required("margin_w", default=usual.margin_w): inner_number(0, 5000, "W"),
            vol.Required("react_seconds", default=usual.react_seconds): inner_number(0, 60, "s"),
            vol.Required("restore_seconds", default=usual.restore_seconds): inner_number(
                10, 900, "s"
            ),
        }
        limits = selector.SelectSelectorConfig(
            options=["export", "solar"], translation_key="curtailment_limits"
        )
        curtailment = {
            vol.Optional("entity"): entity(*NUMBERS, *SWITCHES),
            vol.Required("limits", default="export"): selector.SelectSelector(limits),
            vol.Optional("rated_w"): inner_number(100, MOST_W, "W"),
            vol.Required("inverted", default=False): selector.BooleanSelector(),
        }
        return vol.Schema(
            {
                vol.Optional("export_limit_w"): number(0, MOST_W, "W"),
                vol.Required("guard"): section(vol.Schema(guard)),
                vol.Required("curtailment"): section(vol.Schema(curtailment)),
            }
        )

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, Any]:
        return {"guard": asdict(GuardSettings())}

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, Any], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        curtailment = values.get("curtailment", {})
        entity_id = curtailment.get("entity", "")
        errors = {}
        if other := in_use.commanded(hass, but=entry_id).get(entity_id):
            return in_section("curtailment", {"entity": "curtailment_in_use"}), {"other": other}
        if entity_id.partition(".")[0] in NUMBERS and not has_unit(hass, entity_id, "power"):
            if not has_unit(hass, entity_id, "percent"):
                errors["entity"] = "curtailment_unit"
            elif not curtailment.get("rated_w"):
                errors["rated_w"] = "curtailment_rating"
        range_errors, details = await async_range_error(
            hass, await self.async_schema(hass), values, f"options.step.{self.key}"
        )
        return in_section("curtailment", errors) | range_errors, details


PAGE = GridPage()
