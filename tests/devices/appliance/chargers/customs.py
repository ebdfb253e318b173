"""Stand-ins for the integrations that are not Home Assistant's own, written from their source.

They are like those in `cores`.
"""

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

WATTS, KWH = {"unit_of_measurement": "W"}, {"unit_of_measurement": "kWh"}


class Custom:
    plugged = True

    def __init__(self, hass, *_):
        self.hass, self.ids, self.values, self.attributes = hass, {}, {}, {}

    async def install(self):
        self.entry = MockConfigEntry(domain=self.domain)
        self.entry.add_to_hass(self.hass)
        self.device = self.add_device("Drive")
        for domain, action, key in (
            ("number", "set_value", "value"),
            ("select", "select_option", "option"),
        ):
            self.hass.services.async_register(domain, action, self._setter(key))
        self.prepare()
        await self.poll()
        return self

    def add_device(self, name):
        return dr.async_get(self.hass).async_get_or_create(
            config_entry_id=self.entry.entry_id, identifiers={(self.domain, name)}, name=name
        )

    def add(self, domain, key, value=None, attributes=None, *, unique_id=None, **more):
        """It has a translation key, unless its unique id is given."""
        self.ids[key] = (
            er.async_get(self.hass)
            .async_get_or_create(
                domain,
                self.domain,
                unique_id or f"SN1_{key}",
                config_entry=self.entry,
                translation_key=None if unique_id else key,
                **{"device_id": self.device.id} | more,
            )
            .entity_id
        )
        self.values[key], self.attributes[key] = value, attributes or {}

    def _setter(self, field):
        async def write(call):
            key = next(key for key, each in self.ids.items() if each == call.data["entity_id"])
            shown, value = self.attributes[key], call.data[field]
            assert (
                value in shown["options"]
                if field == "option"
                else shown["min"] <= value <= shown["max"]
            )
            self.values[key] = value

        return write

    async def poll(self):
        self.values[self.status[0]] = self.status[1 + self.plugged]
        for key, entity_id in self.ids.items():
            if not er.async_get(self.hass).async_get(entity_id).disabled:
                self.hass.states.async_set(entity_id, str(self.values[key]), self.attributes[key])

    async def enable(self, entity_ids):
        for entity_id in entity_ids:
            er.async_get(self.hass).async_update_entity(entity_id, disabled_by=None)
        await self.poll()


def amperes(low, high):
    return {"min": low, "max": high, "step": 1, "unit_of_measurement": "A"}


class Easee(Custom):
    """Drops a call with the current that it shows, and lets a limit expire."""

    domain, status = "easee", ("easee_status", "disconnected", "awaiting_start")
    minutes_left, shows_at_once = 0, False
    SECOND = "state_dynamicCircuitCurrentP2"

    @property
    def offer(self):
        limit_a = self.values["dynamic_charger_limit"]
        phases = 3 if self.attributes["dynamic_circuit_limit"][self.SECOND] else 1
        return limit_a * (limit_a >= 6), phases

    def prepare(self):
        disabled = {"disabled_by": er.RegistryEntryDisabler.INTEGRATION}
        self.add("sensor", "easee_status")
        self.add("sensor", "power", 9, {"unit_of_measurement": "kW"})
        self.add("sensor", "session_energy", 2, KWH)
        self.add("sensor", "dynamic_charger_limit", 13, **disabled)
        self.add("sensor", "dynamic_circuit_limit", 25, {self.SECOND: 25}, **disabled)
        self.hass.services.async_register("easee", "set_charger_dynamic_limit", self.limit)
        self.hass.services.async_register("easee", "set_circuit_dynamic_limit", self.circuit)

    async def limit(self, call):
        assert call.data["device_id"] == self.device.id
        if call.data["current"] != self.known_a:
            self.values["dynamic_charger_limit"] = call.data["current"]
            self.minutes_left = call.data["time_to_live"]
            if self.shows_at_once:
                await self.poll()

    async def circuit(self, call):
        assert call.data["current_p1"] == 25
        assert call.data["current_p2"] == call.data["current_p3"]
        self.attributes["dynamic_circuit_limit"] = {self.SECOND: call.data["current_p2"]}

    async def poll(self):
        self.known_a = self.values["dynamic_charger_limit"]
        await super().poll()

    async def age(self, minutes):
        if 0 < self.minutes_left <= minutes:
            self.values["dynamic_charger_limit"] = 32
        self.minutes_left = max(0, self.minutes_left - minutes)
        await self.poll()


