"""Adds or changes a battery: a choice of driver, then one form."""

from functools import partialmethod
from typing import Any

import probatio as vol
from homeassistant.config_entries import SubentryFlowResult

from ...common.controls import SELECTS, options_of
from ...common.device_flow import DeviceFlow
from ...common.fields import entity, labelled
from ...common.phrases import async_load_phrases, say
from ...const import SUBENTRY_BATTERY
from . import fields
from . import suggestions as suggest
from .checks import async_check, is_own
from .config import (
    ACTIONS,
    ADVICE,
    MODE_SELECT,
    PRESET,
    SIGNED_POWER,
    BatteryConfig,
    battery_config,
)
from .presets import LEVEL, PRESETS
from .presets.discovery import Inverter, find_inverters

type Input = dict[str, Any] | None

_DRIVERS = [PRESET, ACTIONS, MODE_SELECT, SIGNED_POWER, ADVICE]
_FORMS = {PRESET: "preset_battery", MODE_SELECT: "mode_options"}
# What is settled before the form, and stored with the driver's fields.
_CHOSEN = ("select", "preset", "device", "entities")


class BatteryFlow(DeviceFlow):
    def __init__(self) -> None:
        self._chosen: dict[str, Any] = {}
        self._found: dict[str, object] = {}
        self._helpful: tuple[str, ...] = ()

    async def async_step_user(self, user_input: Input = None) -> SubentryFlowResult:
        return self.async_show_menu(step_id="user", menu_options=_DRIVERS)

    async def async_step_reconfigure(self, user_input: Input = None) -> SubentryFlowResult:
        return self.async_show_menu(step_id="reconfigure", menu_options=["settings", *_DRIVERS])

    async def async_step_settings(self, user_input: Input = None) -> SubentryFlowResult:
        control = self._stored.get("control", {})
        self._chosen = {key: control[key] for key in _CHOSEN if key in control}
        return await self._async_form(self._stored["driver"])

    async def async_step_mode_select(self, user_input: Input = None) -> SubentryFlowResult:
        errors = {}
        if user_input is not None:
            if is_own(self.hass, user_input["select"]):
                errors["select"] = "own_entity"
            elif self._drives(user_input["select"]):
                errors["select"] = "entity_taken"
            elif options := options_of(self.hass, user_input["select"]):
                self._chosen = user_input
                self._found = {"control": suggest.modes_among(options)}
                return await self._async_form(MODE_SELECT)
            else:
                errors["select"] = "no_options"
        schema = vol.Schema({vol.Required("select"): entity(*SELECTS)})
        values = user_input or self._stored.get("control", {})
        return self.async_show_form(
            step_id=MODE_SELECT,
            data_schema=self.add_suggested_values_to_schema(schema, values),
            errors=errors,
            last_step=False,
        )

    async def async_step_preset(self, user_input: Input = None) -> SubentryFlowResult:
        inverters = find_inverters(self.hass)
        if not inverters:
            brands = ", ".join(preset.name for preset in PRESETS.values())
            return self.async_abort(
                reason="no_inverter", description_placeholders={"brands": brands}
            )
        errors, placeholders = {}, {}
        if user_input is not None and (inverter := inverters.get(user_input["device"])):
            if not (error := self._inverter_error(inverter)):
                self._chosen = {
                    "preset": inverter.preset,
                    **user_input,
                    "entities": inverter.entities,
                }
                tuning = self._stored.get("tuning", {})
                self._found = suggest.from_inverter(self.hass, inverter, tuning)
                self._helpful = inverter.helpful
                return await self._async_form(PRESET)
            errors["device"] = error
            placeholders = {
                "missing": ", ".join(inverter.missing),
                "disabled": ", ".join(inverter.disabled),
                "needs": PRESETS[inverter.preset].needs,
            }
        labels = {key: inverter.label for key, inverter in inverters.items()}
        first = (user_input or self._stored.get("control", {})).get("device")
        device = vol.Required("device", default=first if first in labels else next(iter(labels)))
        return self.async_show_form(
            step_id=PRESET,
            data_schema=vol.Schema({device: labelled(labels)}),
            errors=errors,
            description_placeholders=placeholders,
            last_step=False,
        )

    @property
    def _stored(self) -> dict[str, Any]:
        return {**self.old.data, "name": self.old.title} if self.old else {}

    @property
    def _others(self) -> list[BatteryConfig]:
        return [battery_config(each.title, each.data) for each in self.others(SUBENTRY_BATTERY)]

    def _drives(self, entity_id: str) -> bool:
        return any(entity_id in each.roles.values() for each in self._others)

    def _inverter_error(self, inverter: Inverter) -> str | None:
        if inverter.missing:
            return "entities_missing"
        if inverter.disabled:
            return "entities_disabled"
        roles = PRESETS[inverter.preset].recipe.roles & inverter.entities.keys()
        return "inverter_taken" if any(self._drives(inverter.entities[r]) for r in roles) else None

    async def _async_form(self, driver: str, user_input: Input = None) -> SubentryFlowResult:
        errors: dict[str, str] = {}
        step_id, select = _FORMS.get(driver, driver), self._chosen.get("select", "")
        placeholders = await self._async_about_preset() if driver == PRESET else {}
        if user_input is not None:
            data = {**user_input, "driver": driver, "name": user_input["name"].strip()}
            if driver != ADVICE:
                data["control"] = user_input.get("control", {}) | self._chosen
            config = battery_config(data["name"], data)
            errors, details = await async_check(self.hass, config, self._others, self.taken())
            placeholders |= details
            if not errors:
                return self.save(config.name, data)
        schema = fields.schema(self.hass, driver, select, errors)
        values = user_input or await self._async_first_values(driver)
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, values),
            errors=errors,
            description_placeholders=placeholders,
            last_step=True,
        )

    async_step_advice = partialmethod(_async_form, ADVICE)
    async_step_actions = partialmethod(_async_form, ACTIONS)
    async_step_signed_power = partialmethod(_async_form, SIGNED_POWER)
    async_step_mode_options = partialmethod(_async_form, MODE_SELECT)
    async_step_preset_battery = partialmethod(_async_form, PRESET)

    async def _async_about_preset(self) -> dict[str, str]:
        await async_load_phrases(self.hass)
        sensors = ", ".join(f"`{each}`" for each in self._helpful)
        hint = say(self.hass, "sensors_disabled", sensors=sensors) if sensors else ""
        return {"brand": PRESETS[self._chosen["preset"]].name, "hint": hint}

    async def _async_first_values(self, driver: str) -> dict[str, object]:
        if not (stored := self._stored):
            level_sensor = self._chosen.get("entities", {}).get(LEVEL)
            return await suggest.async_new(self.hass, self._others, level_sensor) | self._found
        control = stored.pop("control", {})
        same = all(control.get(key) == value for key, value in self._chosen.items())
        if stored["driver"] == driver and same:
            return stored | {"control": control}
        return stored | self._found


form = BatteryFlow.using
