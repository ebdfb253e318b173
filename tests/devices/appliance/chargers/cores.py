"""Home Assistant's own charger integrations, each on a client that reaches no device.

Each has a car plugged in, and charges it at 13 A. `offer` is what the device itself would do: the
current that it offers, 0 while it is paused, and on how many phases.
"""

import json
from types import SimpleNamespace
from unittest.mock import AsyncMock, MagicMock

import httpx
from homeassistant.setup import async_setup_component
from keba_kecontact.connection import KebaKeContact
from keba_kecontact.keba_protocol import KebaProtocol
from ohme import OhmeApiClient
from openevsehttp import OpenEVSE
from peblar import CPState

from tests.devices.battery.inverters.cores import HOST, Core


class CoreCharger(Core):
    plugged, on, current_a, phases = True, True, 13, 3

    @property
    def offer(self):
        return self.current_a * self.on, self.phases

    def patch(self, path, value):
        self.monkeypatch.setattr(f"homeassistant.components.{self.domain}.{path}", value)

    async def poll(self):
        await super().poll()
        await self.hass.async_block_till_done(wait_background_tasks=True)


class _Blank(SimpleNamespace):
    """Has nothing to say of what it was not given."""

    def __getattr__(self, name):
        return None


class CorePeblar(CoreCharger):
    domain = "peblar"
    switched_under_load = False

    def prepare(self):
        api = SimpleNamespace(ev_interface=self.ev_interface, meter=self.meter)
        api.system = AsyncMock(return_value=_Blank(force_single_phase_allowed=True, uptime=0))
        client = AsyncMock()
        client.rest_api.return_value = api
        client.system_information.return_value = _Blank(
            ethernet_mac_address="00:00:00:00:00:01",
            wlan_mac_address="00:00:00:00:00:02",
            product_serial_number="SN1",
            hardware_max_current=16,
        )
        client.user_configuration.return_value = _Blank(
            connected_phases=3, current_control_fixed_charge_current_limit=16
        )
        client.current_versions.return_value = client.available_versions.return_value = _Blank()
        client.meter_history.return_value = _Blank(session=[])
        self.patch("Peblar", lambda **_: client)
        self.patch("PeblarSessionListener", lambda *_: AsyncMock())
        self.patch("PLATFORMS", ["number", "sensor", "switch"])
        self.patch(
            "PeblarAuthorizationDataUpdateCoordinator._async_update_data",
            AsyncMock(return_value=None),
        )
        return {"host": HOST, "password": "none"}

    async def ev_interface(self, charge_current_limit=None, force_single_phase=None):
        if force_single_phase is not None:
            self.switched_under_load |= self.on and self.plugged
            self.phases = 1 if force_single_phase else 3
        if charge_current_limit is not None:
            self.on = charge_current_limit > 0
            self.current_a = charge_current_limit // 1000 or self.current_a
        state = CPState.CHARGING if self.on else CPState.CHARGING_SUSPENDED
        return _Blank(
            charge_current_limit=self.offer[0] * 1000,
            force_single_phase=self.phases == 1,
            cp_state=state if self.plugged else CPState.NO_EV_CONNECTED,
        )

    async def meter(self):
        return _Blank(power_total=9000, energy_session=2000)


class CoreWallbox(CoreCharger):
    domain = "wallbox"

    def prepare(self):
        client = MagicMock(jwtToken="", jwtRefreshToken="", jwtTokenTtl=0, jwtRefreshTokenTtl=0)
        client.getChargerStatus = self.status
        client.pauseChargingSession = lambda _: setattr(self, "on", False)
        client.resumeChargingSession = lambda _: setattr(self, "on", True)
        client.setMaxChargingCurrent = self.set_current
        self.patch("Wallbox", lambda *_, **__: client)
        return {"username": "me", "password": "none", "station": "1"}

    def set_current(self, _, current_a):
        self.current_a = current_a
        return {"data": {"chargerData": {"maxChargingCurrent": current_a}}}

    def status(self, _):
        return {
            "status_id": (194 if self.on else 182) if self.plugged else 161,
            "name": "Pulsar",
            "charging_power": 9,
            "added_energy": 2,
            "max_available_power": 16,
            "config_data": {
                "max_charging_current": self.current_a,
                "locked": False,
                "energy_price": 0.3,
                "serial_number": "SN1",
                "part_number": "PLP1",
                "software": {"currentVersion": "5"},
                "currency": {"code": "EUR"},
            },
        }


class CoreOhme(CoreCharger):
    domain, mode = "ohme", "SMART_CHARGE"

    @property
    def offer(self):
        return {"MAX_CHARGE": 16, "STOPPED": 0}.get(self.mode, self.mode), 3

    def prepare(self):
        self.monkeypatch.setattr(OhmeApiClient, "async_login", AsyncMock())
        self.monkeypatch.setattr(OhmeApiClient, "_make_request", self.request)
        self.patch("PLATFORMS", ["select", "sensor"])
        return {"email": "me@example.com", "password": "none"}

    async def request(self, method, url, **_):
        if method != "GET":
            modes = {"true": "MAX_CHARGE", "alse": "SMART_CHARGE", "stop": "STOPPED"}
            self.mode = modes[url[-4:]]
            return True
        if url.endswith("chargeSessions"):
            session = {"chargerStatus": {"online": True}, "power": {"watt": 9000}}
            mode = self.mode if self.plugged else "DISCONNECTED"
            return [session | {"mode": mode, "allSessionSlots": []}]
        device = {
            "id": "SN1",
            "modelCapabilities": {"solarModes": []},
            "optionalSettings": {},
            "modelTypeDisplayName": "Ohme Home Pro",
            "firmwareVersionLabel": "2",
        }
        return {"chargeDevices": [device], "tariff": None}