class Zaptec(Custom):
    domain = "zaptec"
    status = ("charger_operation_mode", "disconnected", "connected_requesting")

    @property
    def offer(self):
        switch_a = self.values["three_to_one_phase_switch_current"]
        return self.values["available_current"], {32: 1, 0: 3}.get(switch_a, switch_a)

    def prepare(self):
        site = self.add_device("Site").id
        dr.async_get(self.hass).async_update_device(self.device.id, via_device_id=site)
        self.add("sensor", "charger_operation_mode")
        self.add("sensor", "total_charge_power", 9000, WATTS)
        self.add("sensor", "total_charge_power_session", 2, KWH)
        self.add("number", "available_current", 13, amperes(0, 32), device_id=site)
        self.add("number", "three_to_one_phase_switch_current", 10, amperes(0, 32), device_id=site)


class GoE(Custom):
    domain, status = "goecharger_api2", ("car_0", "off", "on")

    @property
    def offer(self):
        current_a = {"0": "neutral", "1": 0, "2": self.values["amp"]}[self.values["frc"]]
        return current_a, ("auto", 1, 3)[int(self.values["psm"])]

    def prepare(self):
        self.add("binary_sensor", "car_0")
        self.add("sensor", "nrg_11", 9000, WATTS)
        self.add("sensor", "wh", 2, KWH)
        self.add("number", "amp", 13, amperes(6, 16))
        for key in ("frc", "psm"):
            self.add("select", key, "0", {"options": ["0", "1", "2"]})


class Ocpp(Custom):
    domain, status = "ocpp", ("status", "Available", "SuspendedEVSE")

    @property
    def offer(self):
        return self.values["most"], 3

    def prepare(self):
        self.add("sensor", "status", unique_id="ocpp.cp.status_connector.sensor")
        self.add("sensor", "power", 9000, WATTS, unique_id="ocpp.cp.power_active_import.sensor")
        self.add("sensor", "energy", 2, KWH, unique_id="ocpp.cp.energy_session.sensor")
        self.add("number", "most", 13, amperes(0, 32), unique_id="number.ocpp.cp.maximum_current")


class Zappi(Custom):
    domain, status = "myenergi", ("plug", "EV Disconnected", "Waiting for EV")

    @property
    def offer(self):
        mode, phases = self.values["mode"], self.values["phases"]
        return {"Fast": 16, "Stopped": 0}.get(mode, mode), {"1": 1, "3": 3}.get(phases, phases)

    def prepare(self):
        modes, phases = ["Fast", "Eco", "Eco+", "Stopped"], ["1", "3", "auto"]
        self.add("sensor", "plug", unique_id="e-1-plug_status")
        self.add("sensor", "power", 9000, WATTS, unique_id="e-1-power-ct_internal_load")
        self.add("sensor", "added", 2, KWH, unique_id="e-1-charge_added")
        self.add("select", "mode", "Eco+", {"options": modes}, unique_id="e-1-charge_mode")
        self.add(
            "select", "phases", "auto", {"options": phases}, unique_id="e-1-phase_setting_select"
        )


class Evcc(Custom):
    domain, status = "evcc_intg", ("connected", "off", "on")

    @property
    def offer(self):
        mode = self.values["mode"]
        current_a = {"now": int(self.values["maxcurrent"]), "off": 0}.get(mode, mode)
        return current_a, int(self.values["phasesconfigured"])

    def prepare(self):
        self.add("binary_sensor", "connected")
        self.add("sensor", "chargepower", 9, {"unit_of_measurement": "kW"})
        self.add("sensor", "chargedenergy", 2, KWH)
        self.add("select", "mode", "pv", {"options": ["off", "pv", "minpv", "now"]})
        self.add("select", "maxcurrent", "13", {"options": [str(a) for a in range(1, 65)]})
        self.add("select", "phasesconfigured", "0", {"options": ["0", "1", "3"]})


CUSTOMS = {
    "easee": Easee,
    "zaptec": Zaptec,
    "goe": GoE,
    "ocpp": Ocpp,
    "myenergi": Zappi,
    "evcc": Evcc,
}
