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
            Sensor("bms_battery_capacity", "Wh", lambda: 11_500, enabled=False),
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

    def gate_open(self, key=None):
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
                "ems_mode",
                [
                    "conserve",
                    "auto",
                    "charge_pv",
                    "battery_standby",
                    "charge_battery",
                    "discharge_battery",
                ],
            ),
            Number("ems_power_limit", 300, 0, 10_000, 100),
        ]

    def unique_id(self, key):
        return f"goodwe-{key}-{self.serial}"

    def aim(self):
        limit_w = self["ems_power_limit"]
        return {
            "auto": self.follow(),
            "charge_pv": self.solar_w + limit_w,
            "conserve": self.solar_w,
            "charge_battery": limit_w,
            "discharge_battery": -limit_w,
        }.get(self["ems_mode"], 0)


class Sungrow(Inverter):
    platform = "template"
    has_device = False

    def parts(self):
        commands = ["Stop (default)", "Forced charge", "Forced discharge"]
        return [
            Sensor("sg_battery_level_nom", "%", lambda: self.percent),
            Sensor("sg_battery_level", "%", self.scaled_percent, platform="modbus"),
            Sensor("uid_battery_capacity_high_precision", "kWh", lambda: 9.6, platform="modbus"),
            Number("uid_battery_min_soc", 5, 0, 50, unit="%"),
            Number("uid_battery_max_soc", 100, 50, 100, unit="%"),
            Sensor("sg_battery_power", "W", lambda: -self.power_w, platform="modbus"),
            Select("uid_ems_mode", ["Self-consumption mode (default)", "Forced mode"]),
            Select("uid_battery_forced_charge_discharge", commands),
            Number("uid_battery_forced_charge_discharge_power", 300, 0, 5000, 100),
            Number("uid_battery_max_charge_power", 4500, 10, 5000, 100),
            Number("uid_battery_max_discharge_power", 4000, 10, 5000, 100),
        ]

    def unique_id(self, key):
        return key

    def scaled_percent(self):
        floor, ceiling = self["uid_battery_min_soc"], self["uid_battery_max_soc"]
        return 100 * (self.percent - floor) / (ceiling - floor)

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
            Sensor("pv_power_now", "kW", lambda: self.solar_w / 1000),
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
            "Force Charge": self.solar_w + 1000 * self["force_charge_power"],
            "Force Discharge": self.solar_w - 1000 * self["force_discharge_power"],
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
            Number("set_charge_power", 800, 0, 2500, 50, unit=None, enabled=False),
            Number("set_discharge_power", 800, 0, 2500, 50, unit=None, enabled=False),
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
    has_parts = False

    def parts(self):
        modes = ["off", "manual", "smart", "smart_discharging", "smart_charging", "store_solar"]
        return [
            Sensor("global_soc", "%", lambda: self.percent),
            Sensor("total_kwh", "kWh", lambda: 3.84),
            Sensor("power", "W", lambda: -self.power_w),
            Sensor("a.solar_input_power", "W", lambda: self.solar_w / 4, on="Hyper A"),
            Sensor("b.solar_input_power", "W", lambda: self.solar_w * 3 / 4, on="Hyper B"),
            Select("operation", modes),
            Number("manual_power", 300, -12_000, 12_000),
        ]

    def translation_key(self, key):
        return key.rpartition(".")[2]

    def aim(self):
        return {
            "manual": self.solar_w - self["manual_power"],
            "smart": self.follow(),
            "smart_discharging": self.follow(charge_w=0),
            "smart_charging": self.follow(0),
            "store_solar": max(self.solar_w, self.follow(0)),
        }.get(self["operation"], 0)


class SofarSolaX(Inverter):
    platform = "solax_modbus"
    keys = tuple(
        f"passive_mode_{each}" for each in ("grid_power", "battery_power_min", "battery_power_max")
    )
    window = (0, -300, 400)

    def parts(self):
        return [
            Sensor("battery_capacity_total", "%", lambda: self.percent),
            Sensor("battery_power_total", "kW", lambda: self.power_w / 1000),
            Select("charger_use_mode", ["Passive Mode", "Self Use", "Time of Use"]),
            *(
                Number(key, value, -20_000, 20_000, 100)
                for key, value in zip(self.keys, self.window, strict=True)
            ),
            Button("passive_mode_battery_charge_discharge"),
        ]

    def written(self, key):
        if key == "passive_mode_battery_charge_discharge":
            self.window = tuple(self[each] for each in self.keys)

    def aim(self):
        if self["charger_use_mode"] != "Passive Mode":
            return self.follow()
        grid_w, least_w, most_w = self.window
        return min(most_w, max(least_w, self.surplus_w + grid_w))


