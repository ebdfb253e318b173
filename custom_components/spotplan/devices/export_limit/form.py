"""The page of the export limit, curtailment and the fuse guard."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict

import probatio as vol
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ...common.controls import NUMBERS, SWITCHES
from ...common.device_flow import Claim, InUse
from ...common.fields import MOST_W, entity, number, usual
from ...common.readings import has_unit
from ...core.home.guard.fuse_guard import GuardSettings
from .config import CONF_GRID, LimitEntity, read_page

# Between 0 and these, the number was meant as kilowatts.
_LEAST_LIMIT_W = 100
_LEAST_MARGIN_W = 10


class GridPage:
    key = CONF_GRID

    def __init__(self, in_use: InUse) -> None:
        self._in_use = in_use

    async def async_schema(self, hass: HomeAssistant) -> vol.Schema:
        guard = {
            usual(GuardSettings, "enabled"): selector.BooleanSelector(),
            usual(GuardSettings, "margin_w"): number(0, 5000, "W"),
            usual(GuardSettings, "react_seconds"): number(0, 60, "s"),
            usual(GuardSettings, "restore_seconds"): number(10, 900, "s"),
        }
        limits = selector.SelectSelectorConfig(
            options=["export", "solar"], translation_key="curtailment_limits"
        )
        curtailment = {
            vol.Optional("entity"): entity(*NUMBERS, *SWITCHES),
            usual(LimitEntity, "limits"): selector.SelectSelector(limits),
            vol.Optional("rated_w"): number(100, MOST_W, "W"),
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
        config = read_page(values)
        if other := self._in_use(hass, entry_id).get(Claim(config.curtailment.entity)):
            return {"entity": "curtailment_in_use"}, {"other": other}
        errors = dict(_curtailment_errors(hass, config.curtailment))
        if 0 < (config.export_limit_w or 0) < _LEAST_LIMIT_W:
            errors["export_limit_w"] = "export_limit_in_watts"
        if 0 < config.guard.margin_w < _LEAST_MARGIN_W:
            errors["margin_w"] = "margin_in_watts"
        return errors, {}


def _curtailment_errors(hass: HomeAssistant, limit: LimitEntity) -> Iterator[tuple[str, str]]:
    if not limit.entity:
        if limit != LimitEntity():
            yield "entity", "curtailment_entity_needed"
        return
    in_percent = limit.is_number and has_unit(hass, limit.entity, "percent")
    if limit.is_number and not in_percent and not has_unit(hass, limit.entity, "power"):
        yield "entity", "curtailment_unit"
    elif in_percent != bool(limit.rated_w):
        yield "rated_w", "curtailment_rating" if in_percent else "curtailment_rating_unused"
    if limit.is_number and limit.inverted:
        yield "inverted", "curtailment_no_switch"


form = GridPage
