"""Goes through the battery's forms as the front end would."""

from homeassistant.data_entry_flow import section
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.spotplan.devices.battery.config import battery_config
from custom_components.spotplan.devices.battery.link import BatteryLink

HOME = {
    "line_limit_w": None,
    "daily_kwh": 10,
    "currency": "EUR",
    "prices": {"source": "fixed"},
    "tariff": {"fee_per_kwh": 0.3, "vat_percent": 0, "export": "spot"},
}
# For what an inverter does not report.
FIGURES = {"capacity_kwh": 10, "charge_w": 2200, "discharge_w": 2100}


def add_home(hass, **data):
    entry = MockConfigEntry(domain="spotplan", title="Spotplan", data=HOME | data)
    entry.add_to_hass(hass)
    return entry


def shown(schema):
    """The values with which a form opens."""
    values = {}
    for key, field in schema.schema.items():
        if isinstance(field, section):
            values[str(key)] = shown(field.schema)
        elif (suggested := (key.description or {}).get("suggested_value")) is not None:
            values[str(key)] = suggested
        elif callable(key.default):
            values[str(key)] = key.default()
    return values


async def begin(hass, entry, choice, subentry_id=None):
    context = {"source": "user"}
    if subentry_id:
        context = {"source": "reconfigure", "subentry_id": subentry_id}
    flows = hass.config_entries.subentries
    menu = await flows.async_init((entry.entry_id, "battery"), context=context)
    return await flows.async_configure(menu["flow_id"], {"next_step_id": choice})


async def submit(hass, form, **typed):
    """What the form shows, with these changes; None clears a field."""
    values = shown(form["data_schema"])
    for key, value in typed.items():
        values[key] = values[key] | value if isinstance(value, dict) else value
    values = {key: value for key, value in values.items() if value is not None}
    return await hass.config_entries.subentries.async_configure(form["flow_id"], values)


async def add_preset(hass, entry, **typed):
    form = await submit(hass, await begin(hass, entry, "preset"))
    assert form["step_id"] == "preset_battery", form["errors"]
    asked = {key: value for key, value in FIGURES.items() if key not in shown(form["data_schema"])}
    result = await submit(hass, form, **asked | typed)
    assert result["type"] == "create_entry", result["errors"]


def config_of(entry):
    """Of the battery that was added last."""
    stored = [*entry.subentries.values()][-1]
    return battery_config(stored.title, stored.data)


async def link_of(hass, entry):
    """A new link, as after a restart, to the battery that was added last."""
    link = BatteryLink(hass, [*entry.subentries][-1], config_of(entry))
    await link.async_load()
    return link
