# Home Assistant's own fronius. Its limits go from 0 to 100 %, so it cannot force a direction.
# The battery and the inverter are both parts of the SolarNet device. Nothing expires.
name: Fronius
platforms: [fronius]
needs: In the inverter's web interface, turn on Modbus TCP and allow inverter control via Modbus.
marker: level
entities:
  level: {domain: sensor, name: State of charge, translation_key: state_of_charge}
  power: {domain: sensor, name: Power battery, translation_key: power_battery}
  capacity: {domain: sensor, name: Maximum capacity, translation_key: capacity_maximum}
  charge_limit:
    domain: number
    name: Battery charge power limit
    translation_key: battery_charge_power_limit
    within: entry
  limits_charge:
    domain: switch
    name: Battery charge power limit
    translation_key: battery_charge_power_limit_enabled
    within: entry
  discharge_limit:
    domain: number
    name: Battery discharge power limit
    translation_key: battery_discharge_power_limit
    within: entry
  limits_discharge:
    domain: switch
    name: Battery discharge power limit
    translation_key: battery_discharge_power_limit_enabled
    within: entry
power_sign: discharge_positive
fills: {capacity_kwh: capacity}
driver: {writes_per_day: 48}
recipe:
  modes:
    auto:
      - &own_charge {set: limits_charge, to: $saved}
      - &may_charge {set: charge_limit, to: $saved}
      - &own_discharge {set: limits_discharge, to: $saved}
      - &may_discharge {set: discharge_limit, to: $saved}
    hold: [{set: discharge_limit, to: 0}, {set: limits_discharge, to: "on"}, *own_charge, *may_charge]
    no_charge:
      [{set: charge_limit, to: 0}, {set: limits_charge, to: "on"}, *own_discharge, *may_discharge]
  restore: [limits_charge, limits_discharge, charge_limit, discharge_limit]
