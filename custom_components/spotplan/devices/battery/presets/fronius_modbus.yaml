# callifo/fronius_modbus. A power number is available only in its mode. A change of mode zeroes
# the power in the inverter, while the number goes on showing it. Nothing expires.
name: Fronius Modbus
platforms: [fronius_modbus]
needs: The inverter must report a battery, and allow inverter control via Modbus.
entities:
  level: {domain: sensor, name: State of charge, unique_id: _soc$}
  power: {domain: sensor, name: Storage power, unique_id: _storage_power$, within: entry}
  capacity: {domain: sensor, name: Capacity, unique_id: _WHRtg$}
  rated_charge: {domain: sensor, name: Maximum charge rate, unique_id: _MaxChaRte$}
  rated_discharge: {domain: sensor, name: Maximum discharge rate, unique_id: _MaxDisChaRte$}
  mode: {domain: select, name: Storage Control Mode, unique_id: _ext_control_mode$}
  charge_power: {domain: number, name: Grid charge power, unique_id: _grid_charge_power$}
  discharge_power:
    {domain: number, name: Grid discharge power, unique_id: _grid_discharge_power$}
power_sign: discharge_positive
fills: {capacity_kwh: capacity, charge_w: rated_charge, discharge_w: rated_discharge}
driver: {writes_per_day: 48}
recipe:
  gated: [charge_power, discharge_power]
  modes:
    auto: [{set: mode, to: Auto}]
    charge: [{set: mode, to: Charge from Grid}, {set: charge_power, to: $power, anew: true}]
    discharge: [{set: mode, to: Discharge to Grid}, {set: discharge_power, to: $power, anew: true}]
    hold: [{set: mode, to: Block Discharging}]
    no_charge: [{set: mode, to: Block Charging}]
  restore: [mode]
