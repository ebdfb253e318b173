"""Sets up a home, and leads to its settings and devices."""

from typing import Any

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigFlowResult,
    ConfigSubentryFlow,
    OptionsFlow,
)
from homeassistant.core import callback

from .const import DOMAIN, ENTRY_VERSION, SUBENTRY_APPLIANCE, SUBENTRY_BATTERY
from .devices.appliance.form import ApplianceFlow
from .devices.battery.form import BatteryFlow
from .forms.settings import SettingsSteps
from .forms.setup import SetupSteps


class SpotplanConfigFlow(SetupSteps, SettingsSteps, domain=DOMAIN):
    VERSION = ENTRY_VERSION
    MINOR_VERSION = 2

    async def async_step_reconfigure(self, _: dict[str, Any] | None = None) -> ConfigFlowResult:
        return await self.async_open_settings(self._get_reconfigure_entry())

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        return SpotplanOptionsFlow()

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        return {SUBENTRY_APPLIANCE: ApplianceFlow, SUBENTRY_BATTERY: BatteryFlow}


class SpotplanOptionsFlow(SettingsSteps, OptionsFlow):
    async def async_step_init(self, _: dict[str, Any] | None = None) -> ConfigFlowResult:
        return await self.async_open_settings(self.config_entry)
