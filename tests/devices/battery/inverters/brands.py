"""Each preset's inverter, with its integration's keys, ranges, signs and expiry.

Each starts from settings that are not the defaults, so that a restore can be told from a reset.
"""

import probatio as vol
from homeassistant.core import callback
from homeassistant.util import dt as dt_util

from tests.devices.battery.inverters.base import Button, Inverter, Number, Select, Sensor, Switch


class Huawei(Inverter):
    platform = "huawei_solar"
    forced_w, until = 0, None

    def parts(self):
        on = {"on": "Batteries"}
        return [
            Sensor("storage_unit_1_state_of_capacity", "%", lambda: 1, on="Battery 1"),
            Sensor("storage_state_of_capacity", "%", lambda: self.percent, **on),
            Sensor("storage_charge_discharge_power", "W", lambda: self.power_w, **on),
            Sensor("storage_rated_capacity", "Wh", lambda: 15_000, enabled=False, **on),
            Number("storage_maximum_charging_power", 4500, 0, 5000, **on),
            Number("storage_maximum_discharging_power", 4000, 0, 5000, **on),
            Switch("storage_charge_from_grid_function", False, **on),
        ]

    async def install(self, *, elevated=True, **more):
        await super().install(**more)
        stop = {vol.Required("device_id"): self.devices["Batteries"].id}
        force = stop | {
            vol.Required("power"): vol.All(int, vol.Range(0, 5000)),
            vol.Required("duration"): vol.All(int, vol.Range(1, 1440)),
        }
        actions = {
            "forcible_charge": force,
            "forcible_discharge": force,
            "stop_forcible_charge": stop,
        }
        for name, schema in actions.items() if elevated else ():
            self.hass.services.async_register(self.platform, name, self._act, vol.Schema(schema))
        return self

    @callback
    def _act(self, call):
        self.forced_w = call.data.get("power", 0) * (-1 if "discharge" in call.service else 1)
        self.until = self.after(60 * call.data.get("duration", 0))
        self.note(call.service)

    def aim(self):
        out_w, in_w = (
            self["storage_maximum_discharging_power"],
            self["storage_maximum_charging_power"],
        )
        if not self.until or dt_util.utcnow() >= self.until:
            return self.follow(out_w, in_w)
        if not self["storage_charge_from_grid_function"]:
            in_w = min(in_w, max(0, self.surplus_w))
        return min(in_w, max(-out_w, self.forced_w))


class SolaX(Inverter):
    platform = "solax_modbus"
    until = None

    def parts(self):
        modes = [
            "Disabled",
            "Enabled Power Control",
            "Enabled Battery Control",
            "Enabled No Discharge",
        ]
        return [
            Sensor("bms_battery_capacity", "Wh", lambda: 11_500),
            Sensor("battery_capacity", "%", lambda: self.percent),
            Sensor("battery_power_charge", "W", lambda: self.power_w),
            Select("remotecontrol_power_control_direct", modes),
            Select("remotecontrol_power_control", modes),
            Number("remotecontrol_active_power", 300, -30_000, 30_000, 100),
            Number("remotecontrol_autorepeat_duration", 0, 0, 172_800, unit="s"),
            Button("remotecontrol_trigger"),
        ]

    def written(self, key):
        if key == "remotecontrol_trigger":
            self.sent = self["remotecontrol_power_control"], self["remotecontrol_active_power"]
            self.until = self.after(self["remotecontrol_autorepeat_duration"] + 20)

    def aim(self):
        mode, power_w = self.sent if self.until and dt_util.utcnow() < self.until else (None, 0)
        if mode == "Enabled Battery Control":
            return power_w
        return self.follow(0) if mode == "Enabled No Discharge" else self.follow()


