"""The steps from a chosen price source to its prices, shared by set-up and the settings."""

from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

import probatio as vol
from homeassistant.config_entries import ConfigEntry, ConfigEntryBaseFlow, ConfigFlowResult
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import selector

from ...common.entry_settings import CONF_CURRENCY, CONF_NEXT_TARIFF, CONF_PRICES, CONF_TARIFF
from ...common.fields import Fields
from ...common.phrases import cause, say
from ...const import DOMAIN
from ..feed import can_export
from ..sampler import PricesNow, Sample, Sampler
from ..settings import SOURCE_ENTITY, SOURCE_FIXED, SourceSettings
from ..source import PriceError
from .preview import PREVIEWS, async_register_preview, preview_text, price_texts
from .tariff import async_tariff_errors

type Answers = dict[str, Any]
type Data = dict[str, Any]
# From a form's answers to the home's settings as they would be, and the errors by field.
type Draft = Callable[[Answers], Awaitable[tuple[Data, dict[str, str]]]]


class SourceSteps(ConfigEntryBaseFlow):
    # The entry that is being changed; None during set-up.
    entry: ConfigEntry | None = None
    # The home's settings as the steps so far leave them.
    data: Data
    # Where they have the source that is being chosen.
    source_key: str = CONF_PRICES
    # The step in which a source is chosen, and the one that asks what it leaves open.
    choice_step: str
    details_step: str
    # For the placeholder `reason` of an error.
    reason = ""

    @staticmethod
    async def async_setup_preview(hass: HomeAssistant) -> None:
        async_register_preview(hass)

    @callback
    def async_remove(self) -> None:
        self.hass.data.get(PREVIEWS, {}).pop(self.flow_id, None)

    @cached_property
    def sampler(self) -> Sampler:
        return Sampler(self.hass, self.entry.entry_id if self.entry else None)

    @property
    def chosen(self) -> Data:
        stored: Data = self.data[self.source_key]
        return stored

    async def async_sample(self) -> Sample:
        return await self.sampler.async_sample(self.data, self.source_key)

    def why(self, sample: Sample) -> str:
        return cause(self.hass, sample.error) if sample.error else ""

    def source_text(self, sample: Sample) -> str:
        """For the placeholder `source`: where the shown price comes from, or why there is none."""
        name, reason = sample.name, self.why(sample)
        if other := sample.fallback:
            return say(self.hass, "source_standing_in", other=other, source=name, reason=reason)
        return say(self.hass, "source_silent", source=name, reason=reason) if reason else name

    async def async_entity_error(self) -> str | None:
        """An entity is either readable or the wrong one, so there is no going on without it."""
        if not self.chosen.get("entity_id"):
            return None
        sample = await self.async_sample()
        self.reason = self.why(sample)
        return None if sample.quote or sample.lacks_unit else "unusable_source"

    async def async_try_source(self) -> ConfigFlowResult:
        if self.chosen["source"] == SOURCE_ENTITY and "entity_id" not in self.chosen:
            return await self.async_step_entity()
        if "site" not in self.chosen and (sites := await self._async_sites()):
            field = selector.SelectSelector(selector.SelectSelectorConfig(options=sites))
            return self.async_show_form(
                step_id="site", data_schema=vol.Schema({vol.Required("site"): field})
            )
        sample = await self.async_sample()
        if sample.error and not sample.quote and not sample.lacks_unit:
            return await self.async_step_unreachable()
        result: ConfigFlowResult = await getattr(self, f"async_step_{self.details_step}")()
        return result

    async def async_step_entity(self, answers: Answers | None = None) -> ConfigFlowResult:
        errors = {}
        if answers is not None:
            self.chosen["entity_id"] = answers["entity_id"]
            if not (error := await self.async_entity_error()):
                return await self.async_try_source()
            errors["entity_id"] = error
        schema = vol.Schema({vol.Required("entity_id"): selector.EntitySelector()})
        return self.async_show_form(
            step_id="entity",
            data_schema=self.add_suggested_values_to_schema(schema, answers),
            errors=errors,
            description_placeholders={"reason": self.reason},
            last_step=False,
        )

    async def async_step_site(self, answers: Answers | None = None) -> ConfigFlowResult:
        self.chosen.update(answers or {})
        return await self.async_try_source()

    async def async_step_unreachable(self, _: Answers | None = None) -> ConfigFlowResult:
        sample = await self.async_sample()
        return self.async_show_menu(
            step_id="unreachable",
            menu_options=["retry", self.choice_step, self.details_step],
            description_placeholders={"source": sample.name, "reason": self.why(sample)},
        )

    async def async_step_retry(self, _: Answers | None = None) -> ConfigFlowResult:
        self.sampler.forget()
        return await self.async_try_source()

    async def async_tariff_errors(self, data: Data, key: str) -> dict[str, str]:
        errors = await async_tariff_errors(
            self.hass, data, key, can_export=can_export(data, self.entry)
        )
        if errors:
            return errors
        prices = await self.sampler.async_prices_now(_as_present(data, key))
        for field, reason in prices.template_errors.items() if prices else ():
            errors[field], self.reason = "template_failed", reason
        return errors

    async def async_price_form(
        self,
        step_id: str,
        fields: Fields,
        draft: Draft,
        values: Mapping[str, Any],
        errors: dict[str, str],
        placeholders: Mapping[str, str] | None = None,
    ) -> ConfigFlowResult:
        """A form that shows the prices for now, as `values` give them and as the user types."""
        schema, currency = vol.Schema(fields, extra=vol.REMOVE_EXTRA), self.data[CONF_CURRENCY]

        async def prices(answers: Mapping[str, Any]) -> PricesNow | None:
            # What is half typed may be anything.
            with suppress(vol.Invalid, ValueError, LookupError, TypeError):
                data, _ = await draft(schema(dict(answers)))
                return await self.sampler.async_prices_now(_as_present(data, step_id))
            return None

        async def preview(answers: Answers) -> str:
            return preview_text(self.hass, await prices(answers), currency)

        self.hass.data.setdefault(PREVIEWS, {})[self.flow_id] = preview
        reason = self.reason
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), values),
            errors=_shown_errors(errors, fields),
            description_placeholders={
                **price_texts(self.hass, await prices(values), currency),
                "reason": reason,
                **(placeholders or {}),
            },
            preview=DOMAIN,
            last_step=True,
        )

    async def _async_sites(self) -> list[str]:
        if self.chosen["source"] != SOURCE_FIXED:
            settings = SourceSettings.from_data(self.chosen)
            with suppress(PriceError):
                return await settings.sources(self.hass, self.data[CONF_CURRENCY])[0].async_sites()
        return []


def _as_present(data: Data, key: str) -> Data:
    """A tariff that starts later is tried out as if it held now."""
    if key != CONF_NEXT_TARIFF:
        return data
    return {**data, CONF_TARIFF: data[key], key: None}


def _shown_errors(errors: Mapping[str, str], fields: Fields) -> dict[str, str]:
    """An error on a field that this form does not have goes above it."""
    keys = {marker.schema for marker in fields}
    return {key if key in keys else "base": error for key, error in errors.items()}
