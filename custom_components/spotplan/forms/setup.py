"""The two forms that set up a home."""

from collections.abc import Mapping
from typing import Any

import probatio as vol
from homeassistant.config_entries import ConfigEntry, ConfigFlow, ConfigFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.helpers import selector

from ..common.entry_settings import (
    CONF_CURRENCY,
    CONF_DAILY_KWH,
    CONF_EXPORT_PRICES,
    CONF_LINE_LIMIT,
    CONF_PRICES,
    CONF_TARIFF,
    parts_of,
)
from ..common.fields import MOST_W, Fields, filled_in, number, only
from ..common.phrases import async_load_phrases
from ..const import DOMAIN
from ..household.forms import meters
from ..prices.forms import source as prices
from ..prices.forms import tariff
from ..prices.forms.preview import price_texts
from ..prices.forms.steps import Answers, Data, SourceSteps
from ..prices.settings import SOURCE_ENTITY, SOURCE_FIXED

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


def load_data(answers: Mapping[str, Any]) -> Data:
    return {CONF_LINE_LIMIT: answers.get(CONF_LINE_LIMIT), CONF_DAILY_KWH: answers[CONF_DAILY_KWH]}


def home_errors(
    hass: HomeAssistant, answers: Mapping[str, Any], currency: str, entry: ConfigEntry | None = None
) -> dict[str, str]:
    errors = {}
    name = answers[CONF_NAME].strip()
    if not name:
        errors[CONF_NAME] = "home_name_needed"
    elif name.casefold() in _names_taken(hass, entry):
        errors[CONF_NAME] = "home_name_taken"
    if answers.get(CONF_LINE_LIMIT, _LEAST_LINE_LIMIT_W) < _LEAST_LINE_LIMIT_W:
        errors[CONF_LINE_LIMIT] = "line_limit_too_low"
    return errors | tariff.amount_errors(answers, currency)


def _names_taken(hass: HomeAssistant, own: ConfigEntry | None = None) -> set[str]:
    entries = hass.config_entries.async_entries(DOMAIN)
    return {entry.title.casefold() for entry in entries if entry is not own}


def _free_name(hass: HomeAssistant) -> str:
    taken = _names_taken(hass)
    names = (DEFAULT_NAME, *(f"{DEFAULT_NAME} {n}" for n in range(2, len(taken) + 2)))
    return next(name for name in names if name.casefold() not in taken)


class SetupSteps(SourceSteps, ConfigFlow):
    # The first form's answers, kept for a user who comes back to it.
    _first: Answers | None = None

    async def async_step_user(self, answers: Answers | None = None) -> ConfigFlowResult:
        await async_load_phrases(self.hass)
        self.choice_step, self.details_step = "user", "confirm"
        currency, errors = self.hass.config.currency, {}
        if answers is not None:
            self._first = answers
            self.data = {
                **load_data(answers),
                CONF_CURRENCY: currency,
                CONF_PRICES: prices.chosen_source(answers["source"], answers.get("area")),
                CONF_TARIFF: {key: answers[key] for key in tariff.FEE_KEYS},
            }
            errors = home_errors(self.hass, answers, currency)
            if error := prices.area_error(self.chosen):
                errors["area"] = error
            elif error := await self.async_entity_error():
                errors["source"] = error
            if not errors:
                self.data[meters.PAGE.key] = await meters.PAGE.async_suggest(self.hass)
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
        fees = tariff.import_fields({CONF_CURRENCY: currency})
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
        sample, currency = await self.async_sample(), self.data[CONF_CURRENCY]
        source_fields = prices.open_fields(self.chosen, sample, currency)
        tariff_fields = self._open_tariff_fields()

        async def draft(answers: Answers) -> tuple[Data, dict[str, str]]:
            data = {
                **self.data,
                CONF_PRICES: prices.answered(self.chosen, source_fields, answers, sample),
                CONF_TARIFF: filled_in(self.data[CONF_TARIFF], tariff_fields, answers),
            }
            tried = await self.sampler.async_sample(data, CONF_PRICES)
            self.reason = self.why(tried)
            errors = prices.open_errors(data[CONF_PRICES], tried, currency)
            if "export_source" in answers and (error := await self._async_second(data, answers)):
                errors["export_source"] = error
            return data, errors | await self.async_tariff_errors(data, CONF_TARIFF)

        errors: dict[str, str] = {}
        if answers is not None:
            data, errors = await draft(answers)
            if not errors:
                return self.async_create_entry(
                    title=self._first[CONF_NAME].strip(),
                    **parts_of(data),
                    description_placeholders=price_texts(
                        self.hass, await self.sampler.async_prices_now(data), currency
                    ),
                )
        fields = source_fields | tariff_fields
        if prices.may_include_more(self.chosen) or self.chosen["source"] == SOURCE_FIXED:
            fields[vol.Optional("export_source")] = prices.source_selector(self.hass, currency)
        found = meters.describe(self.hass, self.data[meters.PAGE.key])
        placeholders = {"source": self.source_text(sample), "found": found}
        return await self.async_price_form(
            "confirm", fields, draft, answers or {}, errors, placeholders
        )

    def _open_tariff_fields(self) -> Fields:
        fixed = self.chosen["source"] == SOURCE_FIXED
        keys = ("fixed_price", "time_fees") if fixed else ("support",)
        fields = tariff.import_fields(self.data) | tariff.export_fields(self.data)
        # What is in the source's prices is first asked here, and there is no way back.
        fee = tariff.fee_field(self.data) if prices.may_include_more(self.chosen) else {}
        return fee | only(fields, (*keys, *tariff.EXPORT_KEYS))

    async def _async_second(self, data: Data, answers: Answers) -> str | None:
        """Adds the export source to the data, unless it leaves questions open."""
        assert self._first is not None
        stored = prices.chosen_source(answers["export_source"], self._first.get("area"))
        if prices.area_error(stored):
            return "export_source_open"
        data[CONF_EXPORT_PRICES] = stored
        sample = await self.sampler.async_sample(data, CONF_EXPORT_PRICES)
        if prices.open_errors(stored, sample, data[CONF_CURRENCY]):
            return "export_source_open"
        stored["includes"] = prices.usual_includes(stored, sample, data[CONF_CURRENCY], export=True)
        self.reason = self.why(sample)
        return None if sample.quote else "unusable_source"
