"""Home Assistant's own inverter integrations, each on a device that is only registers or JSON.

`orders` says what the device has been told, in the terms of its own protocol.
"""

import json
import struct
from http import HTTPStatus
from unittest.mock import AsyncMock

import goodwe
from fronius_modbus.testing import build_sunspec_map
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity_platform import async_get_platforms
from homewizard_energy import HomeWizardEnergyV2
from modbus_connection.mock import MockModbusConnection
from pytest_homeassistant_custom_component.common import MockConfigEntry
from pytest_homeassistant_custom_component.test_util.aiohttp import AiohttpClientMockResponse

HOST = "127.0.0.1"


class Core:
    """Each battery is at 60 % and takes 700 W."""

    unique_id = "SN1"
    minor_version = 1

    def __init__(self, hass, monkeypatch, aioclient_mock):
        self.hass, self.monkeypatch, self.http = hass, monkeypatch, aioclient_mock

    async def install(self):
        self.entry = await self.load(self.prepare(), self.unique_id)
        return self

    async def load(self, data, unique_id):
        entry = MockConfigEntry(
            domain=self.domain, data=data, unique_id=unique_id, minor_version=self.minor_version
        )
        entry.add_to_hass(self.hass)
        await self.hass.config_entries.async_setup(entry.entry_id)
        await self.hass.async_block_till_done()
        assert entry.state is ConfigEntryState.LOADED
        return entry

    async def poll(self):
        platforms = async_get_platforms(self.hass, self.domain)
        for each in {e.coordinator for platform in platforms for e in platform.entities.values()}:
            await each.async_refresh()

    async def enable(self, entity_ids):
        for entity_id in entity_ids:
            er.async_get(self.hass).async_update_entity(entity_id, disabled_by=None)
        for entry in self.hass.config_entries.async_entries(self.domain) if entity_ids else ():
            await self.hass.config_entries.async_reload(entry.entry_id)

    def modbus(self):
        self.holding = {}

        def connect(*_, **__):
            connection = MockModbusConnection()
            connection.for_unit(1).holding = self.holding
            return connection

        self.monkeypatch.setattr(
            "homeassistant.components.modbus.connection.ModbusConnection", connect
        )
        # It would watch this machine's ports.
        self.hass.config.components.add("usb")
        return {"host": HOST, "port": 502, "unit_id": 1}

    def put(self, address, layout, *values, order=">"):
        """SolarEdge's own registers have their low word first, which is `<` here."""
        raw = struct.pack(order + layout, *values)
        self.holding.update(enumerate(struct.unpack(f"{order}{len(raw) // 2}H", raw), address))

    def get(self, address, layout, order=">"):
        count = struct.calcsize(order + layout) // 2
        words = (self.holding.get(address + each, 0) for each in range(count))
        return struct.unpack(order + layout, struct.pack(f"{order}{count}H", *words))


class CoreSolarEdge(Core):
    domain = "solaredge_modbus"

    def prepare(self):
        data = self.modbus() | {"type": "tcp"}
        self.put(40000, "4sHH32s", b"SunS", 1, 65, b"SolarEdge")
        self.put(40052, "32s", b"SN1")
        self.put(40069, "HH", 103, 50)
        self.put(57648, "32s", b"B1")
        for address, value in {
            57666: 9700,
            57668: 5000,
            57670: 4500,
            57716: 700,
            57726: 9700,
            57732: 60,
        }.items():
            self.put(address, "f", value, order="<")
        self.put(57348, "HHffHIHff", 2, 0, 0, 0, 0, 3600, 0, 4200, 4100, order="<")
        return data

    @property
    def orders(self):
        """Control mode, AC charge policy, default mode, command, and the limits in and out."""
        return self.get(57348, "HH8xH4xHff", order="<")


class CoreSofar(Core):
    domain = "sofar"
    unique_id = "SP1ES110000001"

    def prepare(self):
        data = self.modbus()
        self.put(0x445, "14s", self.unique_id.encode())
        self.put(0x667, "hH", 7, 60)
        self.put(0x1110, "H", 1)
        return data

    @property
    def orders(self):
        """The mode; in the passive one also the grid's power and the window of the battery's."""
        (mode,) = self.get(0x1110, "H")
        return (mode, *self.get(0x1187, "iii")) if mode == 3 else (mode,)