class CoreOpenEvse(CoreCharger):
    domain = "openevse"

    @property
    def offer(self):
        if not self.override:
            return "auto", 3
        return self.override.get("charge_current", 13) * (self.override["state"] == "active"), 3

    def prepare(self):
        self.override = {}
        self.monkeypatch.setattr(OpenEVSE, "ws_start", AsyncMock())
        self.monkeypatch.setattr(OpenEVSE, "process_request", self.request)
        self.patch("PLATFORMS", ["binary_sensor", "number", "select", "sensor"])
        return {"host": HOST}

    async def request(self, url, method="", data=None, **_):
        if url.endswith("override"):
            if method == "get":
                return dict(self.override)
            self.override = data or {}
            return {"msg": "OK"}
        if url.endswith("status"):
            power = {"voltage": 750, "amp": 12000, "session_energy": 2000}
            return {"state": 3, "vehicle": int(self.plugged), **power}
        limits = {"max_current_soft": 13, "min_current_hard": 6, "max_current_hard": 32}
        return {"wifi_serial": "000000000001", "version": "5.1.2", **limits}


class CoreKeba(CoreCharger):
    domain, current_a = "keba", 63

    @property
    def offer(self):
        return min(self.current_a, 32) * self.on, 3

    async def install(self):
        async def setup(client, _loop=None):
            client.keba_protocol = self.protocol = KebaProtocol(client.callback)
            self.protocol.data, self.protocol.send, client._setup = {}, self.receive, True

        self.monkeypatch.setattr(KebaKeContact, "setup", setup)
        self.monkeypatch.setattr("keba_kecontact.connection.asyncio", AsyncMock())
        for polling in ("start_periodic_request", "_set_fast_polling"):
            self.patch(f"KebaHandler.{polling}", lambda _: None)
        assert await async_setup_component(self.hass, "keba", {"keba": {"host": HOST}})
        await self.hass.async_block_till_done()
        return self

    def receive(self, text):
        word, value, *_ = text.split()
        if word == "ena":
            self.on = value == "1"
        elif word == "currtime":
            self.current_a = float(value) / 1000
        elif word == "report" and value in (reports := self.reports):
            self.protocol.datagram_received(
                json.dumps({"ID": value} | reports[value]).encode(), HOST
            )

    @property
    def reports(self):
        unused = ("Max curr", "Curr HW", "Curr FS", "Curr timer", "Setenergy", "Tmo FS")
        state = {"Curr user": self.current_a * 1000, "Plug": 7 * self.plugged, "State": 3}
        meter = dict.fromkeys(("I1", "I2", "I3", "PF", "E total"), 0)
        return {
            "1": {"Product": "KC-P30", "Serial": "1", "Sec": 1},
            "2": dict.fromkeys(unused, 0) | state,
            "3": meter | {"P": 9_000_000, "E pres": 20_000},
        }

    async def poll(self):
        await self.hass.data["keba"].request_data()
        self.hass.data["keba"].hass_callback(None)
        await self.hass.async_block_till_done()


class CoreV2c(CoreCharger):
    domain = "v2c"

    @property
    def offer(self):
        phases = (1, 3, "mixed")[self.data["ChargeMode"]]
        return self.data["Intensity"] * (not self.data["Paused"]), phases

    def prepare(self):
        unused = "SlaveError ChargeTime HousePower FVPower Locked Timer Dynamic PauseDynamic"
        self.data = dict.fromkeys([*unused.split(), "DynamicPowerMode", "ContractedPower"], 0)
        self.data |= {"ID": "SN1", "ChargePower": 9000, "ChargeEnergy": 2, "ChargeMode": 2}
        self.data |= {"Paused": 0, "Intensity": 13, "MinIntensity": 6, "MaxIntensity": 16}
        client = SimpleNamespace(get=self.get)
        self.patch("get_async_client", lambda *_, **__: client)
        return {"host": HOST}

    async def get(self, url, **_):
        if "/write/" in url:
            key, value = url.rpartition("/")[2].split("=")
            self.data[key] = int(value)
            return httpx.Response(200, text="OK")
        if "/read/" in url:
            return httpx.Response(404)
        return httpx.Response(200, json=self.data | {"ChargeState": 2 * self.plugged})


CORES = {
    "peblar": CorePeblar,
    "wallbox": CoreWallbox,
    "ohme": CoreOhme,
    "openevse": CoreOpenEvse,
    "keba": CoreKeba,
    "v2c": CoreV2c,
}