class SolarEdgeMulti(Inverter):
    platform = "solaredge_modbus_multi"
    controls = ("Time of Use", "Maximize Self Consumption", "Remote Control")
    policies = ("Disabled", "Always Allowed")
    commands = (
        "Solar Power Only (Off)",
        "Maximize Self Consumption",
        "Charge from Solar Power and Grid",
        "Discharge to Maximize Export",
    )
    limits = ("storage_discharge_limit", "storage_charge_limit")
    policy = "ac_charge_policy"
    until = None

    def parts(self):
        return [
            Sensor("dc_power", "W", lambda: 1234),
            Sensor("B1_dc_power_inverted", "W", lambda: -self.power_w, on="B1"),
            Sensor("B1_dc_power", "W", lambda: self.power_w, on="B1"),
            Sensor("B1_battery_soe", "%", lambda: self.percent, on="B1"),
            Sensor("B1_max_energy", "kWh", lambda: 9.7, on="B1"),
            Sensor("B1_max_charge_power", "W", lambda: 5000, on="B1"),
            Sensor("B1_max_discharge_power", "W", lambda: 5000, on="B1"),
            Number("storage_command_timeout", 600, 0, 86_400, unit="s", gated=True),
            *self.storage(gated=True),
        ]

    def storage(self, **gated):
        return [
            Select("storage_control_mode", list(self.controls)),
            Select(self.policy, list(self.policies)),
            Select("storage_default_mode", list(self.commands), **gated),
            Select("storage_command_mode", list(self.commands), **gated),
            *(Number(key, 4200, 0, 1_000_000, **gated) for key in self.limits),
        ]

    def gate_open(self):
        return self["storage_control_mode"] == self.controls[-1]

    def written(self, key):
        if key == "storage_command_mode":
            self.until = self.after(self.settings.get("storage_command_timeout", 3600))

    def aim(self):
        if not self.gate_open():
            return self.follow()
        live = self.until and dt_util.utcnow() < self.until
        out_w, in_w = (self[key] for key in self.limits)
        charge_w = in_w if self[self.policy] == self.policies[1] else self.follow(0, in_w)
        mode = self["storage_command_mode" if live else "storage_default_mode"]
        return (0, self.follow(out_w, in_w), charge_w, -out_w)[self.commands.index(mode)]


class SolarEdge(SolarEdgeMulti):
    platform = "solaredge_modbus"
    controls = ("time_of_use", "maximize_self_consumption", "remote_control")
    policies = ("disabled", "always")
    commands = (
        "solar_only",
        "maximize_self_consumption",
        "charge_from_solar_and_grid",
        "discharge_to_maximize_export",
    )
    limits = ("discharge_limit", "charge_limit")
    policy = "storage_ac_charge_policy"

    def parts(self):
        return [
            Sensor("dc_power", "W", lambda: 1234),
            Sensor("B1_dc_power", "W", lambda: self.power_w, on="B1"),
            Sensor("B1_state_of_energy", "%", lambda: self.percent, on="B1"),
            Sensor("B1_energy_max", "kWh", lambda: 9.7, on="B1", enabled=False),
            *self.storage(),
        ]

    def translation_key(self, key):
        return key.removeprefix("B1_")


class GoodWe(Inverter):
    platform = "goodwe"

    def parts(self):
        return [
            Sensor("battery_soc", "%", lambda: self.percent),
            Sensor("pbattery1", "W", lambda: -self.power_w),
            Select(
                "ems_mode", ["conserve", "auto", "charge_pv", "charge_battery", "discharge_battery"]
            ),
            Number("ems_power_limit", 300, 0, 10_000, 100),
        ]

    def unique_id(self, key):
        return f"goodwe-{key}-{self.serial}"

    def aim(self):
        limit_w = self["ems_power_limit"]
        return {
            "auto": self.follow(),
            "charge_pv": self.follow(0) + limit_w,
            "charge_battery": limit_w,
            "discharge_battery": -limit_w,
        }.get(self["ems_mode"], 0)


class Sungrow(Inverter):
    platform = "template"
    has_device = False

    def parts(self):
        commands = ["Stop (default)", "Forced charge", "Forced discharge"]
        return [
            Sensor("sg_battery_level_nom", "%", lambda: 1),
            Sensor("sg_battery_level", "%", lambda: self.percent, platform="modbus"),
            Sensor("sg_battery_power", "W", lambda: -self.power_w, platform="modbus"),
            Select("uid_ems_mode", ["Self-consumption mode (default)", "Forced mode"]),
            Select("uid_battery_forced_charge_discharge", commands),
            Number("uid_battery_forced_charge_discharge_power", 300, 0, 5000, 100),
            Number("uid_battery_max_charge_power", 4500, 10, 5000, 100),
            Number("uid_battery_max_discharge_power", 4000, 10, 5000, 100),
        ]

    def unique_id(self, key):
        return key

    def aim(self):
        out_w, in_w = self["uid_battery_max_discharge_power"], self["uid_battery_max_charge_power"]
        if self["uid_ems_mode"] != "Forced mode":
            return self.follow(out_w, in_w)
        power_w = self["uid_battery_forced_charge_discharge_power"]
        forced = {"Forced charge": min(in_w, power_w), "Forced discharge": -min(out_w, power_w)}
        return forced.get(self["uid_battery_forced_charge_discharge"], 0)