class CoreFronius(Core):
    domain = "fronius"
    minor_version = 3

    def prepare(self):
        self.modbus()
        self.holding.update(build_sunspec_map([], storage_wcha_max=5000, storage_soc=60))
        self.storage = next(
            at for at in self.holding if (self.holding[at], self.holding.get(at + 1)) == (124, 24)
        )
        # In hundredths of a percent: the user lets it charge at 80 %.
        self.put(self.storage + 5, "H", 0b01)
        self.put(self.storage + 12, "hh", 10_000, 8000)
        details = {"Manufacturer": "BYD", "Model": "HVS", "Serial": "B1"}
        battery = {"StateOfCharge_Relative": 60, "Capacity_Maximum": 7680, "Details": details}
        inverter = {"CustomName": "Gen24", "DT": 1, "UniqueID": "SN1", "ErrorCode": 0}
        inverter |= {"PVPower": 8000, "Show": 1, "StatusCode": 7}
        base = f"http://{HOST}/solar_api/"
        self.http.get(
            f"{base}GetAPIVersion.cgi", json={"APIVersion": 1, "BaseURL": "/solar_api/v1/"}
        )
        head = {"Status": {"Code": 0, "Reason": "", "UserMessage": ""}, "Timestamp": "2026-01-12"}
        for page, data in {
            "GetInverterInfo.cgi": {"1": inverter},
            "GetInverterRealtimeData.cgi": {"PAC": {"Value": 0, "Unit": "W"}},
            "GetMeterRealtimeData.cgi": {},
            "GetOhmPilotRealtimeData.cgi": {},
            "GetPowerFlowRealtimeData.fcgi": {"Site": {"P_Akku": -700}, "Inverters": {}},
            "GetStorageRealtimeData.cgi": {"0": {"Controller": battery, "Modules": []}},
        }.items():
            self.http.get(f"{base}v1/{page}", json={"Head": head, "Body": {"Data": data}})
        return {"host": HOST, "is_logger": False, "modbus_port": 502} | {
            "auto_revert_power_limit": False
        }

    @property
    def orders(self):
        """The percent at which it may charge and discharge; None where Modbus sets no limit."""
        (enabled,), (out, into) = self.get(self.storage + 5, "H"), self.get(self.storage + 12, "hh")
        return into / 100 if enabled & 1 else None, out / 100 if enabled & 2 else None


class CoreIndevolt(Core):
    domain = "indevolt"
    minor_version = 2
    generation = 2

    def prepare(self):
        self.points = {"7101": 5, "6105": 15, "6002": 60, "142": 1.8, "6000": 700, "6001": 1001}
        self.action = None
        base = f"http://{HOST}:8080/rpc/"
        self.http.get(f"{base}Sys.GetConfig", json={"device": {"type": "Battery", "fw": "1"}})
        self.http.post(f"{base}Indevolt.GetData", side_effect=self._answer)
        self.http.post(f"{base}Indevolt.SetData", side_effect=self._answer)
        return {"host": HOST, "serial_number": "SN1", "model": "B", "generation": self.generation}

    async def _answer(self, method, url, _data):
        asked = json.loads(url.query["config"])
        if asked["t"] == 47005:
            (self.points["7101"],) = asked["v"]
        elif asked["t"] == 47015:
            self.action = tuple(asked["v"])
        answer = {"result": True} if "v" in asked else self.points
        return AiohttpClientMockResponse(method, url, json=answer)

    @property
    def orders(self):
        """The energy mode; under real-time control also the action, its power and its target."""
        return (4, *self.action) if self.points["7101"] == 4 else (self.points["7101"],)


class CoreIndevoltFirst(CoreIndevolt):
    generation = 1


class CoreHomeWizard(Core):
    domain = "homewizard"
    api_version = "2.2.0"

    async def install(self):
        self.group = {"mode": "standby", "permissions": [], "battery_count": 1, "power_w": 700}
        self.group |= {"target_power_w": 700, "max_consumption_w": 800, "max_production_w": 800}

        async def request(api, path, method="GET", data=None):
            return HTTPStatus.OK, json.dumps(self._answer(api._token, path, data))

        self.monkeypatch.setattr(HomeWizardEnergyV2, "_request", request)
        # A meter that the battery does not follow comes first.
        for kind in ("HWE-KWH1", "HWE-P1", "HWE-BAT"):
            await self.load({"ip_address": HOST, "token": kind}, kind)
        return self

    def _answer(self, kind, path, data):
        if path == "/api/batteries" and kind == "HWE-P1":
            self.group |= data or {}
            return self.group
        device = {"product_name": kind, "product_type": kind, "firmware_version": "6.0"}
        return {
            "/api": device | {"serial": kind, "api_version": self.api_version},
            "/api/measurement": {"state_of_charge_pct": 60} if kind == "HWE-BAT" else {},
            "/api/system": {"cloud_enabled": True},
            "/api/batteries": self.group | {"battery_count": 0, "power_w": 0},
        }[path]

    @property
    def orders(self):
        mode = self.group["mode"]
        return (mode, *self.group["permissions"]) if mode == "zero" else (mode,)


class CoreGoodWe(Core):
    domain = "goodwe"

    async def load(self, data, unique_id):
        entry = MockConfigEntry(domain=self.domain, data=data, unique_id=unique_id, version=2)
        entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(entry.entry_id)
        return entry

    def prepare(self):
        inverter = goodwe.ET(HOST, 8899)
        inverter.serial_number, inverter.model_name = "SN1", "GW10K-ET"
        inverter.read_runtime_data = AsyncMock(return_value={"battery_soc": 60, "pbattery1": -700})
        inverter._read_from_socket = AsyncMock(side_effect=goodwe.InverterError)
        self.monkeypatch.setattr(
            "homeassistant.components.goodwe.connect", AsyncMock(return_value=inverter)
        )
        return {"host": HOST, "port": 8899, "model_family": "ET"}


# By preset.
CORES = {
    "fronius": CoreFronius,
    "homewizard": CoreHomeWizard,
    "indevolt": CoreIndevolt,
    "indevolt_first": CoreIndevoltFirst,
    "sofar": CoreSofar,
    "solaredge": CoreSolarEdge,
}
