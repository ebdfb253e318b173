"""Adds and changes a room or a tank. The appliance's menu leads here."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import SubentryFlowResult
from homeassistant.const import Platform
from homeassistant.helpers import entity_registry as er

from ...common.controls import SELECTS, options_of
from ...common.device_checks import name_faults
from ...common.device_flow import Claim, DeviceFlow, Wrong, worded
from ...common.fields import without_blanks
from ...common.phrases import async_texts
from ...const import HEAT_KINDS, SUBENTRY_APPLIANCE
from .checks import faults, wiring_faults
from .config import HeatConfig, domain_of, heat_config
from .fields import flattened, in_sections, options_schema, schema_of
from .sg_ready import OPTION_KEYS, known_options

type Input = dict[str, Any] | None


class HeatSteps(DeviceFlow):
    # The name and data of one whose SG Ready options are still to be chosen.
    _unsaved: tuple[str, dict[str, object]]

    async def async_step_room(self, given: Input = None) -> SubentryFlowResult:
        return await self._async_heat_form("room", given)

    async def async_step_tank(self, given: Input = None) -> SubentryFlowResult:
        return await self._async_heat_form("tank", given)

    async def async_step_sg_options(self, given: Input = None) -> SubentryFlowResult:
        name, data = self._unsaved
        options, errors = options_of(self.hass, str(data["sg_ready"])), {}
        if given and len(set(given.values())) == len(given):
            return self._save_heat(name, data | given)
        if given:
            errors["sg_normal"] = "option_twice"
        schema = options_schema(options, orders_on=bool(data.get("sg_order_on")))
        shown = given or self._chosen_options(data) or known_options(options)
        return self.async_show_form(
            step_id="sg_options",
            data_schema=self.add_suggested_values_to_schema(schema, shown),
            errors=errors,
            last_step=True,
        )

    async def async_show_heat(
        self, kind: str, values: Mapping[str, Any], wrong: list[Wrong]
    ) -> SubentryFlowResult:
        errors, placeholders = worded(wrong)
        schema = schema_of(kind, await async_texts(self.hass, "selector"))
        shown = without_blanks(in_sections(kind, without_blanks(values)))
        return self.async_show_form(
            step_id=kind,
            data_schema=self.add_suggested_values_to_schema(schema, shown),
            errors=errors,
            description_placeholders=placeholders,
        )

    async def _async_heat_form(self, kind: str, given: Input) -> SubentryFlowResult:
        if given is None:
            return await self.async_show_heat(
                kind, {"name": self.old.title, **self.old.data} if self.old else {}, []
            )
        name, data = given["name"].strip(), {"kind": kind} | without_blanks(flattened(kind, given))
        if isinstance(data.get("quiet_hours"), dict):
            data["quiet_hours"] = [data["quiet_hours"]]
        if wrong := self._heat_faults(heat_config(name, data)):
            return await self.async_show_heat(kind, {"name": name, **data}, wrong)
        if domain_of(str(data.get("sg_ready"))) not in SELECTS:
            return self._save_heat(name, data)
        self._unsaved = name, data
        return await self.async_step_sg_options()

    def _heat_faults(self, config: HeatConfig) -> list[Wrong]:
        entry = self._get_entry()
        # Rooms and tanks of one home may share a meter.
        shared = {
            Claim(each.data.get("power_sensor", ""), "power_sensor")
            for each in self.others(SUBENTRY_APPLIANCE)
            if each.data["kind"] in HEAT_KINDS
        }
        taken = {claim: name for claim, name in self.taken().items() if claim not in shared}
        return [
            *name_faults(entry, self.own_id, config.name),
            *wiring_faults(self.hass, config, taken),
            *faults(self.hass, entry, config),
        ]

    def _chosen_options(self, data: Mapping[str, object]) -> dict[str, str]:
        old = self.old.data if self.old else {}
        same = old.get("sg_ready") == data["sg_ready"]
        return {key: old[key] for key in OPTION_KEYS.values() if same and key in old}

    def _save_heat(self, name: str, data: Mapping[str, object]) -> SubentryFlowResult:
        if self.old and self.old.data["kind"] != data["kind"]:
            # It was an appliance with runs. Only its switches mean the same from now on.
            registry = er.async_get(self.hass)
            for each in er.async_entries_for_config_entry(registry, self._get_entry().entry_id):
                if each.config_subentry_id == self.own_id and each.domain != Platform.SWITCH:
                    registry.async_remove(each.entity_id)
        return self.save(name, data)
