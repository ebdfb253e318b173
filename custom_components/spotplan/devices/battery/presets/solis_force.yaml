# Pho3niX90/solis_modbus, by the remote control registers that all hybrids have.
name: Solis (older firmware)
platforms: [solis_modbus]
needs: Update Solis Modbus to a version that has these actions.
marker: level
entities:
  level: {domain: sensor, name: Battery SOC, unique_id: _inverter_battery_soc$}
  power: {domain: sensor, name: Battery Power Net, unique_id: _inverter_battery_power_combined$}
power_sign: discharge_positive
driver: {writes_per_day: 96, renew_seconds: 1500, expiring: [charge, discharge], rests_at_zero: false}
recipe:
  modes:
    auto: [&stop {action: solis_modbus.solis_stop_force_charge_discharge}]
    charge:
      - action: solis_modbus.solis_force_battery_charge
        data: &forced {power_watts: $power, duration_minutes: 30}
    discharge: [{action: solis_modbus.solis_force_battery_discharge, data: *forced}]
  release: [*stop]
