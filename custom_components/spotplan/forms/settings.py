"""The menu of a home's settings, reached by Configure and by Reconfigure alike."""

from collections.abc import Mapping
from dataclasses import replace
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
from ..common.fields import Fields, only
from ..common.page import Page
from ..common.phrases import async_load_phrases
from ..core.forecast.tariff import Includes
from ..devices.export_limit.config import CONF_GRID
from ..household.forms import capacity, meters, outside
from ..prices.forms import change, tariff, wording
from ..prices.forms import source as prices
from ..prices.forms.steps import Answers, SourceSteps, as_present
from ..prices.settings import (
    PRICES,
    SOURCE,
    SOURCE_ENTITY,
    SOURCE_FIXED,
    TARIFF,
    PriceSettings,
    SourceSettings,
    TariffSettings,
    price_settings,
)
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
    outside.PAGE.key,
)


class SettingsSteps(SourceSteps):
    """Each page stores its part and ends the flow. The entry reloads itself."""

    entry: ConfigEntry
    grid_page: Page
    # The settings as the flow found them.
    _found: PriceSettings

    async def async_open_settings(self, entry: ConfigEntry) -> ConfigFlowResult:
        await async_load_phrases(self.hass)
        self.entry, self.details_step = entry, "details"
        self._look_again()
        return await self.async_step_settings()

    def _look_again(self) -> None:
        self._found = self.settings = _present(self.entry)

    def _catch_up(self, key: str, answers: Answers | None) -> Answers | None:
        """Takes in what other forms have saved, so that what is checked is what is stored.

        Of the answers about the tariff under `key`, those left as shown take the saved value.
        """
        shown = TARIFF.dump(self._tariff(key))
        self.settings = _with_changes(_present(self.entry), self._found, self.settings)
        self._found = _present(self.entry)
        if answers is None:
            return None
        given, saved = TARIFF.dump(TARIFF.load(answers)), TARIFF.dump(self._tariff(key))
        stale = {
            each for each in shown | saved if given.get(each) == shown.get(each) != saved.get(each)
        }
        kept = {field: value for field, value in answers.items() if field not in stale}
        return kept | {field: saved[field] for field in stale & saved.keys()}

    def _tariff(self, key: str) -> TariffSettings:
        """A change of tariff starts out as the present one."""
        return getattr(self.settings, key) or self.settings.tariff

    async def async_step_settings(self, _: Answers | None = None) -> ConfigFlowResult:
        return self.async_show_menu(step_id="settings", menu_options=list(_MENU))

    async def async_step_home(self, answers: Answers | None = None) -> ConfigFlowResult:
        errors: dict[str, str] = {}
        if answers is not None:
            errors = setup.home_errors(self.hass, answers, self.settings.currency, self.entry)
            if not errors:
                return self._save(setup.load_data(answers), answers[CONF_NAME].strip())
        schema = vol.Schema(setup.name_field(self.entry.title) | setup.load_fields())
        return self._form("home", schema, answers or settings_of(self.entry), errors)

    async def async_step_prices(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_choose_source(CONF_PRICES, answers)

    async def async_step_export_prices(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_choose_source(CONF_EXPORT_PRICES, answers)

    async def async_step_tariff(self, answers: Answers | None = None) -> ConfigFlowResult:
        fields = tariff.import_fields(self.settings.currency)
        return await self._async_tariff_page(CONF_TARIFF, fields, answers)

    async def async_step_export(self, answers: Answers | None = None) -> ConfigFlowResult:
        fields = tariff.export_fields(self.settings.currency)
        return await self._async_tariff_page("export", fields, answers)

    async def async_step_next_tariff(self, answers: Answers | None = None) -> ConfigFlowResult:
        is_dropped = answers is not None and (answers.get(change.DROP) or "starts" not in answers)
        if is_dropped and self.settings.next_tariff:
            return await self._async_save_prices(replace(self.settings, next_tariff=None))
        fields: Fields = {vol.Optional("starts"): selector.DateSelector()}
        fields |= tariff.all_fields(self.settings.currency)
        return await self._async_tariff_page(CONF_NEXT_TARIFF, fields, answers)

    async def async_step_meters(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_page(meters.PAGE, answers)

    async def async_step_capacity(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_page(capacity.PAGE, answers)

    async def async_step_grid(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_page(self.grid_page, answers)

    async def async_step_outside(self, answers: Answers | None = None) -> ConfigFlowResult:
        return await self._async_page(outside.PAGE, answers)

    async def _async_page(self, page: Page, answers: Answers | None) -> ConfigFlowResult:
        errors: dict[str, str] = {}
        placeholders: dict[str, str] = {}
        if answers is not None:
            errors, placeholders = await page.async_validate(
                self.hass, answers, self.entry.entry_id
            )
            if not errors:
                return self._save({page.key: answers})
        values = answers if answers is not None else settings_of(self.entry).get(page.key)
        values = values or await page.async_suggest(self.hass)
        schema = await page.async_schema(self.hass)
        return self._form(page.key, schema, values, errors, placeholders)

    async def _async_choose_source(self, key: str, answers: Answers | None) -> ConfigFlowResult:
        self.source_key = self.choice_step = key
        self._look_again()
        currency, old = self.settings.currency, getattr(self.settings, key)
        chosen = prices.source_option(old) if old else _SAME_SOURCE
        errors = {} if answers is None else await self._async_take_source(answers)
        if answers is not None and not errors:
            if answers["source"] == _SAME_SOURCE:
                return await self._async_save_prices(self.settings)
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
        area = (old and old.area) or prices.suggest_source(self.hass, currency).get("area")
        return self._form(key, vol.Schema(fields), answers or {"area": area}, errors)

    async def _async_take_source(self, answers: Answers) -> dict[str, str]:
        if answers["source"] == _SAME_SOURCE:
            self.settings = replace(self.settings, export_prices=None)
            errors = await self.async_tariff_errors(self.settings)
            if "no_bare_spot" in errors.values():
                return {"source": "no_bare_spot"}
            return await self._async_change_errors(self.settings)
        currency = answers.get(CONF_CURRENCY, self.settings.currency)
        if currency != self.settings.currency:
            # What rests on the old currency would now give wrong prices.
            self.settings = _in_tariffs(replace(self.settings, currency=currency), support="none")
            for key, source in self.settings.sources.items():
                self.settings = self.settings.with_source(key, replace(source, exchange_rate=None))
        old: SourceSettings | None = getattr(self.settings, self.source_key)
        new = prices.chosen_source(answers["source"], answers.get("area"))
        if old and prices.source_option(old) == answers["source"]:
            new = replace(old, area=new.area, site=None)
        elif old and old.source == SOURCE_FIXED:
            # Left in, it would hide the new source's prices.
            self.settings = _in_tariffs(self.settings, fixed_price=None)
        self.chosen = new
        if error := prices.area_error(new):
            return {"area": error}
        error = await self.async_entity_error()
        return {"source": error} if error else {}

    async def async_step_details(self, answers: Answers | None = None) -> ConfigFlowResult:
        answers = self._catch_up(CONF_TARIFF, answers)
        sample, export = await self.async_sample(), self.source_key == CONF_EXPORT_PRICES
        source_fields = prices.open_fields(
            self.chosen, sample, self.settings.currency, export=export, unit=True
        )
        tariff_fields = self._tariff_fields_to_review()

        async def draft(answers: Answers) -> tuple[PriceSettings, dict[str, str]]:
            settings, errors = await self.async_answer_source(
                source_fields, tariff_fields, answers, sample
            )
            if (later := settings.next_tariff) and later.fixed_price is None:
                later = replace(later, fixed_price=answers.get("fixed_price"))
                settings = replace(settings, next_tariff=later)
            if settings.prices.includes != Includes.ALL:
                settings = _in_tariffs(settings, added_fees=None)
            settings = self._with_change(settings, answers)
            errors |= await self.async_tariff_errors(settings)
            return settings, errors or await self._async_change_errors(settings)

        drop = change.drop_field(self.settings, default=self._change_is_in_old_currency())
        fields, source = source_fields | tariff_fields | drop, self.source_text(sample)
        values = SOURCE.dump(self.chosen) | TARIFF.dump(self.settings.tariff)
        return await self.async_price_step(
            "details",
            fields,
            answers,
            draft,
            self._async_save_prices,
            values,
            source=source,
            change=change.change_text(self.hass, self._found),
        )

    def _tariff_fields_to_review(self) -> Fields:
        """Those whose values may not suit a new source or currency."""
        keys = [*tariff.EXPORT_KEYS, "unpaid_when_negative"]
        if self.chosen.source == SOURCE_FIXED:
            keys += ["fixed_price", "support"]
        if self.settings.currency != self._found.currency:
            keys += ["fixed_price", "time_fees"]
        fee = tariff.fee_field(self.settings) if self.source_key == CONF_PRICES else {}
        present = self.settings.tariff
        if (
            fee
            and prices.may_include_more(self.chosen)
            and (present.time_fees or present.added_fees)
        ):
            fee |= tariff.added_fees_field(present.added_fees or "none")
        return fee | only(tariff.all_fields(self.settings.currency), keys)

    def _with_change(self, edited: PriceSettings, answers: Answers) -> PriceSettings:
        if answers.get(change.DROP):
            return replace(edited, next_tariff=None)
        return change.in_step(self._found.tariff, edited)

    def _change_is_in_old_currency(self) -> bool:
        is_new = self.settings.currency != self._found.currency
        return is_new and change.has_own_amounts(self._found)

    async def _async_change_errors(self, settings: PriceSettings) -> dict[str, str]:
        """Whether a saved change of tariff would still work after an edit."""
        if settings.next_tariff is None:
            return {}
        if self._change_is_in_old_currency():
            return {change.DROP: "change_in_old_currency"}
        before = await self.async_tariff_errors(as_present(self._found, CONF_NEXT_TARIFF))
        after = await self.async_tariff_errors(as_present(settings, CONF_NEXT_TARIFF))
        return {"base": "change_conflicts"} if after.items() - before.items() else {}

    async def _async_tariff_page(
        self, step_id: str, fields: Fields, answers: Answers | None
    ) -> ConfigFlowResult:
        key = CONF_NEXT_TARIFF if step_id == CONF_NEXT_TARIFF else CONF_TARIFF
        answers = self._catch_up(key, answers)
        old = self._tariff(key)
        fields, drop = tariff.fitted(fields, self.settings, old), change.drop_field(self.settings)
        known = await self.async_tariff_errors(as_present(self.settings, step_id))

        async def draft(answers: Answers) -> tuple[PriceSettings, dict[str, str]]:
            new = tariff.answered(old, fields, answers)
            if key == CONF_TARIFF:
                settings = self._with_change(replace(self.settings, tariff=new), answers)
            else:
                settings = replace(self.settings, next_tariff=new)
            errors = await self.async_tariff_errors(as_present(settings, step_id))
            errors = tariff.unused_rate_errors(old, new) | errors
            if key == CONF_NEXT_TARIFF and not _is_to_come(new):
                errors["starts"] = "date_not_to_come"
            # What was wrong on another page must not keep the user from mending this one.
            asked = {marker.schema for marker in fields}
            errors = {
                field: error
                for field, error in errors.items()
                if field in asked or known.get(field) != error
            }
            if key == CONF_TARIFF and not errors:
                errors = await self._async_change_errors(settings)
            return settings, errors

        texts = {
            "formula": wording.formula_text(self.hass, self.settings),
            "rows": wording.time_fees_text(self.hass, old.time_fees, self.settings.currency),
            "change": change.change_text(self.hass, self.settings),
        }
        shown = drop | fields if key == CONF_NEXT_TARIFF else fields | drop
        return await self.async_price_step(
            step_id, shown, answers, draft, self._async_save_prices, TARIFF.dump(old), **texts
        )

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
                "currency": self.settings.currency,
                **(placeholders or {}),
            },
            last_step=step_id not in (CONF_PRICES, CONF_EXPORT_PRICES),
        )

    async def _async_save_prices(self, settings: PriceSettings) -> ConfigFlowResult:
        settings = _with_changes(_present(self.entry), self._found, settings)
        stored = settings_of(self.entry)
        for key in (CONF_EXPORT_PRICES, CONF_NEXT_TARIFF):
            stored.pop(key, None)
        self.hass.config_entries.async_update_entry(
            self.entry, **parts_of(stored | PRICES.dump(settings))
        )
        texts = await self.async_price_texts(settings)
        texts["change"] = change.change_text(self.hass, settings)
        return self.async_abort(reason="prices_saved", description_placeholders=texts)

    def _save(self, changes: Answers, title: str | None = None) -> ConfigFlowResult:
        self.hass.config_entries.async_update_entry(
            self.entry,
            **parts_of(settings_of(self.entry) | changes),
            title=title or self.entry.title,
        )
        return self.async_abort(reason="saved")


def _present(entry: ConfigEntry) -> PriceSettings:
    """A change of tariff whose day has come is the tariff, so that editing it has an effect."""
    settings = price_settings(entry)
    if settings.next_tariff and not _is_to_come(settings.next_tariff):
        return as_present(settings, CONF_NEXT_TARIFF)
    return settings


def _with_changes[T: (PriceSettings, TariffSettings)](present: T, found: T, changed: T) -> T:
    """What another form has saved meanwhile stays, also in the tariff, which two pages share."""
    new = {key: value for key, value in vars(changed).items() if value != getattr(found, key)}
    if CONF_TARIFF in new:
        tariffs = (getattr(each, CONF_TARIFF) for each in (present, found, changed))
        new[CONF_TARIFF] = _with_changes(*tariffs)
    return replace(present, **new)


def _in_tariffs(settings: PriceSettings, **changes: Any) -> PriceSettings:
    later = settings.next_tariff and replace(settings.next_tariff, **changes)
    return replace(settings, tariff=replace(settings.tariff, **changes), next_tariff=later)


def _is_to_come(later: TariffSettings) -> bool:
    return later.starts is not None and later.starts > dt_util.now().date()
