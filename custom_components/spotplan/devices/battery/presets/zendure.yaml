# Zendure/Zendure-HA, on the manager's device. The power is negative for charge. The manager's
# own power sensor includes solar, so it is not taken as the battery's.
name: Zendure
platforms: [zendure_ha]
needs: Set up the Zendure integration with a grid power sensor, so that it has its manager.
entities:
  level: {domain: sensor, name: Global SoC, translation_key: global_soc}
  capacity: {domain: sensor, name: Total kWh, translation_key: total_kwh}
  operation: {domain: select, name: Operation, translation_key: operation}
  setpoint: {domain: number, name: Manual power, translation_key: manual_power}
fills: {capacity_kwh: capacity}
driver: {writes_per_day: 96}
recipe:
  modes:
    auto: [{set: operation, to: smart}]
    charge: [{set: setpoint, to: $-power}, {set: operation, to: manual}]
    discharge: [{set: setpoint, to: $power}, {set: operation, to: manual}]
    hold: [{set: operation, to: store_solar}]
    no_charge: [{set: operation, to: smart_discharging}]
  restore: [operation, setpoint]
