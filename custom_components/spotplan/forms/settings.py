"""The menu of a home's settings, reached by Configure and by Reconfigure alike."""

from collections.abc import Mapping
from copy import deepcopy
from datetime import date
from typing import Any

import probatio as vol
from homeassistant.config_entries import ConfigEntry, ConfigFlowResult
from homeassistant.const import CONF_NAME
from homeassistant.generated.currencies import ACTIVE_CURRENCIES
from homeassistant.helpers import selector
from homeassistant.util import dt as dt_util

from ..common.entry_settings import (
    CONF_CURRENCY,
    CONF_EXPORT_PRICES,
    CONF_NEXT_TARIFF,
    CONF_PRICES,
    CONF_TARIFF,
    parts_of,
    settings_of,
)
from ..common.fields import Fields, filled_in, only
from ..common.page import Page
from ..common.phrases import async_load_phrases
from ..devices.export_limit.config import CONF_GRID
from ..household.forms import capacity, meters
from ..prices.forms import source as prices
from ..prices.forms import tariff
from ..prices.forms.preview import price_texts
from ..prices.forms.steps import Answers, Data, SourceSteps
from ..prices.settings import SOURCE_ENTITY, SOURCE_FIXED
from . import setup

_SAME_SOURCE = "same"
_MENU = (
    "home",
    CONF_PRICES,
    CONF_TARIFF,
    "export",
    CONF_EXPORT_PRICES,
    CONF_NEXT_TARIFF,
    meters.PAGE.key,
    capacity.PAGE.key,
    CONF_GRID,
)


