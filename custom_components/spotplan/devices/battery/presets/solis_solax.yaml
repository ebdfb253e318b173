# wills106/homeassistant-solax-modbus, with its Solis plugins. The integration repeats the mode.
# The inverter takes a power only after the mode, and its power sensor has no sign.
name: Solis (SolaX Modbus)
platforms: [solax_modbus]
needs: Only Solis's hybrid inverters have these entities.
marker: mode
entities:
  level: {domain: sensor, name: Battery SOC, unique_id: _battery_soc$}
  power: {domain: sensor, name: Battery Power, unique_id: _battery_power$}
  direction: {domain: sensor, name: Battery Charge Direction, unique_id: _battery_charge_direction$}
  mode: {domain: select, name: Battery control override, unique_id: _control_override_switch$}
  charge_power:
    {domain: number, name: Override charge power, unique_id: _control_override_charge_power$}
  discharge_power:
    {domain: number, name: Override discharge power, unique_id: _control_override_discharge_power$}
charging: "0"
driver: {writes_per_day: 48, rests_at_zero: false}
recipe:
  modes:
    auto: [{set: mode, to: "Off"}]
    charge: [{set: mode, to: Force charge}, {set: charge_power, to: $power, anew: true}]
    discharge: [{set: mode, to: Force discharge}, {set: discharge_power, to: $power, anew: true}]
  # Outside their modes the powers do nothing, and may not be taken.
  restore: [mode]
