"""Adds and changes an appliance: a menu of kinds, and one form for each."""

from collections.abc import Callable, Coroutine, Mapping
from typing import Any

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntryState,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.helpers.translation import async_get_translations

from ...const import DOMAIN, SUBENTRY_APPLIANCE
from ...core.devices.appliance import Kind, ResetProfile
from ...core.home.events import AskAppliance
from .checks import Wrong, async_check, parse_profile
from .config import DEFAULTS, with_defaults
from .fields import FORMS, MORE, async_day_names, schema

type Step = Callable[
    [ApplianceFlow, dict[str, Any] | None], Coroutine[Any, Any, SubentryFlowResult]
]


def _step(kind: Kind) -> Step:
    async def step(flow: ApplianceFlow, given: dict[str, Any] | None = None) -> SubentryFlowResult:
        return await flow.async_form(kind, given)

    return step


class ApplianceFlow(ConfigSubentryFlow):
    async_step_plug = _step(Kind.PLUG)
    async_step_connected = _step(Kind.CONNECTED)
    async_step_programme = _step(Kind.PROGRAMME)
    async_step_boiler = _step(Kind.BOILER)
    async_step_hours = _step(Kind.HOURS)
    async_step_heating = _step(Kind.HEATING)
    async_step_car = _step(Kind.CAR)
    async_step_advice = _step(Kind.ADVICE)
    async_step_actions = _step(Kind.ACTIONS)

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        return self.async_show_menu(step_id="user", menu_options=[kind.value for kind in FORMS])

    async def async_step_reconfigure(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        if learned := self._learned():
            return self.async_show_menu(
                step_id="reconfigure",
                menu_options=["settings", "forget"],
                description_placeholders={"learned": learned},
            )
        return await self.async_step_settings()

    async def async_step_settings(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        return await self.async_form(Kind(self._get_reconfigure_subentry().data["kind"]), None)

    async def async_step_forget(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="not_running")
        request = AskAppliance(self._get_reconfigure_subentry().subentry_id, ResetProfile())
        await entry.runtime_data.async_request(request)
        return self.async_abort(reason="forgotten")

    async def async_form(self, kind: Kind, given: dict[str, Any] | None) -> SubentryFlowResult:
        entry = self._get_entry()
        old = self._get_reconfigure_subentry() if self.source == SOURCE_RECONFIGURE else None
        own_id = old.subentry_id if old else None
        if given is None:
            values = {"name": old.title, **with_defaults(old.data)} if old else DEFAULTS[kind]
            return await self._async_show(kind, own_id, _as_shown(kind, values), [])
        name, data = given["name"].strip(), _as_stored(kind, given)
        if wrong := await async_check(self.hass, entry, own_id, name, with_defaults(data)):
            return await self._async_show(kind, own_id, given, wrong)
        if old:
            return self.async_update_and_abort(entry, old, title=name, data=data)
        return self.async_create_entry(title=name, data=data)

    async def _async_show(
        self, kind: Kind, own_id: str | None, values: dict[str, Any], wrong: list[Wrong]
    ) -> SubentryFlowResult:
        others = {
            key: each.title
            for key, each in self._get_entry().subentries.items()
            if each.subentry_type == SUBENTRY_APPLIANCE and key != own_id
            if each.data["kind"] != Kind.HEATING
        }
        more = dict(values.get(MORE, {}))
        if more.get("after") not in others:
            # The appliance that it came after has been removed.
            more.pop("after", None)
        errors: dict[str, str] = {}
        placeholders: dict[str, str] = {}
        for each in wrong:
            # All errors share the placeholders, so one whose figures would clash waits its turn.
            if all(placeholders.get(key, text) == text for key, text in each.placeholders.items()):
                errors.setdefault(each.field, each.error)
                placeholders |= each.placeholders
        # The front end shows no error within a section, so it is shown on the section too.
        if hidden := [field for field in errors if field in FORMS[kind].more]:
            errors[MORE] = "in_section"
            placeholders |= await self._async_in_words(kind, hidden[0], errors, placeholders)
        day_names = await async_day_names(self.hass)
        fields = schema(self.hass, kind, others, day_names, open_more=bool(hidden))
        return self.async_show_form(
            step_id=kind.value,
            data_schema=self.add_suggested_values_to_schema(fields, {**values, MORE: more}),
            errors=errors,
            description_placeholders=placeholders,
            last_step=True,
        )

    async def _async_in_words(
        self, kind: Kind, field: str, errors: Mapping[str, str], placeholders: Mapping[str, str]
    ) -> dict[str, str]:
        """A field's label and its error."""
        hass, category = self.hass, "config_subentries"
        texts = await async_get_translations(hass, hass.config.language, category, {DOMAIN})
        prefix = f"component.{DOMAIN}.{category}.{SUBENTRY_APPLIANCE}"
        error = texts.get(f"{prefix}.error.{errors[field]}", errors[field])
        return {
            "field": texts.get(f"{prefix}.step.{kind}.sections.{MORE}.data.{field}", field),
            "problem": error.format_map(placeholders),
        }

    def _learned(self) -> str:
        """The learned curves as a Markdown list, in the form in which a profile is typed."""
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            return ""
        view = entry.runtime_data.data.appliances.get(self._get_reconfigure_subentry().subentry_id)
        return "".join(
            f"\n- `{name.replace('`', '')}`: {_as_text(profile_w)} W"
            for name, profile_w in (view.learned_w.items() if view else ())
        )


def _as_text(profile_w: Any) -> str:
    return ", ".join(f"{power_w:g}" for power_w in profile_w)


def _as_shown(kind: Kind, values: Mapping[str, Any]) -> dict[str, Any]:
    flat = dict(values)
    if "profile_w" in flat:
        flat["profile_w"] = _as_text(flat["profile_w"])
    return {**flat, MORE: {key: flat[key] for key in FORMS[kind].more if key in flat}}


def _as_stored(kind: Kind, given: Mapping[str, Any]) -> dict[str, Any]:
    flat = {**given, **given.get(MORE, {})}
    flat = {key: value.strip() if isinstance(value, str) else value for key, value in flat.items()}
    form = FORMS[kind]
    data = {key: flat[key] for key in (*form.main, *form.more) if flat.get(key) not in (None, "")}
    for key in ("windows", "departures"):
        if isinstance(data.get(key), dict):
            data[key] = [data[key]]
    if "profile_w" in data:
        data["profile_w"] = parse_profile(data["profile_w"]) or data["profile_w"]
    return {"kind": kind.value, **data}