class FoxEss(Inverter):
    platform = "foxess_modbus"

    def parts(self):
        modes = ["Feed-in First", "Self Use", "Back-up", "Force Charge", "Force Discharge"]
        return [
            Sensor("battery_soc", "%", lambda: self.percent),
            Sensor("invbatpower", "kW", lambda: -self.power_w / 1000),
            Select("work_mode", modes),
            Number("force_charge_power", 3.3, 0, 5, 0.001, "kW"),
            Number("force_discharge_power", 3.3, 0, 5, 0.001, "kW"),
        ]

    def unique_id(self, key):
        return f"foxess_modbus_{self.serial}_{key}"

    def aim(self):
        return {
            "Self Use": self.follow(),
            "Feed-in First": self.follow(charge_w=0),
            "Back-up": self.follow(0),
            "Force Charge": 1000 * self["force_charge_power"],
            "Force Discharge": -1000 * self["force_discharge_power"],
        }[self["work_mode"]]


class Marstek(Inverter):
    platform = "marstek_modbus"

    def parts(self):
        return [
            Sensor("battery_soc", "%", lambda: self.percent),
            Sensor("battery_power", "W", lambda: self.power_w),
            Sensor("battery_total_energy", "kWh", lambda: 5.12),
            Select("user_work_mode", ["manual", "anti_feed", "trade_mode"]),
            Select("force_mode", ["standby", "charge", "discharge"], enabled=False),
            Switch("rs485_control_mode", False, enabled=False),
            Number("set_charge_power", 800, 0, 2500, 50, enabled=False),
            Number("set_discharge_power", 800, 0, 2500, 50, enabled=False),
        ]

    def translation_key(self, key):
        return key

    def aim(self):
        if not self["rs485_control_mode"]:
            return self.follow() if self["user_work_mode"] == "anti_feed" else 0
        forced = {"charge": self["set_charge_power"], "discharge": -self["set_discharge_power"]}
        return forced.get(self["force_mode"], 0)


class Sessy(Inverter):
    platform = "sessy"

    def parts(self):
        return [
            Sensor("stateofcharge", "%", lambda: self.percent, on="Battery"),
            Sensor("power", "W", lambda: -self.power_w, on="Battery"),
            Select("powerstrategy", ["roi", "api", "nom", "eco", "idle"], on="Battery"),
            Number("powersetpoint", 0, -2200, 2200, on="Battery"),
        ]

    def unique_id(self, key):
        return f"sessy-{self.serial}-sensor-{key}".lower()

    def translation_key(self, key):
        return "battery_strategy" if key == "powerstrategy" else None

    def written(self, key):
        if self["powerstrategy"] != "api":
            self.by_key["powersetpoint"].setting = 0

    def aim(self):
        return {"api": -self["powersetpoint"], "nom": self.follow()}.get(self["powerstrategy"], 0)


class Zendure(Inverter):
    platform = "zendure_ha"

    def parts(self):
        modes = ["off", "manual", "smart", "smart_discharging", "smart_charging", "store_solar"]
        return [
            Sensor("global_soc", "%", lambda: self.percent),
            Sensor("total_kwh", "kWh", lambda: 3.84),
            Select("operation", modes),
            Number("manual_power", 300, -12_000, 12_000),
        ]

    def translation_key(self, key):
        return key

    def aim(self):
        return {
            "manual": -self["manual_power"],
            "smart": self.follow(),
            "smart_discharging": self.follow(charge_w=0),
            "store_solar": self.follow(0),
        }.get(self["operation"], 0)


# By preset.
BRANDS = {
    "foxess": FoxEss,
    "goodwe": GoodWe,
    "huawei": Huawei,
    "marstek": Marstek,
    "sessy": Sessy,
    "solaredge": SolarEdge,
    "solaredge_multi": SolarEdgeMulti,
    "solax": SolaX,
    "sungrow": Sungrow,
    "zendure": Zendure,
}
