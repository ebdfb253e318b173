"""Sets up a home, and leads to its settings and devices."""

from homeassistant.config_entries import (
    ConfigEntry,
    ConfigFlowResult,
    ConfigSubentryFlow,
    OptionsFlow,
)
from homeassistant.core import callback

from .common.form_errors import ClearErrors
from .const import DOMAIN, ENTRY_VERSION, SUBENTRY_APPLIANCE
from .devices.export_limit import form as grid
from .forms.appliances import AppliancesFlow
from .forms.in_use import in_use
from .forms.settings import SettingsSteps
from .forms.setup import SetupSteps
from .runtime.platforms import PLATFORMS


class SpotplanConfigFlow(ClearErrors[ConfigFlowResult], SetupSteps, SettingsSteps, domain=DOMAIN):
    VERSION = ENTRY_VERSION
    MINOR_VERSION = 2
    grid_page = grid.form(in_use)

    async def async_step_reconfigure(self, _: object = None) -> ConfigFlowResult:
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
        own = {each.key: each.form(in_use) for each in PLATFORMS if each.form}
        return {SUBENTRY_APPLIANCE: AppliancesFlow.using(in_use)} | own


class SpotplanOptionsFlow(ClearErrors[ConfigFlowResult], SettingsSteps, OptionsFlow):
    grid_page = grid.form(in_use)

    async def async_step_init(self, _: object = None) -> ConfigFlowResult:
        return await self.async_open_settings(self.config_entry)
