"""Makes every error of a form readable, and visible from where the user is.

Left alone, Home Assistant refuses a value in its validator's words, shows no error within a
section, and does not scroll to an error, so that Submit seems to do nothing. Only the
title is always in view, so it names the first wrong field through its placeholder `alert`.
"""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any

import probatio as vol
from homeassistant.config_entries import ConfigSubentryFlow, OptionsFlow
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import FlowHandler, FlowResult, section
from homeassistant.helpers import selector

from .form_layout import fields_of, laid_out, own_entities
from .phrases import async_load_phrases, own_text, say


class ClearErrors[Result: FlowResult[Any, Any]](FlowHandler[Any, Result, Any]):
    """A base of every flow. Its steps give errors by field, also for a field in a section."""

    def async_show_form(self, **form: Any) -> Result:
        self._guard_step(form)
        schema, step = form["data_schema"], f"step.{form['step_id']}"
        errors, labels = dict(form.get("errors") or {}), []
        texts = dict(form.get("description_placeholders") or {})
        for part, marker, _ in fields_of(schema):
            if (key := str(marker)) not in errors:
                continue
            where = f"{step}.sections.{part}" if part else step
            # A label may go on to explain itself.
            labels.append(re.split(r":| \(", self._text(f"{where}.data.{key}") or key)[0])
            if part and part not in errors:
                text = self._text(f"error.{errors[key]}")
                errors[part] = f"{labels[-1]}: {text.format_map(texts) if text else errors[key]}"
        alert = (
            say(self.hass, "check_field", field=labels[0])
            if labels
            else say(self.hass, "check_form")
        )
        shown: dict[str, Any] = {
            "data_schema": _Unchecked(laid_out(schema, errors, own_entities(self.hass))),
            "errors": errors,
            "description_placeholders": texts | {"alert": f"⚠ {alert} · " if errors else ""},
        }
        return super().async_show_form(**form | shown)

    def _guard_step(self, form: Mapping[str, Any]) -> None:
        """The form's step gets only answers that fit its fields. Others bring the form back."""
        name, schema = f"async_step_{form['step_id']}", form["data_schema"]
        vars(self).pop(name, None)
        step = getattr(self, name)

        async def guarded(answers: dict[str, Any] | None = None) -> Any:
            if not isinstance(answers, _Typed):
                return await step(answers)
            await async_load_phrases(self.hass)
            if errors := _refusals(self.hass, schema, answers):
                again = self.add_suggested_values_to_schema(_without_suggestions(schema), answers)
                return self.async_show_form(**{**form, "data_schema": again, "errors": errors})
            return await step(schema(dict(answers)))

        setattr(self, name, guarded)

    def _text(self, path: str) -> str | None:
        if isinstance(self, ConfigSubentryFlow):
            return own_text(self.hass, f"config_subentries.{self.handler[1]}.{path}")
        category = "options" if isinstance(self, OptionsFlow) else "config"
        return own_text(self.hass, f"{category}.{path}")


class _Typed(dict[str, Any]):
    """Answers that are still to be checked."""


class _Unchecked(vol.Schema):
    """Refuses only what no user can send: unknown fields, and a missing section or choice."""

    def __call__(self, data: Any, *, context: Any = None) -> Any:
        _rebuilt(self, lambda marker: marker, lambda _: object)(data)
        return _Typed(data)


def _without_suggestions(schema: vol.Schema) -> vol.Schema:
    """Or a field that the user has just cleared would be filled again."""

    def bare(marker: Any) -> Any:
        return type(marker)(marker.schema, default=marker.default)

    return _rebuilt(schema, bare, lambda field: field)


def _rebuilt(
    schema: vol.Schema, marked: Callable[[Any], Any], as_field: Callable[[Any], Any]
) -> vol.Schema:
    return vol.Schema(
        {
            marked(marker): section(_rebuilt(field.schema, marked, as_field), field.options)
            if isinstance(field, section)
            else as_field(field)
            for marker, field in schema.schema.items()
        }
    )


def _refusals(
    hass: HomeAssistant, schema: vol.Schema, answers: Mapping[str, Any]
) -> dict[str, str]:
    """By field. They are texts, not keys, since all of a form's keys share their placeholders."""
    errors = {}
    for part, marker, field in fields_of(schema):
        given, key = answers.get(part, {}) if part else answers, str(marker)
        if key in given:
            if refusal := _refusal(hass, field, given[key]):
                errors[key] = refusal
        elif isinstance(marker, vol.Required) and not callable(marker.default):
            errors[key] = say(hass, "field_needed")
    return errors


def _refusal(hass: HomeAssistant, field: Any, value: Any) -> str | None:
    if isinstance(field, selector.ObjectSelector) and (refusal := _row_refusal(hass, field, value)):
        return refusal
    try:
        taken = field(value)
    except vol.Invalid, TypeError:
        taken = None
    ranged = isinstance(field, selector.NumberSelector) and {"min", "max"} <= field.config.keys()
    if ranged and (taken is None or not math.isfinite(taken)):
        return _range_text(hass, field.config, value)
    return say(hass, "field_unfit") if taken is None else None


def _range_text(hass: HomeAssistant, config: Mapping[str, Any], value: Any) -> str:
    unit, least = config.get("unit_of_measurement", ""), config["min"]
    text = say(
        hass, "field_range", least=f"{least:.10g}", most=f"{config['max']:.10g} {unit}".strip()
    )
    if unit == "W" and isinstance(value, int | float) and 0 < value < least:
        return f"{text} {say(hass, 'field_in_watts')}"
    if unit in ("kW", "kWh") and isinstance(value, int | float) and value > config["max"]:
        return f"{text} {say(hass, 'field_in_kilo', unit=unit, small=unit[1:])}"
    return text


def _row_refusal(hass: HomeAssistant, field: selector.ObjectSelector, rows: Any) -> str | None:
    for number, row in enumerate(rows if isinstance(rows, list) else [rows], 1):
        for key, cell in field.config.get("fields", {}).items() if isinstance(row, dict) else ():
            inner = cell["selector"]
            if key in row:
                check = inner if isinstance(inner, selector.Selector) else selector.selector(inner)
                refusal = _refusal(hass, check, row[key])
            else:
                refusal = say(hass, "field_needed") if cell.get("required") else None
            if refusal:
                path = f"selector.{field.config.get('translation_key')}.fields.{key}"
                label = own_text(hass, f"{path}.name") or own_text(hass, path) or key
                return say(hass, "field_in_row", row=str(number), field=label, problem=refusal)
    return None
