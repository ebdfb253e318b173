# Home Assistant's own solaredge_modbus. These settings live in flash. It has no entity for the
# command timeout, which is an hour unless an installer has changed it.
name: SolarEdge Modbus
platforms: [solaredge_modbus]
needs: The inverter must report a battery and offer storage control over Modbus.
entities:
  level: {domain: sensor, name: State of energy, translation_key: state_of_energy}
  power: {domain: sensor, name: DC power, translation_key: dc_power}
  capacity: {domain: sensor, name: Usable capacity, translation_key: energy_max}
  rated_charge: {domain: sensor, name: Maximum charge power, translation_key: max_charge_power}
  rated_discharge:
    {domain: sensor, name: Maximum discharge power, translation_key: max_discharge_power}
  control: {domain: select, name: Storage control mode, translation_key: storage_control_mode}
  policy: {domain: select, name: AC charge policy, translation_key: storage_ac_charge_policy}
  default: {domain: select, name: Storage default mode, translation_key: storage_default_mode}
  command: {domain: select, name: Storage command mode, translation_key: storage_command_mode}
  charge_limit: {domain: number, name: Charge limit, translation_key: charge_limit}
  discharge_limit: {domain: number, name: Discharge limit, translation_key: discharge_limit}
fills: {capacity_kwh: capacity, charge_w: rated_charge, discharge_w: rated_discharge}
driver: {writes_per_day: 27, renew_seconds: 3300, expiring: [charge, discharge], settle_seconds: 120}
recipe:
  setup:
    - {set: default, to: maximize_self_consumption}
    - {set: control, to: remote_control}
  modes:
    auto:
      - &self {set: command, to: maximize_self_consumption}
      - {set: charge_limit, to: $saved}
      - {set: discharge_limit, to: $saved}
    charge:
      - {set: policy, to: always}
      - {set: charge_limit, to: $power}
      - {set: command, to: charge_from_solar_and_grid, renew: true}
    discharge:
      - {set: discharge_limit, to: $power, not_after: hold}
      - {set: command, to: discharge_to_maximize_export, renew: true}
      - {set: discharge_limit, to: $power}
    hold:
      - {set: discharge_limit, to: 0}
      - *self
      - {set: charge_limit, to: $saved}
    no_charge:
      - {set: charge_limit, to: 0}
      - *self
      - {set: discharge_limit, to: $saved}
  restore: [command, charge_limit, discharge_limit, policy, control, default]
