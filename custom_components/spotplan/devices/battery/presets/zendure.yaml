# Zendure/Zendure-HA, on the manager's device. The manual power is the AC side of all devices,
# negative for charge. The manager's power sensor has their own solar taken out.
name: Zendure
platforms: [zendure_ha]
needs: Set up the Zendure integration with a grid power sensor, so that it has its manager.
entities:
  level: {domain: sensor, name: Global SoC, translation_key: global_soc}
  power: {domain: sensor, name: Power, translation_key: power}
  solar: {domain: sensor, name: Solar input power, translation_key: solar_input_power, within: entry}
  capacity: {domain: sensor, name: Total kWh, translation_key: total_kwh}
  operation: {domain: select, name: Operation, translation_key: operation}
  setpoint: {domain: number, name: Manual power, translation_key: manual_power}
power_sign: discharge_positive
zero_is_offline: true
fills: {capacity_kwh: capacity}
driver: {writes_per_day: 96}
recipe:
  modes:
    auto: [{set: operation, to: smart}]
    charge: [{set: setpoint, to: $output}, {set: operation, to: manual}]
    discharge: [{set: setpoint, to: $output}, {set: operation, to: manual}]
    hold: [{set: operation, to: smart_charging}]
    no_charge: [{set: operation, to: smart_discharging}]
  restore: [operation, setpoint]