class Solis(Inverter):
    platform = "solis_modbus"
    capability = 0xAA55
    forced_w, until = 0, None

    def parts(self):
        return [
            Sensor("inverter_battery_soc", "%", lambda: self.percent),
            Sensor("inverter_battery_power", "W", lambda: abs(self.power_w)),
            Sensor("inverter_battery_power_combined", "W", lambda: -self.power_w),
            Sensor("inverter_remote_dispatch_capability", None, lambda: self.capability),
        ]

    async def install(self, **more):
        await super().install(**more)
        force = {"power_watts": vol.Range(0, 60_000), "duration_minutes": vol.Range(1, 30)}
        dispatch = {
            vol.Required("mode"): vol.In(["battery_hold", "battery_charge", "battery_discharge"]),
            "power_watts": vol.Range(0, 240_000),
            "allow_grid_charge": bool,
            "failsafe_minutes": vol.Range(1, 1440),
        }
        for name, schema in {
            "solis_dispatch": dispatch,
            "solis_dispatch_stop": {},
            "solis_force_battery_charge": force,
            "solis_force_battery_discharge": force,
            "solis_stop_force_charge_discharge": {},
        }.items():
            self.hass.services.async_register(self.platform, name, self._act, vol.Schema(schema))
        return self

    @callback
    def _act(self, call):
        assert self.capability or "dispatch" not in call.service
        sign = -1 if "discharge" in call.data.get("mode", call.service) else 1
        self.forced_w = sign * call.data.get("power_watts", 0)
        minutes = call.data.get("failsafe_minutes", call.data.get("duration_minutes", 0))
        self.until = self.after(60 * minutes)
        self.note(call.service)

    def aim(self):
        return self.forced_w if self.until and dt_util.utcnow() < self.until else self.follow()


class SolisForce(Solis):
    capability = 0


class ModeFirst(Inverter):
    """A change of mode zeroes the forced power, while its number goes on showing it."""

    forced_w = 0

    def written(self, key):
        self.forced_w = 0 if key == self.select else self[key]


class SolisSolaX(ModeFirst):
    platform = "solax_modbus"
    select = "battery_control_override_switch"

    def parts(self):
        return [
            Sensor("battery_soc", "%", lambda: self.percent),
            Sensor("battery_power", "W", lambda: abs(self.power_w)),
            Sensor("battery_charge_direction", None, lambda: int(self.power_w < 0), enabled=False),
            Select(self.select, ["Off", "Force charge", "Force discharge"]),
            Number("battery_control_override_charge_power", 0, 0, 9900),
            Number("battery_control_override_discharge_power", 0, 0, 9900),
        ]

    @property
    def settings(self):
        return self[self.select]

    def aim(self):
        forced = {"Force charge": self.forced_w, "Force discharge": -self.forced_w}
        return forced.get(self[self.select], self.follow())


class FroniusModbus(ModeFirst):
    platform = "fronius_modbus"
    select = "ext_control_mode"
    has_parts = False

    def parts(self):
        on = {"on": "Storage"}
        modes = [
            "Block Charging",
            "Auto",
            "Charge from Grid",
            "Discharge to Grid",
            "Block Discharging",
        ]
        return [
            Sensor("storage_power", "W", lambda: -self.power_w),
            Sensor("soc", "%", lambda: self.percent, **on),
            Sensor("WHRtg", "Wh", lambda: 7680, **on),
            Select(self.select, modes, **on),
            Number("grid_charge_power", 0, 0, 10_100, 10, gated=True, **on),
            Number("grid_discharge_power", 0, 0, 10_100, 10, gated=True, **on),
        ]

    settings = SolisSolaX.settings

    def gate_open(self, key):
        return self[self.select].lower().startswith(key.split("_")[1])

    def aim(self):
        return {
            "Auto": self.follow(),
            "Charge from Grid": self.forced_w,
            "Discharge to Grid": -self.forced_w,
            "Block Discharging": self.follow(0),
            "Block Charging": self.follow(charge_w=0),
        }[self[self.select]]


class Sigenergy(Inverter):
    platform = "sigen"

    def parts(self):
        modes = [
            "PCS Remote Control",
            "Standby",
            "Maximum Self Consumption",
            "Command Charging (PV First)",
            "Command Discharging (PV First)",
        ]
        return [
            Sensor("plant_ess_soc", "%", lambda: self.percent),
            Sensor("plant_ess_power", "kW", lambda: self.power_w / 1000),
            Sensor("plant_ess_rated_energy_capacity", "kWh", lambda: 16.12),
            Switch("plant_remote_ems_enable", False, enabled=False),
            Select("plant_remote_ems_control_mode", modes, gated=True, enabled=False),
            Number("plant_ess_max_charging_limit", 8, 0, 100, 0.001, "kW", enabled=False),
            Number("plant_ess_max_discharging_limit", 9, 0, 100, 0.001, "kW", enabled=False),
        ]

    def gate_open(self, key=None):
        return self["plant_remote_ems_enable"]

    def aim(self):
        if not self.gate_open():
            return self.follow()
        return {
            "Maximum Self Consumption": self.follow(),
            "Command Charging (PV First)": 1000 * self["plant_ess_max_charging_limit"],
            "Command Discharging (PV First)": -1000 * self["plant_ess_max_discharging_limit"],
        }.get(self["plant_remote_ems_control_mode"], 0)


class Deye(Inverter):
    platform = "solarman"

    def parts(self):
        return [
            Sensor("battery", "%", lambda: self.percent),
            Sensor("battery_power", "W", lambda: -self.power_w),
            Number("battery_max_discharging_current", 90, 0, 350, unit="A"),
        ]

    def translation_key(self, key):
        return key

    def aim(self):
        return self.follow(50 * (self["battery_max_discharging_current"] or 0))


# By preset.
BRANDS = {
    "deye": Deye,
    "foxess": FoxEss,
    "fronius_modbus": FroniusModbus,
    "goodwe": GoodWe,
    "huawei": Huawei,
    "marstek": Marstek,
    "sessy": Sessy,
    "sigenergy": Sigenergy,
    "sofar_solax": SofarSolaX,
    "solaredge": SolarEdge,
    "solaredge_multi": SolarEdgeMulti,
    "solax": SolaX,
    "solis": Solis,
    "solis_force": SolisForce,
    "solis_solax": SolisSolaX,
    "sungrow": Sungrow,
    "zendure": Zendure,
}
