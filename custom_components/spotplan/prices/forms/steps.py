"""The steps from a chosen price source to its prices, shared by set-up and the settings."""

from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import probatio as vol
from homeassistant.config_entries import ConfigEntry, ConfigEntryBaseFlow, ConfigFlowResult
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import selector

from ...common.entry_settings import CONF_EXPORT_PRICES, CONF_NEXT_TARIFF, CONF_PRICES
from ...common.fields import Fields
from ...common.phrases import cause, say
from ...const import DOMAIN
from ..known_lists import known_list
from ..sampler import PricesNow, Sample, Sampler
from ..settings import SOURCE_ENTITY, SOURCE_FIXED, PriceSettings, SourceSettings, price_settings
from ..source import PriceError, Timing
from . import source, tariff
from .preview import PREVIEWS, async_register_preview, preview_text, price_texts
from .wording import timing_text

type Answers = dict[str, Any]
# From a form's answers to the settings as they would be, and the errors by field.
type Draft = Callable[[Answers], Awaitable[tuple[PriceSettings, dict[str, str]]]]


class SourceSteps(ConfigEntryBaseFlow):
    # The entry that is being changed; None during set-up.
    entry: ConfigEntry | None = None
    # As the steps so far leave them.
    settings: PriceSettings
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
    def chosen(self) -> SourceSettings:
        stored: SourceSettings = getattr(self.settings, self.source_key)
        return stored

    @chosen.setter
    def chosen(self, chosen: SourceSettings) -> None:
        self.settings = self.settings.with_source(self.source_key, chosen)

    async def async_sample(self) -> Sample:
        return await self.sampler.async_sample(self.settings, self.source_key)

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
        if not self.chosen.entity_id:
            return None
        known = known_list(self.hass, self.chosen.entity_id)
        if known and not known.usable and not self._is_stored(self.chosen.entity_id):
            self.reason = cause(self.hass, PriceError("prices_wrong_list"))
            return "unusable_source"
        sample = await self.async_sample()
        self.reason = self.why(sample)
        return None if sample.quote or sample.lacks_unit else "unusable_source"

    def _is_stored(self, entity_id: str) -> bool:
        """A home keeps the entity that it has, even one that it would not be offered."""
        stored = price_settings(self.entry).sources.get(self.source_key) if self.entry else None
        return stored is not None and stored.entity_id == entity_id

    async def async_try_source(self) -> ConfigFlowResult:
        if self.chosen.source == SOURCE_ENTITY and not self.chosen.entity_id:
            return await self.async_step_entity()
        if self.chosen.site is None and (sites := await self._async_sites()):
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
            self.chosen = replace(self.chosen, entity_id=answers["entity_id"])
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
        self.chosen = replace(self.chosen, **answers or {})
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

    async def async_answer_source(
        self, source_fields: Fields, tariff_fields: Fields, answers: Answers, sample: Sample
    ) -> tuple[PriceSettings, dict[str, str]]:
        """The settings with the answers about the chosen source, and what it still leaves open."""
        chosen = source.answered(self.chosen, source_fields, answers, sample)
        settings = replace(
            self.settings.with_source(self.source_key, chosen),
            tariff=tariff.answered(self.settings.tariff, tariff_fields, answers),
        )
        tried = await self.sampler.async_sample(settings, self.source_key)
        self.reason = self.why(tried)
        errors = source.open_errors(chosen, tried, settings.currency)
        if self.source_key == CONF_EXPORT_PRICES and not tariff.uses_export_source(settings):
            errors["export"] = "export_source_unused"
        return settings, errors

    async def async_tariff_errors(self, settings: PriceSettings) -> dict[str, str]:
        can_export = settings.can_export(self.entry)
        if errors := await tariff.async_tariff_errors(self.hass, settings, can_export=can_export):
            return errors
        if (
            self.entry is None
            and settings.export_prices
            and not tariff.uses_export_source(settings)
        ):
            return {"export": "export_source_unused"}
        prices = await self.sampler.async_prices_now(settings)
        failing = tariff.template_errors(self.hass, settings.tariff)
        for field, reason in (failing or (prices.template_errors if prices else {})).items():
            errors[field], self.reason = "template_failed", reason
        return errors

    async def async_price_texts(self, settings: PriceSettings) -> dict[str, str]:
        prices = await self.sampler.async_prices_now(settings)
        return price_texts(self.hass, prices, settings.currency)

    async def async_price_step(
        self,
        step_id: str,
        fields: Fields,
        answers: Answers | None,
        draft: Draft,
        save: Callable[[PriceSettings], Awaitable[ConfigFlowResult]],
        suggested: Answers,
        **placeholders: str,
    ) -> ConfigFlowResult:
        """Saves good answers, or else shows a form with the prices for now as the user types."""
        errors: dict[str, str] = {}
        if answers is not None:
            settings, errors = await draft(answers)
            if not errors:
                return await save(settings)
        values = suggested if answers is None else answers
        schema, currency = vol.Schema(fields, extra=vol.REMOVE_EXTRA), self.settings.currency

        async def tried(answers: Answers) -> tuple[PricesNow | None, Timing | None]:
            """With how the source's times are read, on the page that can change that."""
            # What is half typed may be anything.
            with suppress(vol.Invalid, ValueError, LookupError, TypeError):
                settings, _ = await draft(schema(answers))
                prices = await self.sampler.async_prices_now(as_present(settings, step_id))
                if step_id != self.details_step:
                    return prices, None
                sample = await self.sampler.async_sample(settings, self.source_key)
                return prices, sample.timing
            return None, None

        async def preview(answers: Answers) -> tuple[str, Timing | None]:
            prices, timing = await tried(answers)
            return preview_text(self.hass, prices, currency), timing

        self.hass.data.setdefault(PREVIEWS, {})[self.flow_id] = preview
        placeholders["reason"] = self.reason
        prices, timing = await tried(values)
        placeholders["timing"] = timing_text(self.hass, timing)
        placeholders |= price_texts(self.hass, prices, currency)
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(vol.Schema(fields), values),
            errors=_shown_errors(errors, fields),
            description_placeholders=placeholders,
            preview=DOMAIN,
            last_step=True,
        )

    async def _async_sites(self) -> list[str]:
        if self.chosen.source != SOURCE_FIXED:
            with suppress(PriceError):
                return await self.chosen.sources(self.hass, self.settings.currency)[0].async_sites()
        return []


def as_present(settings: PriceSettings, step_id: str) -> PriceSettings:
    """On its own page, a tariff that starts later is tried out as if it held now."""
    if step_id != CONF_NEXT_TARIFF or settings.next_tariff is None:
        return settings
    return replace(settings, tariff=replace(settings.next_tariff, starts=None), next_tariff=None)


def _shown_errors(errors: Mapping[str, str], fields: Fields) -> dict[str, str]:
    """An error on a field that this form does not have goes above it."""
    keys = {marker.schema for marker in fields}
    return {key if key in keys else "base": error for key, error in errors.items()}
