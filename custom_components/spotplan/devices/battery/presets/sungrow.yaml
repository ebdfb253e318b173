# mkaiser/Sungrow-SHx-Inverter-Modbus-Home-Assistant, the single-inverter package of 2026.
# Nothing expires. The limits go no lower than 10 W.
name: Sungrow
platforms: [modbus, template]
needs: Update modbus_sungrow.yaml to the version of 2026, which has selects and numbers.
entities:
  level: {domain: sensor, name: Battery level (nominal), unique_id: ^sg_battery_level_nom$}
  scaled_level: {domain: sensor, name: Battery level, unique_id: ^sg_battery_level$}
  floor: {domain: number, name: Battery Min Soc, unique_id: ^uid_battery_min_soc$}
  ceiling: {domain: number, name: Battery Max Soc, unique_id: ^uid_battery_max_soc$}
  power: {domain: sensor, name: Battery power, unique_id: ^sg_battery_power$}
  capacity:
    {domain: sensor, name: Battery capacity, unique_id: ^uid_battery_capacity_high_precision$}
  ems: {domain: select, name: EMS mode, unique_id: ^uid_ems_mode$}
  command:
    domain: select
    name: Battery forced charge discharge
    unique_id: ^uid_battery_forced_charge_discharge$
  setpoint:
    domain: number
    name: Battery forced charge discharge power
    unique_id: ^uid_battery_forced_charge_discharge_power$
  charge_limit:
    {domain: number, name: Battery max charge power, unique_id: ^uid_battery_max_charge_power$}
  discharge_limit:
    {domain: number, name: Battery max discharge power, unique_id: ^uid_battery_max_discharge_power$}
power_sign: discharge_positive
fills: {capacity_kwh: capacity, charge_w: setpoint.max, discharge_w: setpoint.max}
driver: {writes_per_day: 48}
recipe:
  modes:
    auto:
      - &stop {set: command, to: Stop (default)}
      - &self {set: ems, to: Self-consumption mode (default)}
      - &may_charge {set: charge_limit, to: $saved}
      - &may_discharge {set: discharge_limit, to: $saved}
    charge:
      - {set: setpoint, to: $power}
      - {set: command, to: Forced charge}
      - {set: ems, to: Forced mode}
      - *may_charge
    discharge:
      - {set: setpoint, to: $power}
      - {set: command, to: Forced discharge}
      - {set: ems, to: Forced mode}
      - *may_discharge
    hold: [{set: discharge_limit, to: 0}, *stop, *self, *may_charge]
    no_charge: [{set: charge_limit, to: 0}, *stop, *self, *may_discharge]
  restore: [command, ems, charge_limit, discharge_limit, setpoint]
