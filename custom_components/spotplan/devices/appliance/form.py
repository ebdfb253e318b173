"""Adds and changes an appliance: a menu of kinds, and one form for each."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partialmethod
from typing import Any

import probatio as vol
from homeassistant.config_entries import (
    ConfigEntry,
    ConfigEntryState,
    ConfigSubentry,
    SubentryFlowResult,
)
from homeassistant.core import HomeAssistant

from ...common.device_flow import DeviceFlow, Wrong, worded
from ...common.entry_settings import CONF_CURRENCY, settings_of
from ...common.fields import labelled, without_blanks
from ...common.phrases import async_load_phrases, say
from ...const import SUBENTRY_APPLIANCE
from ...core.devices.appliance import Kind, ResetProfile
from ...core.devices.belief import as_word
from ...core.home.events import Ask
from . import charger_choice, checks
from .charger_choice import BY_HAND, SHARED, ChargerChoice
from .chargers import CHARGERS
from .chargers.discovery import find_chargers
from .config import ApplianceConfig
from .fields import MORE, STATE_FIELDS, async_schema, states_schema
from .kinds import CAR, KINDS, appliance_config, appliance_of, form_defaults
from .plug_states import known_states

type Input = dict[str, Any] | None


class ApplianceFlow(DeviceFlow):
    """Each kind also has a step of its name."""

    # The name and data of a car whose charger's states are still to be shown.
    _car: tuple[str, dict[str, object]]
    # The charger that was chosen before a car's form.
    _chosen: ChargerChoice | None = None

    async def async_step_user(self, _: Input = None) -> SubentryFlowResult:
        options = [kind.value for kind in KINDS]
        if await self._async_chargers():
            options.insert(options.index(CAR), "charger")
        return self.async_show_menu(step_id="user", menu_options=options)

    async def async_step_reconfigure(self, _: Input = None) -> SubentryFlowResult:
        if learned := self._learned():
            return self.async_show_menu(
                step_id="reconfigure",
                menu_options=["settings", "forget"],
                description_placeholders={"learned": learned},
            )
        stored = self._get_reconfigure_subentry().data
        by_hand = stored["kind"] == CAR and not ("preset" in stored or SHARED in stored)
        if stored["kind"] == CAR and (not by_hand or find_chargers(self.hass)):
            return self.async_show_menu(step_id="change_car", menu_options=["settings", "charger"])
        return await self.async_step_settings()

    async def async_step_change_car(self, _: Input = None) -> SubentryFlowResult:
        return await self.async_step_reconfigure()

    async def async_step_charger(self, given: Input = None) -> SubentryFlowResult:
        choices = await self._async_chargers()
        choices[BY_HAND] = ChargerChoice(label=say(self.hass, "charger_by_hand"))
        errors, placeholders = {}, {}
        if given and (chosen := choices.get(given["charger"])):
            if not (wrong := self._wrong_charger(chosen)):
                self._chosen = chosen
                return await self.async_form(CAR)
            errors["charger"], placeholders = wrong.error, dict(wrong.placeholders)
        first = given["charger"] if given else self.old and self.old.data.get("plugged_entity")
        field = vol.Required("charger", default=first if first in choices else next(iter(choices)))
        return self.async_show_form(
            step_id="charger",
            data_schema=vol.Schema({field: labelled({k: c.label for k, c in choices.items()})}),
            errors=errors,
            description_placeholders=placeholders,
            last_step=False,
        )

    async def _async_chargers(self) -> dict[str, ChargerChoice]:
        await async_load_phrases(self.hass)
        return charger_choice.charger_choices(self.hass, self.others(SUBENTRY_APPLIANCE))

    def _wrong_charger(self, chosen: ChargerChoice) -> Wrong | None:
        if not (found := chosen.found):
            return None
        if found.missing:
            needs = {"entities": ", ".join(found.missing), "needs": CHARGERS[found.preset].needs}
            return Wrong("charger", "charger_lacks", needs)
        if found.disabled:
            return Wrong("charger", "charger_disabled", {"entities": ", ".join(found.disabled)})
        claims, taken = appliance_config("", {"kind": CAR, **chosen.data}).claims, self.taken()
        other = next((taken[each] for each in claims.values() if each in taken), None)
        return None if other is None else Wrong("charger", "in_use", {"other": other})

    @property
    def _charger(self) -> dict[str, Any]:
        """What is settled of a car's charger before its form."""
        if self._chosen:
            return dict(self._chosen.data)
        stored = charger_choice.of_charger(self.old.data) if self.old else {}
        return stored if "preset" in stored else {k: stored[k] for k in stored if k == SHARED}

    @property
    def _hidden(self) -> set[str]:
        chosen = bool(self._chosen and self._chosen.data)
        return charger_choice.hidden_fields(self._charger, chosen=chosen)

    def _mates(self) -> list[ConfigSubentry]:
        """The other cars on its charger."""
        mates = charger_choice.mates_of(self.others(SUBENTRY_APPLIANCE), self._charger)
        return mates or ([self._chosen.mate] if self._chosen and self._chosen.mate else [])

    def _save(self, name: str, data: Mapping[str, object]) -> SubentryFlowResult:
        charger_choice.share(self.hass, self._get_entry(), self._mates(), data)
        return self.save(name, data)

    async def async_step_settings(self, _: Input = None) -> SubentryFlowResult:
        return await self.async_form(Kind(self._get_reconfigure_subentry().data["kind"]))

    async def async_step_forget(self, _: Input = None) -> SubentryFlowResult:
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_running")
        request = Ask(self._get_reconfigure_subentry().subentry_id, ResetProfile())
        await entry.runtime_data.async_request(request)
        return self.async_abort(reason="forgotten")

    async def async_form(self, kind: Kind, given: Input = None) -> SubentryFlowResult:
        if given is None:
            stored = {"name": self.old.title, **self.old.data} if self.old else _when_new(kind, {})
            if self._chosen and not self.old:
                stored = {**stored, **self._chosen.suggested}
            return await self._async_show(kind, _as_shown(kind, form_defaults(kind) | stored), [])
        name, data = given["name"].strip(), _as_stored(kind, given)
        if not self.old:
            data = _when_new(kind, data)
        data |= self._charger
        if wrong := await self._async_check(appliance_config(name, data)):
            return await self._async_show(kind, given, wrong)
        settled = "plugged_entity" in self._hidden
        if settled or not str(data.get("plugged_entity")).startswith("sensor."):
            return self._save(name, data)
        if self.old and self.old.data.get("plugged_entity") == data["plugged_entity"]:
            data |= {key: self.old.data[key] for key in STATE_FIELDS if key in self.old.data}
        self._car = name, data
        return await self.async_step_plug_states()

    async def async_step_plug_states(self, given: Input = None) -> SubentryFlowResult:
        name, data = self._car
        states, errors = known_states(self.hass, appliance_config(name, data)), {}
        if given is None:
            given = {
                key: [state for state, means in states.items() if means is car]
                for key, car in STATE_FIELDS.items()
            }
        else:
            chosen = {key: given.get(key, []) for key in STATE_FIELDS}
            with_car, without = (set(map(as_word, each)) for each in chosen.values())
            if not with_car & without:
                return self._save(name, without_blanks(data | chosen))
            errors["no_car_states"] = "state_twice"
        unknown = [state.replace("`", "") for state, means in states.items() if means is None]
        return self.async_show_form(
            step_id="plug_states",
            data_schema=self.add_suggested_values_to_schema(states_schema(states), given),
            errors=errors,
            description_placeholders={"unknown": ", ".join(f"`{s}`" for s in unknown) or "-"},
            last_step=True,
        )

    async def _async_check(self, config: ApplianceConfig) -> list[Wrong]:
        hass, entry, row = self.hass, self._get_entry(), KINDS[config.kind]
        keys, taken = row.main + row.more, self.taken()
        for mate in self._mates():
            theirs = appliance_config(mate.title, mate.data).claims.values()
            taken = {claim: name for claim, name in taken.items() if claim not in theirs}
        wrong = await checks.async_check_fields(hass, entry, self.own_id, config, keys, taken)
        if self._mates() and not config.plugged_entity:
            wrong.append(Wrong("plugged_entity", "shared_needs_plug"))
        # The rest works with the numbers.
        if not any(each.field in (*checks.NUMBERS, "profile_w") for each in wrong):
            wrong += _in_conflict(hass, entry, config)
        old = appliance_config(self.old.title, self.old.data) if self.old else None
        return [*checks.in_kilowatts(config, old), *wrong]

    @property
    def _currency(self) -> str:
        return str(settings_of(self._get_entry()).get(CONF_CURRENCY, self.hass.config.currency))

    async def _async_show(
        self, kind: Kind, values: dict[str, Any], wrong: list[Wrong]
    ) -> SubentryFlowResult:
        others = {
            each.subentry_id: each.title
            for each in self.others(SUBENTRY_APPLIANCE)
            if each.data["kind"] in KINDS and KINDS[each.data["kind"]].ends
        }
        more = dict(values.get(MORE, {}))
        if more.get("after") not in others:
            # The appliance that it came after has been removed.
            more.pop("after", None)
        shown = {"name", *KINDS[kind].main, *KINDS[kind].more} - self._hidden
        errors, placeholders = worded(
            w if w.field in shown else w._replace(field="base") for w in wrong
        )
        fields = await async_schema(self.hass, kind, others, self._currency, self._hidden)
        return self.async_show_form(
            step_id=kind.value,
            data_schema=self.add_suggested_values_to_schema(fields, {**values, MORE: more}),
            errors=errors,
            description_placeholders=placeholders,
            last_step=None if "plugged_entity" in set(KINDS[kind].main) - self._hidden else True,
        )

    def _learned(self) -> str:
        """The learned curves as a Markdown list, in the form in which a profile is typed."""
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            return ""
        view = entry.runtime_data.data.appliances.get(self.own_id)
        return "".join(
            f"\n- `{name.replace('`', '')}`: {_as_text(profile_w)} W"
            for name, profile_w in (view.learned_w.items() if view else ())
        )


