"""The two forms that set up a home."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import probatio as vol
from homeassistant.config_entries import ConfigEntry, ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector

from ..common.entry_settings import CONF_DAILY_KWH, CONF_EXPORT_PRICES, CONF_LINE_LIMIT, parts_of
from ..common.fields import MOST_W, Fields, number, only
from ..common.phrases import async_load_phrases
from ..const import DOMAIN
from ..household.config import CONF_METERS, METERS
from ..household.forms import meters
from ..prices.forms import source as prices
from ..prices.forms import tariff
from ..prices.forms.steps import Answers, SourceSteps
from ..prices.settings import (
    PRICES,
    SOURCE_ENTITY,
    SOURCE_FIXED,
    TARIFF,
    PriceSettings,
    SourceSettings,
)

DEFAULT_NAME = "Spotplan"
DEFAULT_DAILY_KWH = 10
# Below this the number was meant as kilowatts or amperes.
_LEAST_LINE_LIMIT_W = 500

# On household electricity. Only a suggestion, which the user sees and can change.
_VAT_PERCENT = {
    "AT": 20, "AU": 10, "BE": 6, "BG": 20, "CH": 8.1, "CZ": 21, "DE": 19, "DK": 25, "EE": 24,
    "ES": 21, "FI": 25.5, "FR": 20, "GB": 5, "GR": 6, "HR": 13, "HU": 27, "IE": 9, "IT": 10,
    "LT": 21, "LU": 8, "LV": 21, "NL": 21, "NO": 25, "PL": 23, "PT": 23, "RO": 21, "RS": 20,
    "SE": 25, "SI": 22, "SK": 19,
}  # fmt: skip


def name_field(default: str) -> Fields:
    return {vol.Required(CONF_NAME, default=default): selector.TextSelector()}


def load_fields() -> Fields:
    return {
        vol.Optional(CONF_LINE_LIMIT): number(0, MOST_W, "W"),
        vol.Required(CONF_DAILY_KWH, default=DEFAULT_DAILY_KWH): number(0, 2000, "kWh"),
    }


def load_data(answers: Mapping[str, Any]) -> dict[str, float | None]:
    return {CONF_LINE_LIMIT: answers.get(CONF_LINE_LIMIT), CONF_DAILY_KWH: answers[CONF_DAILY_KWH]}


def home_errors(
    hass: HomeAssistant, answers: Mapping[str, Any], currency: str, entry: ConfigEntry | None = None
) -> dict[str, str]:
    errors = {}
    name = answers[CONF_NAME].strip()
    if not name:
        errors[CONF_NAME] = "home_name_needed"
    elif _as_read(name) in _names_taken(hass, entry):
        errors[CONF_NAME] = "home_name_taken"
    elif entry and _as_read(name) in (_as_read(each.title) for each in entry.subentries.values()):
        errors[CONF_NAME] = "home_name_of_device"
    if answers.get(CONF_LINE_LIMIT, _LEAST_LINE_LIMIT_W) < _LEAST_LINE_LIMIT_W:
        errors[CONF_LINE_LIMIT] = "line_limit_too_low"
    return errors | tariff.amount_errors(answers, currency)


def _as_read(name: str) -> str:
    return " ".join(name.casefold().split())


def _names_taken(hass: HomeAssistant, own: ConfigEntry | None = None) -> set[str]:
    entries = hass.config_entries.async_entries(DOMAIN)
    return {_as_read(entry.title) for entry in entries if entry is not own}


def _free_name(hass: HomeAssistant) -> str:
    taken = _names_taken(hass)
    names = (DEFAULT_NAME, *(f"{DEFAULT_NAME} {n}" for n in range(2, len(taken) + 2)))
    return next(name for name in names if _as_read(name) not in taken)


class SetupSteps(SourceSteps, ConfigFlow):
    # The first form's answers, kept for a user who comes back to it.
    _first: Answers | None = None
    # What the Energy dashboard tells of the meters.
    _meters: dict[str, list[str]]

    async def async_step_user(self, answers: Answers | None = None) -> ConfigFlowResult:
        await async_load_phrases(self.hass)
        self.choice_step, self.details_step = "user", "confirm"
        currency, errors = self.hass.config.currency, {}
        if answers is not None:
            self._first = answers
            source = prices.chosen_source(answers["source"], answers.get("area"))
            self.settings = PriceSettings(
                currency=currency, prices=source, tariff=TARIFF.load(answers)
            )
            errors = home_errors(self.hass, answers, currency)
            if error := prices.area_error(self.chosen):
                errors["area"] = error
            elif error := await self.async_entity_error():
                errors["source"] = error
            if not errors:
                self._meters = await meters.PAGE.async_suggest(self.hass)
                self.settings = replace(self.settings, meters=METERS.load(self._meters))
                return await self.async_try_source()
        suggested = prices.suggest_source(self.hass, currency)
        schema = vol.Schema(self._first_fields(currency, suggested["source"]))
        return self.async_show_form(
            step_id="user",
            data_schema=self.add_suggested_values_to_schema(schema, self._first or suggested),
            errors=errors,
            description_placeholders={"reason": self.reason, "currency": currency},
            last_step=False,
        )

    def _first_fields(self, currency: str, source: str) -> Fields:
        sources = prices.source_selector(self.hass, currency, SOURCE_ENTITY, SOURCE_FIXED)
        vat = _VAT_PERCENT.get(self.hass.config.country or "", 0)
        fees = tariff.import_fields(currency)
        return {
            **name_field(_free_name(self.hass)),
            vol.Required("source", default=source): sources,
            vol.Optional("area"): prices.area_selector(self.hass),
            **only(fees, ("fee_per_kwh", "fees_include_vat")),
            vol.Required("vat_percent", default=vat): number(0, 100, "%"),
            **load_fields(),
        }

    async def async_step_confirm(self, answers: Answers | None = None) -> ConfigFlowResult:
        assert self._first is not None
        area, sample, currency = (
            self._first.get("area"),
            await self.async_sample(),
            self.settings.currency,
        )
        source_fields = prices.open_fields(self.chosen, sample, currency, export=False, unit=False)
        tariff_fields = self._open_tariff_fields()
        fields = source_fields | tariff_fields
        if prices.may_include_more(self.chosen) or self.chosen.source == SOURCE_FIXED:
            fields[vol.Optional("export_source")] = prices.source_selector(self.hass, currency)

        async def draft(answers: Answers) -> tuple[PriceSettings, dict[str, str]]:
            settings, errors = await self.async_answer_source(
                source_fields, tariff_fields, answers, sample
            )
            if "export_source" in answers:
                second = prices.chosen_source(answers["export_source"], area)
                settings, error = await self._async_with_second(settings, second)
                errors |= {"export_source": error} if error else {}
            return settings, errors | await self.async_tariff_errors(settings)

        source, found = self.source_text(sample), meters.describe(self.hass, self.settings.meters)
        return await self.async_price_step(
            "confirm", fields, answers, draft, self._async_create, {}, source=source, found=found
        )

    def _open_tariff_fields(self) -> Fields:
        keys = ("fixed_price", "time_fees") if self.chosen.source == SOURCE_FIXED else ("support",)
        # What is in the source's prices is first asked here, and there is no way back.
        fee = tariff.fee_field(self.settings) if prices.may_include_more(self.chosen) else {}
        return fee | only(tariff.all_fields(self.settings.currency), (*keys, *tariff.EXPORT_KEYS))

    async def _async_with_second(
        self, settings: PriceSettings, second: SourceSettings
    ) -> tuple[PriceSettings, str | None]:
        """With a source for export, and an error if that leaves questions open."""
        if prices.area_error(second):
            return settings, "export_source_open"
        settings = replace(settings, export_prices=second)
        sample = await self.sampler.async_sample(settings, CONF_EXPORT_PRICES)
        if prices.open_errors(second, sample, settings.currency):
            return settings, "export_source_open"
        includes = prices.usual_includes(second, sample, settings.currency, export=True)
        settings = replace(settings, export_prices=replace(second, includes=includes))
        self.reason = self.why(sample)
        return settings, None if sample.quote else "unusable_source"

    async def _async_create(self, settings: PriceSettings) -> ConfigFlowResult:
        assert self._first is not None
        # Another home may have been set up since the first form.
        if _as_read(self._first[CONF_NAME]) in _names_taken(self.hass):
            return await self.async_step_user(self._first)
        if not await meters.PAGE.async_suggest(self.hass):
            self._meters = {}
        stored = load_data(self._first) | PRICES.dump(settings) | {CONF_METERS: self._meters}
        return self.async_create_entry(
            title=self._first[CONF_NAME].strip(),
            **parts_of(stored),
            description_placeholders=await self.async_price_texts(settings),
        )
