# Pho3niX90/solis_modbus, by Remote Dispatch, which is held in RAM and ends with its failsafe.
# Writes are queued, so only the measured power shows whether a command arrived.
name: Solis
platforms: [solis_modbus]
needs: This inverter's firmware has no Remote Dispatch. Choose "Solis (older firmware)".
marker: level
entities:
  level: {domain: sensor, name: Battery SOC, unique_id: _inverter_battery_soc$}
  power: {domain: sensor, name: Battery Power Net, unique_id: _inverter_battery_power_combined$}
  dispatch:
    {domain: sensor, name: Remote Dispatch Capability, unique_id: _remote_dispatch_capability$}
requires: {dispatch: 0xAA55}
power_sign: discharge_positive
driver: {renew_seconds: 1200, hold_stores_solar: false}
recipe:
  modes:
    auto: [&stop {action: solis_modbus.solis_dispatch_stop}]
    charge:
      - action: &dispatch solis_modbus.solis_dispatch
        data:
          {mode: battery_charge, power_watts: $power, allow_grid_charge: true, failsafe_minutes: 30}
    discharge:
      - action: *dispatch
        data: {mode: battery_discharge, power_watts: $power, failsafe_minutes: 30}
    hold: [{action: *dispatch, data: {mode: battery_hold, failsafe_minutes: 30}}]
  release: [*stop]
