# wills106/homeassistant-solax-modbus, remote control mode 1. Only the press writes to the
# inverter, and not to its EEPROM. The integration repeats the command until autorepeat ends.
name: SolaX
platforms: [solax_modbus]
needs: Only SolaX Gen4 and Gen5 inverters have these entities.
marker: level
entities:
  # Not the BMS's sensor of the same name, which is in Wh.
  level: {domain: sensor, name: Battery Capacity, unique_id: (?<!_bms)_battery_capacity$}
  power: {domain: sensor, name: Battery Power Charge, unique_id: _battery_power_charge$}
  capacity: {domain: sensor, name: BMS Battery Capacity, unique_id: _bms_battery_capacity$}
  control:
    {domain: select, name: Remotecontrol Power Control, unique_id: _remotecontrol_power_control$}
  setpoint:
    {domain: number, name: Remotecontrol Active Power, unique_id: _remotecontrol_active_power$}
  autorepeat:
    domain: number
    name: Remotecontrol Autorepeat Duration
    unique_id: _remotecontrol_autorepeat_duration$
  trigger: {domain: button, name: Remotecontrol Trigger, unique_id: _remotecontrol_trigger$}
fills: {capacity_kwh: capacity}
driver: {renew_seconds: 600}
recipe:
  setup:
    - {set: autorepeat, to: 900}
  modes:
    auto:
      - {set: control, to: Disabled}
      - {press: trigger}
    charge:
      - {set: setpoint, to: $power}
      - {set: control, to: Enabled Battery Control}
      - {press: trigger}
    discharge:
      - {set: setpoint, to: $-power}
      - {set: control, to: Enabled Battery Control}
      - {press: trigger}
    hold:
      - {set: control, to: Enabled No Discharge}
      - {press: trigger}
  # With no time to repeat in, the last press leaves nothing running that could take up the
  # settings that are restored after it.
  release:
    - {set: control, to: Disabled}
    - {set: autorepeat, to: 0}
    - {press: trigger}
  restore: [setpoint, autorepeat, control]