class SettingsSteps(SourceSteps):
    """Each page stores its part and ends the flow. The entry reloads itself."""

    entry: ConfigEntry
    grid_page: Page
    # The settings as the flow found them.
    _found: Data

    async def async_open_settings(self, entry: ConfigEntry) -> ConfigFlowResult:
        await async_load_phrases(self.hass)
        self.entry, self.details_step = entry, "details"
        self._look_again()
        return await self.async_step_settings()

    def _look_again(self) -> None:
        self._found, self.data = _present_data(self.entry), _present_data(self.entry)

    def _catch_up(self, key: str, answers: Answers | None) -> Answers | None:
        """Takes in what other forms have saved, so that what is checked is what is stored.

        Of the answers about the tariff under `key`, those left as shown take the saved value.
        """
        shown = self._tariff(key)
        self.data = _with_changes(_present_data(self.entry), self._found, self.data)
        self._found = _present_data(self.entry)
        if answers is None:
            return None
        saved = self._tariff(key)
        stale = {
            field
            for field in shown | saved
            if answers.get(field) == shown.get(field) != saved.get(field)
        }
        kept = {field: value for field, value in answers.items() if field not in stale}
        return kept | {field: saved[field] for field in stale & saved.keys()}

    def _tariff(self, key: str) -> Data:
        """A change of tariff starts out as the present one."""
        values: Data = self.data.get(key) or self.data[CONF_TARIFF]
        return values

    async def async_step_settings(self, _: Answers | None = None) -> ConfigFlowResult:
        return self.async_show_menu(step_id="settings", menu_options=list(_MENU))

    async def async_step_home(self, answers: Answers | None = None) -> ConfigFlowResult:
        errors: dict[str, str] = {}
        if answers is not None:
            errors = setup.home_errors(self.hass, answers, self.data[CONF_CURRENCY], self.entry)
            if not errors:
                return self._save(setup.load_data(answers), answers[CONF_NAME].strip())
        schema = vol.Schema(setup.name_field(self.entry.title) | setup.load_fields())
        return self._form("home", schema, answers or self.data, errors)

    async def async_step_prices(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_choose_source(CONF_PRICES, answers)

    async def async_step_export_prices(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_choose_source(CONF_EXPORT_PRICES, answers)

    async def async_step_tariff(self, answers: Answers | None = None) -> ConfigFlowResult:
        fields = tariff.import_fields(self.data)
        return await self._async_tariff_page(CONF_TARIFF, CONF_TARIFF, fields, answers)

    async def async_step_export(self, answers: Answers | None = None) -> ConfigFlowResult:
        fields = tariff.export_fields(self.data)
        return await self._async_tariff_page("export", CONF_TARIFF, fields, answers)

    async def async_step_next_tariff(self, answers: Answers | None = None) -> ConfigFlowResult:
        if answers is not None and "starts" not in answers and CONF_NEXT_TARIFF in self.data:
            del self.data[CONF_NEXT_TARIFF]
            return await self._async_save_prices(self.data)
        fields: Fields = {vol.Optional("starts"): selector.DateSelector()}
        fields |= tariff.import_fields(self.data) | tariff.export_fields(self.data)
        return await self._async_tariff_page(CONF_NEXT_TARIFF, CONF_NEXT_TARIFF, fields, answers)

    async def async_step_meters(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_page(meters.PAGE, answers)

    async def async_step_capacity(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_page(capacity.PAGE, answers)

    async def async_step_grid(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_page(self.grid_page, answers)

    async def _async_page(self, page: Page, answers: Answers | None) -> ConfigFlowResult:
        errors: dict[str, str] = {}
        placeholders: dict[str, str] = {}
        if answers is not None:
            errors, placeholders = await page.async_validate(
                self.hass, answers, self.entry.entry_id
            )
            if not errors:
                return self._save({page.key: answers})
        values = answers if answers is not None else self.data.get(page.key)
        values = values or await page.async_suggest(self.hass)
        schema = await page.async_schema(self.hass)
        return self._form(page.key, schema, values, errors, placeholders)

    async def _async_choose_source(self, key: str, answers: Answers | None) -> ConfigFlowResult:
        self.source_key = self.choice_step = key
        self._look_again()
        currency, old = self.data[CONF_CURRENCY], self.data.get(key)
        chosen = prices.source_option(old) if old else _SAME_SOURCE
        errors = {} if answers is None else await self._async_take_source(answers)
        if answers is not None and not errors:
            if key not in self.data:
                return await self._async_save_prices(self.data)
            return await self.async_try_source()
        last = SOURCE_FIXED if key == CONF_PRICES else _SAME_SOURCE
        sources = prices.source_selector(self.hass, currency, SOURCE_ENTITY, last, chosen=chosen)
        fields: Fields = {
            vol.Required("source", default=chosen): sources,
            vol.Optional("area"): prices.area_selector(self.hass),
        }
        if key == CONF_PRICES:
            currencies = selector.SelectSelectorConfig(
                options=sorted(ACTIVE_CURRENCIES | {currency})
            )
            fields[vol.Required(CONF_CURRENCY, default=currency)] = selector.SelectSelector(
                currencies
            )
        area = (old or {}).get("area") or prices.suggest_source(self.hass, currency).get("area")
        return self._form(key, vol.Schema(fields), answers or {"area": area}, errors)

    async def _async_take_source(self, answers: Answers) -> dict[str, str]:
        old = self.data.pop(self.source_key, {})
        if answers["source"] == _SAME_SOURCE:
            errors = await self.async_tariff_errors(self.data, CONF_TARIFF)
            return {"source": "no_bare_spot"} if "no_bare_spot" in errors.values() else {}
        new = prices.chosen_source(answers["source"], answers.get("area"))
        if answers.get(CONF_CURRENCY, self.data[CONF_CURRENCY]) != self.data[CONF_CURRENCY]:
            # What rests on the old currency would now give wrong prices.
            self.data[CONF_CURRENCY] = answers[CONF_CURRENCY]
            for source in (old, self.data.get(CONF_EXPORT_PRICES, {})):
                source.pop("exchange_rate", None)
            self._drop_from_tariffs("support")
        if old and prices.source_option(old) == answers["source"]:
            new = {key: value for key, value in old.items() if key != "site"} | new
        elif old.get("source") == SOURCE_FIXED:
            # Left in, it would hide the new source's prices.
            self._drop_from_tariffs("fixed_price")
        self.data[self.source_key] = new
        if error := prices.area_error(new):
            return {"area": error}
        error = await self.async_entity_error()
        return {"source": error} if error else {}

    def _drop_from_tariffs(self, field: str) -> None:
        for key in (CONF_TARIFF, CONF_NEXT_TARIFF):
            self.data.get(key, {}).pop(field, None)

    async def async_step_details(self, answers: Answers | None = None) -> ConfigFlowResult:
        answers = self._catch_up(CONF_TARIFF, answers)
        key, sample, currency = self.source_key, await self.async_sample(), self.data[CONF_CURRENCY]
        source_fields = prices.open_fields(
            self.chosen, sample, currency, export=key == CONF_EXPORT_PRICES, unit=True
        )
        tariff_fields = self._tariff_fields_to_review()

        async def draft(answers: Answers) -> tuple[Data, dict[str, str]]:
            data = deepcopy(self.data)
            data[key] = prices.answered(self.chosen, source_fields, answers, sample)
            data[CONF_TARIFF] = filled_in(data[CONF_TARIFF], tariff_fields, answers)
            if "fixed_price" in answers and CONF_NEXT_TARIFF in data:
                data[CONF_NEXT_TARIFF].setdefault("fixed_price", answers["fixed_price"])
            tried = await self.sampler.async_sample(data, key)
            self.reason = self.why(tried)
            errors = prices.open_errors(data[key], tried, currency)
            return data, errors | await self.async_tariff_errors(data, CONF_TARIFF)

        errors: dict[str, str] = {}
        if answers is not None:
            data, errors = await draft(answers)
            if not errors:
                return await self._async_save_prices(data)
        values = self.chosen | self.data[CONF_TARIFF] if answers is None else answers
        fields, placeholders = source_fields | tariff_fields, {"source": self.source_text(sample)}
        return await self.async_price_form("details", fields, draft, values, errors, placeholders)

    def _tariff_fields_to_review(self) -> Fields:
        """Those whose values may not suit a new source or currency."""
        keys = [*tariff.EXPORT_KEYS, "unpaid_when_negative"]
        if self.chosen["source"] == SOURCE_FIXED:
            keys += ["fixed_price", "support"]
        if self.data[CONF_CURRENCY] != self.entry.data[CONF_CURRENCY]:
            keys += ["fixed_price", "time_fees"]
        fee = tariff.fee_field(self.data) if self.source_key == CONF_PRICES else {}
        fields = tariff.import_fields(self.data) | tariff.export_fields(self.data)
        return fee | only(fields, keys)

    async def _async_tariff_page(
        self, step_id: str, key: str, fields: Fields, answers: Answers | None
    ) -> ConfigFlowResult:
        answers = self._catch_up(key, answers)
        old = self._tariff(key)

        async def draft(answers: Answers) -> tuple[Data, dict[str, str]]:
            data = {**self.data, key: filled_in(old, fields, answers)}
            errors = await self.async_tariff_errors(data, key)
            if key == CONF_NEXT_TARIFF and not _is_to_come(data[key]):
                errors["starts"] = "date_not_to_come"
            # What is wrong on another page must not keep the user from mending this one.
            asked = {marker.schema for marker in fields}
            return data, {field: error for field, error in errors.items() if field in asked}

        errors: dict[str, str] = {}
        if answers is not None:
            data, errors = await draft(answers)
            if not errors:
                return await self._async_save_prices(data)
        values = old if answers is None else answers
        return await self.async_price_form(step_id, fields, draft, values, errors)

    def _form(
        self,
        step_id: str,
        schema: vol.Schema,
        values: Mapping[str, Any],
        errors: dict[str, str],
        placeholders: Mapping[str, str] | None = None,
    ) -> ConfigFlowResult:
        return self.async_show_form(
            step_id=step_id,
            data_schema=self.add_suggested_values_to_schema(schema, values),
            errors=errors,
            description_placeholders={
                "reason": self.reason,
                "currency": self.data[CONF_CURRENCY],
                **(placeholders or {}),
            },
            last_step=step_id not in (CONF_PRICES, CONF_EXPORT_PRICES),
        )

    async def _async_save_prices(self, data: Data) -> ConfigFlowResult:
        data = _with_changes(_present_data(self.entry), self._found, data)
        self.hass.config_entries.async_update_entry(self.entry, **parts_of(data))
        texts = price_texts(
            self.hass, await self.sampler.async_prices_now(data), data[CONF_CURRENCY]
        )
        return self.async_abort(reason="prices_saved", description_placeholders=texts)

    def _save(self, changes: Data, title: str | None = None) -> ConfigFlowResult:
        self.hass.config_entries.async_update_entry(
            self.entry,
            **parts_of(settings_of(self.entry) | changes),
            title=title or self.entry.title,
        )
        return self.async_abort(reason="saved")


def _present_data(entry: ConfigEntry) -> Data:
    """A change of tariff whose day has come is the tariff, so that editing it has an effect."""
    data = deepcopy(settings_of(entry))
    if CONF_NEXT_TARIFF in data and not _is_to_come(data[CONF_NEXT_TARIFF]):
        data[CONF_TARIFF] = data.pop(CONF_NEXT_TARIFF)
        del data[CONF_TARIFF]["starts"]
    return data


def _with_changes(present: Data, found: Data, changed: Data) -> Data:
    """What another form has saved meanwhile stays, also in the tariff, which two pages share."""
    kept = {key: value for key, value in present.items() if key in changed or key not in found}
    new = {key: value for key, value in changed.items() if key not in found or value != found[key]}
    if CONF_TARIFF in new:
        tariffs = (each[CONF_TARIFF] for each in (present, found, changed))
        new[CONF_TARIFF] = _with_changes(*tariffs)
    return kept | new


def _is_to_come(values: Mapping[str, Any]) -> bool:
    return "starts" in values and date.fromisoformat(values["starts"]) > dt_util.now().date()
