# wills106/homeassistant-solax-modbus, with its Sofar plugin. The numbers are a window for the
# battery's power, and only the press writes them. Nothing expires.
name: Sofar HYD (SolaX Modbus)
platforms: [solax_modbus]
needs: Only Sofar's hybrid inverters have these entities.
marker: level
entities:
  level: {domain: sensor, name: Battery Capacity Total, unique_id: _battery_capacity_total$}
  power: {domain: sensor, name: Battery Power Total, unique_id: _battery_power_total$}
  mode: {domain: select, name: Energy Storage Mode, unique_id: _charger_use_mode$}
  grid: {domain: number, name: Desired Grid Power, unique_id: _passive_mode_grid_power$}
  least: {domain: number, name: Minimum Battery Power, unique_id: _passive_mode_battery_power_min$}
  most: {domain: number, name: Maximum Battery Power, unique_id: _passive_mode_battery_power_max$}
  update:
    domain: button
    name: Update Battery Charge/Discharge
    unique_id: _passive_mode_battery_charge_discharge$
driver: {writes_per_day: 27}
recipe:
  modes:
    auto: [{set: mode, to: Self Use}]
    charge:
      - &balance {set: grid, to: 0}
      - {set: least, to: $power}
      - {set: most, to: $power}
      - &update {press: update}
      - &passive {set: mode, to: Passive Mode}
    discharge: [*balance, {set: least, to: $-power}, {set: most, to: $-power}, *update, *passive]
    hold: [*balance, {set: least, to: 0}, {set: most, to: $charge_w}, *update, *passive]
    no_charge: [*balance, {set: least, to: $-discharge_w}, {set: most, to: 0}, *update, *passive]
  restore: [mode, grid, least, most]
  after_restore: [*update]
