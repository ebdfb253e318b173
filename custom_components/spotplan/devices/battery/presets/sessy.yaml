# PimDoos/ha-sessy. A setpoint is only taken under the API strategy, and is negative for charge.
name: Sessy
platforms: [sessy]
needs: Add the battery itself to the Sessy integration, not only its P1 or CT meter.
entities:
  level: {domain: sensor, name: State of Charge, unique_id: -sensor-stateofcharge$}
  power: {domain: sensor, name: Power, unique_id: -sensor-power$}
  strategy: {domain: select, name: Power Strategy, translation_key: battery_strategy}
  setpoint: {domain: number, name: Power Setpoint, unique_id: -sensor-powersetpoint$}
power_sign: discharge_positive
fills: {charge_w: setpoint.max, discharge_w: setpoint.max}
driver: {writes_per_day: 96, hold_stores_solar: false}
recipe:
  modes:
    auto: [{set: strategy, to: nom}]
    charge: [{set: strategy, to: api}, {set: setpoint, to: $-power}]
    discharge: [{set: strategy, to: api}, {set: setpoint, to: $power}]
    hold: [{set: strategy, to: api}, {set: setpoint, to: 0}]
  # Under the other strategies the setpoint is the battery's own, and is not restored.
  restore: [strategy]
