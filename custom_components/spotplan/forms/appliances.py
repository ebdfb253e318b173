"""The one menu of appliances, which leads to rooms and tanks too."""

from collections.abc import Mapping
from typing import Any

import probatio as vol
from homeassistant.config_entries import SubentryFlowResult
from homeassistant.helpers.selector import BooleanSelector

from ..const import HEAT_KINDS
from ..core.devices.appliance import Kind
from ..devices.appliance.form import ApplianceFlow
from ..devices.heat.config import domain_of
from ..devices.heat.form import HeatSteps, Input
from ..devices.heat.thermostat import THERMOSTATS

STEP_UP = "step_up"
# What each kind that knows only hours can become.
_STEPS_UP = {"boiler": "tank", "heating": "room"}


class AppliancesFlow(ApplianceFlow, HeatSteps):
    def async_show_menu(self, **menu: Any) -> SubentryFlowResult:
        if menu["step_id"] == "user":
            for simple, planned in _STEPS_UP.items():
                menu["menu_options"].insert(menu["menu_options"].index(simple), planned)
        return super().async_show_menu(**menu)

    def async_show_form(self, **form: Any) -> SubentryFlowResult:
        if self.old and form["step_id"] in _STEPS_UP and STEP_UP not in form["data_schema"].schema:
            offer = {vol.Optional(STEP_UP): BooleanSelector()}
            form["data_schema"] = vol.Schema(offer | form["data_schema"].schema)
        return super().async_show_form(**form)

    async def async_step_settings(self, _: Input = None) -> SubentryFlowResult:
        if (kind := self._get_reconfigure_subentry().data["kind"]) in HEAT_KINDS:
            return await self._async_heat_form(kind, None)
        return await super().async_step_settings()

    async def async_step_boiler(self, given: Input = None) -> SubentryFlowResult:
        return await self._async_simple_form("boiler", given)

    async def async_step_heating(self, given: Input = None) -> SubentryFlowResult:
        return await self._async_simple_form("heating", given)

    async def _async_simple_form(self, kind: str, given: Input) -> SubentryFlowResult:
        if given and given.get(STEP_UP):
            return await self.async_show_heat(_STEPS_UP[kind], _carried_over(kind, given), [])
        return await self.async_form(Kind(kind), given)


def _carried_over(kind: str, given: Mapping[str, Any]) -> dict[str, Any]:
    """Heating's power was its mean, which is no rating, and its lowest temperature is no band."""
    values = {**given, **given["more"]}
    keys = ["name", "temperature_sensor", "power_sensor", "priority", "quiet_hours"]
    if kind == "boiler":
        keys += ["switch", "power_w", "floor_c"]
    elif domain_of(values.get("switch")) in THERMOSTATS:
        keys.append("switch")
    return {key: values.get(key) for key in keys}
