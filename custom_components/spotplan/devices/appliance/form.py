"""Adds and changes an appliance: a menu of kinds, and one form for each."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partialmethod
from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState, SubentryFlowResult
from homeassistant.core import HomeAssistant

from ...common.device_flow import DeviceFlow, Wrong
from ...common.entry_settings import CONF_CURRENCY, settings_of
from ...common.fields import without_blanks
from ...const import SUBENTRY_APPLIANCE
from ...core.devices.appliance import Kind, ResetProfile
from ...core.devices.belief import as_word
from ...core.home.events import Ask
from . import checks
from .config import ApplianceConfig
from .fields import MORE, STATE_FIELDS, async_schema, states_schema
from .kinds import KINDS, appliance_config, appliance_of, form_defaults
from .plug_states import known_states

type Input = dict[str, Any] | None


class ApplianceFlow(DeviceFlow):
    """Each kind also has a step of its name."""

    # The name and data of a car whose charger's states are still to be shown.
    _car: tuple[str, dict[str, object]]

    async def async_step_user(self, _: Input = None) -> SubentryFlowResult:
        return self.async_show_menu(step_id="user", menu_options=[kind.value for kind in KINDS])

    async def async_step_reconfigure(self, _: Input = None) -> SubentryFlowResult:
        if learned := self._learned():
            return self.async_show_menu(
                step_id="reconfigure",
                menu_options=["settings", "forget"],
                description_placeholders={"learned": learned},
            )
        return await self.async_step_settings()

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
            return await self._async_show(kind, _as_shown(kind, form_defaults(kind) | stored), [])
        name, data = given["name"].strip(), _as_stored(kind, given)
        if not self.old:
            data = _when_new(kind, data)
        if wrong := await self._async_check(appliance_config(name, data)):
            return await self._async_show(kind, given, wrong)
        if not str(data.get("plugged_entity")).startswith("sensor."):
            return self.save(name, data)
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
                return self.save(name, without_blanks(data | chosen))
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
        wrong = await checks.async_check_fields(hass, entry, self.own_id, config, keys, taken)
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
            if KINDS[each.data["kind"]].ends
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
        fields = await async_schema(self.hass, kind, others, self._currency)
        return self.async_show_form(
            step_id=kind.value,
            data_schema=self.add_suggested_values_to_schema(fields, {**values, MORE: more}),
            errors=errors,
            description_placeholders=placeholders,
            last_step=None if "plugged_entity" in KINDS[kind].main else True,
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

form = ApplianceFlow.using


def faults(hass: HomeAssistant, entry: ConfigEntry, config: ApplianceConfig) -> list[Wrong]:
    """What the form would say of these values, apart from names and entities."""
    row = KINDS[config.kind]
    return [*checks.ranges(config, row.main + row.more)] or [*_in_conflict(hass, entry, config)]


def _in_conflict(
    hass: HomeAssistant, entry: ConfigEntry, config: ApplianceConfig
) -> Iterator[Wrong]:
    row = KINDS[config.kind]
    yield from checks.windows(appliance_of("", config))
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
    for key in ("windows", "departures"):
        if isinstance(data.get(key), dict):
            data[key] = [data[key]]
    if "profile_w" in data:
        data["profile_w"] = checks.parse_profile(str(data["profile_w"]))
    return {"kind": kind.value, **data}
