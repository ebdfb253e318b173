# Home Assistant's own indevolt, on the first generation, which refuses higher powers.
# The actions and the button move the select, so it is set first and the user's mode is saved.
name: Indevolt BK1600
platforms: [indevolt]
needs: Update Home Assistant to a version whose Indevolt integration has these.
marker: floor
entities:
  level: {domain: sensor, name: Battery SOC, translation_key: battery_soc}
  power: {domain: sensor, name: Battery power, translation_key: battery_power}
  direction: {domain: sensor, name: Battery state, translation_key: battery_charge_discharge_state}
  capacity: {domain: sensor, name: Rated capacity, translation_key: rated_capacity}
  floor: {domain: sensor, name: Discharge limit, translation_key: discharge_limit}
  mode: {domain: select, name: Energy mode, translation_key: energy_mode}
  stop: {domain: button, name: Standby, translation_key: stop}
charging: charging
lowest_percent: 5
fills: {capacity_kwh: capacity, charge_w: 1200, discharge_w: 800}
driver: {writes_per_day: 96, hold_stores_solar: false}
recipe:
  modes:
    auto: [{set: mode, to: self_consumed_prioritized}]
    charge:
      - &remote {set: mode, to: real_time_control}
      - {action: indevolt.charge, data: {device_id: $device, power: $power, target_soc: $highest}}
    discharge:
      - *remote
      - {action: indevolt.discharge, data: {device_id: $device, power: $power, target_soc: $reserve}}
    hold: [*remote, &stop {press: stop}]
  # The user's own mode may be real-time control, which must not be left with a forced power.
  release: [*remote, *stop]
  restore: [mode]
