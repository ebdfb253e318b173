"""The fields of a tariff, and what is wrong with their values."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, get_args

import probatio as vol
from homeassistant.const import WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import TemplateError
from homeassistant.helpers import selector
from homeassistant.helpers.template import Template
from homeassistant.util import dt as dt_util

from ...common.fields import ClockField, Fields, choice, filled_in, number
from ...common.money import in_cents
from ...common.public_holidays import async_holidays
from ...core.forecast.tariff import Includes, OnHolidays
from ..settings import (
    MONTHS,
    SOURCE_FIXED,
    SUPPORT_CURRENCY,
    SUPPORT_RATES,
    TARIFF,
    AddedFees,
    PriceSettings,
    TariffSettings,
    TimeFeeSettings,
)

EXPORT_KEYS = ("export", "export_fee_per_kwh", "export_price")

AMOUNTS = (
    "fee_per_kwh",
    "fixed_price",
    "export_fee_per_kwh",
    "export_price",
    "norgespris",
    "subsidy_threshold",
)


class _TemplateField(selector.TemplateSelector):
    """Leaves the check to `template_errors`: Home Assistant's message is a validator's."""

    def __call__(self, data: Any) -> str:
        return str(data)


def import_fields(currency: str) -> Fields:
    amount = number(unit=f"{currency}/kWh")
    return {
        vol.Required("fee_per_kwh", default=0): amount,
        vol.Required("fees_include_vat", default=False): selector.BooleanSelector(),
        vol.Required("vat_percent", default=0): number(0, 100, "%"),
        vol.Optional("fixed_price"): amount,
        vol.Optional("time_fees"): _time_fees(amount),
        vol.Required("hourly", default=False): selector.BooleanSelector(),
        **(_norway_fields(amount) if currency == SUPPORT_CURRENCY else {}),
        vol.Optional("import_template"): _TemplateField(),
    }


def added_fees_field(default: AddedFees) -> Fields:
    return {vol.Required("added_fees", default=default): choice("added_fees", get_args(AddedFees))}


def fitted(fields: Fields, settings: PriceSettings, tariff: TariffSettings) -> Fields:
    """The fields of a tariff's page, as far as they have an effect with the home's sources."""
    found: Fields = {}
    for marker, field in fields.items():
        if marker.schema != "hourly" or settings.sources:
            found[marker] = field
        if marker.schema == "time_fees" and settings.prices.includes == Includes.ALL:
            found |= added_fees_field(tariff.usual_added_fees)
    return found


def fee_field(settings: PriceSettings) -> Fields:
    """For another look at the fee, which stays as it is unless it is changed."""
    present, currency = settings.tariff.fee_per_kwh, settings.currency
    return {vol.Required("fee_per_kwh", default=present): number(unit=f"{currency}/kWh")}


def export_fields(currency: str) -> Fields:
    amount = number(unit=f"{currency}/kWh")
    return {
        # Optional, or the form would make the choice for the user.
        vol.Optional("export"): choice("export", ("spot", "fixed", "import", "unpaid")),
        vol.Optional("export_fee_per_kwh"): amount,
        vol.Optional("export_price"): amount,
        vol.Required("unpaid_when_negative", default=False): selector.BooleanSelector(),
        vol.Optional("export_template"): _TemplateField(),
    }


def all_fields(currency: str) -> Fields:
    return import_fields(currency) | export_fields(currency)


def answered(tariff: TariffSettings, fields: Fields, answers: Mapping[str, Any]) -> TariffSettings:
    return TARIFF.load(filled_in(TARIFF.dump(tariff), fields, answers))


def amount_errors(values: Mapping[str, Any], currency: str) -> dict[str, str]:
    errors = {
        key: "not_a_number"
        for key, value in values.items()
        if isinstance(value, float) and not math.isfinite(value)
    }
    if 0 < values.get("vat_percent", 0) < 1:
        errors["vat_percent"] = "vat_as_fraction"
    too_high = (key for key in AMOUNTS if in_cents(values.get(key, 0), currency))
    return dict.fromkeys(too_high, "amount_in_cents") | errors


def unused_rate_errors(old: TariffSettings, new: TariffSettings) -> dict[str, str]:
    return {
        key: "support_rate_unused"
        for key, schemes in SUPPORT_RATES.items()
        if getattr(new, key) != getattr(old, key) and new.support not in schemes
    }


def template_errors(hass: HomeAssistant, tariff: TariffSettings) -> dict[str, str]:
    """By field, why a template cannot be compiled. That needs no prices."""
    errors = {}
    for key in ("import_template", "export_template"):
        try:
            Template(getattr(tariff, key) or "", hass).ensure_valid()
        except TemplateError as error:
            errors[key] = str(error.__cause__ or error)
    return errors


def uses_export_source(settings: PriceSettings) -> bool:
    return any(
        each.export in (None, "spot") or each.unpaid_when_negative
        for each in (settings.tariff, settings.next_tariff)
        if each
    )


async def async_tariff_errors(
    hass: HomeAssistant, settings: PriceSettings, *, can_export: bool
) -> dict[str, str]:
    """By field, for the present tariff."""
    tariff, currency = settings.tariff, settings.currency
    errors = amount_errors(TARIFF.dump(tariff), currency)
    if error := await _async_time_fee_error(hass, tariff.time_fees, currency):
        errors["time_fees"] = error
    if settings.prices.source == SOURCE_FIXED and tariff.fixed_price is None:
        errors["fixed_price"] = "fixed_price_needed"
    if tariff.fixed_price is not None and tariff.support != "none":
        errors["support"] = "support_with_fixed_price"
    return errors | _export_errors(settings, can_export)


def _export_errors(settings: PriceSettings, can_export: bool) -> dict[str, str]:
    tariff, source, export = settings.tariff, settings.prices, settings.tariff.export
    if export is None and (can_export or tariff.export_fee_per_kwh):
        return {"export": "export_needed"}
    if (export == "fixed") != (tariff.export_price is not None):
        return {"export_price": "export_price_needed" if export == "fixed" else "not_fixed"}
    if export in ("fixed", "unpaid") and tariff.export_fee_per_kwh:
        return {"export_fee_per_kwh": "export_fee_unused"}
    has_fees = (tariff.fee_per_kwh and tariff.added_fees != "all") or (
        tariff.time_fees and tariff.added_fees in (None, "none")
    )
    has_spot = settings.export_prices or (
        source.source != SOURCE_FIXED and (source.includes != Includes.ALL or has_fees)
    )
    if not has_spot and export == "spot":
        return {"export": "no_bare_spot"}
    if not has_spot and tariff.unpaid_when_negative:
        return {"unpaid_when_negative": "no_bare_spot"}
    return {}


async def _async_time_fee_error(
    hass: HomeAssistant, rows: Iterable[TimeFeeSettings], currency: str
) -> str | None:
    try:
        fees = [row.time_fee() for row in rows]
    except ValueError:
        return "time_fee_unreadable"
    if not all(fee.fee_per_kwh for fee in fees):
        return "time_fee_unreadable"
    if any(in_cents(fee.fee_per_kwh, currency) for fee in fees):
        return "amount_in_cents"
    if any(fee.start_minute % 15 or fee.end_minute % 15 for fee in fees):
        return "time_fee_off_grid"
    uses_holidays = any(fee.on_holidays != OnHolidays.AS_USUAL for fee in fees)
    if uses_holidays and not await async_holidays(hass, dt_util.now().year):
        return "no_holidays"
    return None


def _time_fees(amount: Any) -> Any:
    """A row is listed by its values in this order, cut off at the edge of a phone."""
    clock = ClockField()
    return selector.ObjectSelector(
        selector.ObjectSelectorConfig(
            multiple=True,
            translation_key="time_fees",
            description_field="fee_per_kwh",
            fields={
                "start": {"selector": clock},
                "end": {"selector": clock},
                "weekdays": {"selector": choice("fee_weekdays", WEEKDAYS, multiple=True)},
                "months": {"selector": choice("fee_months", MONTHS, multiple=True)},
                "holidays": {"selector": choice("fee_holidays", map(str, OnHolidays))},
                "fee_per_kwh": {"selector": amount, "required": True},
            },
        )
    )


def _norway_fields(amount: Any) -> Fields:
    rates = {
        "norgespris": amount,
        "subsidy_threshold": amount,
        "subsidy_percent": number(0, 100, "%"),
        "support_cap_kwh": number(0, 1_000_000, "kWh"),
    }
    return {
        vol.Required("support", default="none"): choice(
            "support", ("none", "subsidy", "norgespris")
        ),
        **{vol.Required(key, default=getattr(TariffSettings, key)): rates[key] for key in rates},
    }
