# WillCodeForCats/solaredge-modbus-multi. These settings live in flash. After the timeout the
# inverter falls back to its default mode. It is polled every five minutes unless set otherwise.
name: SolarEdge Modbus Multi
platforms: [solaredge_modbus_multi]
needs: >-
  In the options of SolarEdge Modbus Multi, turn on the detection of batteries, the power control
  options and storage control.
entities:
  level: {domain: sensor, name: State of Energy, unique_id: _battery_soe$}
  power: {domain: sensor, name: DC Power, unique_id: _B\d+_dc_power$}
  capacity: {domain: sensor, name: Maximum Energy, unique_id: _B\d+_max_energy$}
  rated_charge: {domain: sensor, name: Max Charge Power, unique_id: _max_charge_power$}
  rated_discharge: {domain: sensor, name: Max Discharge Power, unique_id: _max_discharge_power$}
  control: {domain: select, name: Storage Control Mode, unique_id: _storage_control_mode$}
  policy: {domain: select, name: AC Charge Policy, unique_id: _ac_charge_policy$}
  default: {domain: select, name: Storage Default Mode, unique_id: _storage_default_mode$}
  command: {domain: select, name: Storage Command Mode, unique_id: _storage_command_mode$}
  timeout: {domain: number, name: Storage Command Timeout, unique_id: _storage_command_timeout$}
  charge_limit: {domain: number, name: Storage Charge Limit, unique_id: _storage_charge_limit$}
  discharge_limit:
    {domain: number, name: Storage Discharge Limit, unique_id: _storage_discharge_limit$}
fills: {capacity_kwh: capacity, charge_w: rated_charge, discharge_w: rated_discharge}
driver: {writes_per_day: 27, renew_seconds: 3300, expiring: [charge, discharge], settle_seconds: 360}
recipe:
  gated: [default, command, timeout, charge_limit, discharge_limit]
  setup:
    - {set: control, to: Remote Control}
    - {set: default, to: Maximize Self Consumption}
    - {set: timeout, to: 3600}
  modes:
    auto:
      - &self {set: command, to: Maximize Self Consumption}
      - {set: charge_limit, to: $saved}
      - {set: discharge_limit, to: $saved}
    charge:
      - {set: policy, to: Always Allowed}
      - {set: charge_limit, to: $power}
      - {set: command, to: Charge from Solar Power and Grid, renew: true}
    discharge:
      - {set: discharge_limit, to: $power, not_after: hold}
      - {set: command, to: Discharge to Maximize Export, renew: true}
      - {set: discharge_limit, to: $power}
    hold:
      - {set: discharge_limit, to: 0}
      - *self
      - {set: charge_limit, to: $saved}
    no_charge:
      - {set: charge_limit, to: 0}
      - *self
      - {set: discharge_limit, to: $saved}
  restore: [command, charge_limit, discharge_limit, timeout, default, policy, control]
