"""Price settings in the user's words, for the text above a form."""

from collections.abc import Sequence

from homeassistant.const import WEEKDAYS
from homeassistant.core import HomeAssistant

from ...common.phrases import own_text, say
from ...core.forecast.tariff import Includes, OnHolidays
from ..settings import MONTHS, SOURCE_FIXED, PriceSettings, TimeFeeSettings
from ..source import Timing


def label(hass: HomeAssistant, key: str) -> str:
    """Of a tariff's field, without the explanation after its colon."""
    return _text(hass, f"options.step.next_tariff.data.{key}").partition(":")[0]


def formula_text(hass: HomeAssistant, settings: PriceSettings) -> str:
    if settings.prices.source == SOURCE_FIXED:
        return say(hass, "formula_fixed")
    if settings.prices.includes == Includes.ALL:
        return say(hass, "formula_all")
    if settings.prices.includes == Includes.VAT:
        return say(hass, "formula_vat")
    return say(hass, "formula_spot")


def timing_text(hass: HomeAssistant, timing: Timing | None) -> str:
    if timing is None:
        return ""
    if timing.basis == "shape":
        return say(hass, "times_look_like_ends")
    return say(hass, "times_are_ends") if timing.mark == "end" else say(hass, "times_are_starts")


def time_fees_text(hass: HomeAssistant, rows: Sequence[TimeFeeSettings], currency: str) -> str:
    """The front end lists a row by its stored values, so here it is in words."""
    lines = "\n".join(f"- {_row_text(hass, row, currency)}" for row in rows)
    return say(hass, "time_fees_saved", rows=lines) if rows else ""


def _row_text(hass: HomeAssistant, row: TimeFeeSettings, currency: str) -> str:
    start, end = row.start or "00:00", row.end or "00:00"
    parts = [
        say(hass, "all_day") if start == end else f"{start}\u2013{end.replace('00:00', '24:00')}",
        *_spans(hass, "fee_weekdays", WEEKDAYS, row.weekdays),
        *_spans(hass, "fee_months", MONTHS, row.months),
    ]
    if row.holidays == OnHolidays.NEVER:
        parts.append(say(hass, "not_on_holidays"))
    elif row.holidays == OnHolidays.ALWAYS:
        parts.append(say(hass, "also_on_holidays"))
    return f"**{row.fee_per_kwh:+g} {currency}/kWh** {', '.join(parts)}"


def _spans(hass: HomeAssistant, key: str, cycle: Sequence[str], chosen: Sequence[str]) -> list[str]:
    """Neighbours as one span, also across the end of the week or year. Nothing for all."""
    names = [_text(hass, f"selector.{key}.options.{each}") for each in cycle]
    spans = []
    for first, each in enumerate(cycle):
        if each in chosen and cycle[first - 1] not in chosen:
            last = first
            while cycle[(last + 1) % len(cycle)] in chosen:
                last += 1
            spans.append("\u2013".join(dict.fromkeys((names[first], names[last % len(cycle)]))))
    return spans


def _text(hass: HomeAssistant, path: str) -> str:
    return own_text(hass, path) or path.rpartition(".")[2]