for _kind in KINDS:
    setattr(ApplianceFlow, f"async_step_{_kind}", partialmethod(ApplianceFlow.async_form, _kind))


def faults(hass: HomeAssistant, entry: ConfigEntry, config: ApplianceConfig) -> list[Wrong]:
    """What the form would say of these values, apart from names and entities."""
    row = KINDS[config.kind]
    return [*checks.ranges(config, row.main + row.more)] or [*_in_conflict(hass, entry, config)]


def _in_conflict(
    hass: HomeAssistant, entry: ConfigEntry, config: ApplianceConfig
) -> Iterator[Wrong]:
    row = KINDS[config.kind]
    yield from checks.windows(appliance_of("", config))
    yield from checks.quiet_hours(appliance_of("", config))
    yield from checks.combinations(config)
    yield from row.check(hass, entry, config) if row.check else ()
    yield from checks.above_line(entry, config, row.main + row.more)
    yield from checks.without_effect(config, form_defaults(config.kind))


def _when_new(kind: Kind, data: Mapping[str, object]) -> dict[str, object]:
    """With what a new one starts with. A lowest temperature needs a sensor."""
    start = dict(KINDS[kind].when_new)
    if "temperature_sensor" not in data:
        start.pop("floor_c", None)
    return {**start, **data}


def _as_text(profile_w: Iterable[float]) -> str:
    return ", ".join(f"{power_w:g}" for power_w in profile_w)


def _as_shown(kind: Kind, values: Mapping[str, Any]) -> dict[str, Any]:
    flat = dict(values)
    if "profile_w" in flat:
        flat["profile_w"] = _as_text(flat["profile_w"])
    return {**flat, MORE: {key: flat[key] for key in KINDS[kind].more if key in flat}}


def _as_stored(kind: Kind, given: Mapping[str, Any]) -> dict[str, object]:
    flat = {**given, **given.get(MORE, {})}
    flat = {key: value.strip() if isinstance(value, str) else value for key, value in flat.items()}
    data = without_blanks({key: flat.get(key) for key in KINDS[kind].main + KINDS[kind].more})
    for key in ("windows", "quiet_hours", "departures"):
        if isinstance(data.get(key), dict):
            data[key] = [data[key]]
    if "profile_w" in data:
        data["profile_w"] = checks.parse_profile(str(data["profile_w"]))
    return {"kind": kind.value, **data}
