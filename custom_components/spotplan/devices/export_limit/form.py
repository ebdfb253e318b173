"""The page of the export limit, curtailment and the fuse guard."""

from collections.abc import Mapping
from dataclasses import asdict

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...common.controls import NUMBERS, SWITCHES
from ...common.device_flow import Claim, InUse
from ...common.fields import MOST_W, entity, inner_number, number, usual
from ...common.readings import has_unit
from ...common.sections import async_range_error, in_section
from ...core.home.guard.fuse_guard import GuardSettings
from .config import CONF_GRID, LimitEntity, read_page


class GridPage:
    key = CONF_GRID

    def __init__(self, in_use: InUse) -> None:
        self._in_use = in_use

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        guard = {
            usual(GuardSettings, "enabled"): selector.BooleanSelector(),
            usual(GuardSettings, "margin_w"): inner_number(0, 5000, "W"),
            usual(GuardSettings, "react_seconds"): inner_number(0, 60, "s"),
            usual(GuardSettings, "restore_seconds"): inner_number(10, 900, "s"),
        }
        limits = selector.SelectSelectorConfig(
            options=["export", "solar"], translation_key="curtailment_limits"
        )
        curtailment = {
            vol.Optional("entity"): entity(*NUMBERS, *SWITCHES),
            usual(LimitEntity, "limits"): selector.SelectSelector(limits),
            vol.Optional("rated_w"): inner_number(100, MOST_W, "W"),
            usual(LimitEntity, "inverted"): selector.BooleanSelector(),
        }
        return vol.Schema(
            {
                vol.Optional("export_limit_w"): number(0, MOST_W, "W"),
                vol.Required("guard"): section(vol.Schema(guard)),
                vol.Required("curtailment"): section(vol.Schema(curtailment)),
            }
        )

    async def async_suggest(self, hass: HomeAssistant) -> dict[str, object]:
        return {"guard": asdict(GuardSettings())}

    async def async_validate(
        self, hass: HomeAssistant, values: Mapping[str, object], entry_id: str | None = None
    ) -> tuple[dict[str, str], dict[str, str]]:
        limit = read_page(values).curtailment
        errors = {}
        if other := self._in_use(hass, entry_id).get(Claim(limit.entity)):
            return in_section("curtailment", {"entity": "curtailment_in_use"}), {"other": other}
        if limit.is_number and not has_unit(hass, limit.entity, "power"):
            if not has_unit(hass, limit.entity, "percent"):
                errors["entity"] = "curtailment_unit"
            elif not limit.rated_w:
                errors["rated_w"] = "curtailment_rating"
        range_errors, details = await async_range_error(
            hass, await self.async_schema(hass), values, f"options.step.{self.key}"
        )
        return in_section("curtailment", errors) | range_errors, details


form = GridPage
