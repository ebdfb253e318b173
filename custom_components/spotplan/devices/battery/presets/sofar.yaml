# Home Assistant's own sofar. In passive mode the inverter aims at a grid power of 0, within a
# window for the battery's power. Most of its settings live in EEPROM, and nothing expires.
name: Sofar HYD
platforms: [sofar]
needs: Only Sofar's hybrid inverters have these entities.
marker: level
entities:
  level: {domain: sensor, name: Battery state of charge, translation_key: battery_state_of_charge_total}
  power: {domain: sensor, name: Battery power, translation_key: battery_power_total}
  mode: {domain: select, name: Charger use mode, translation_key: charger_use_mode}
driver: {writes_per_day: 27}
recipe:
  modes:
    auto: [{set: mode, to: self_use}]
    charge:
      - action: &window sofar.set_passive_mode_power
        data:
          <<: &target {config_entry_id: $entry, grid_power: 0}
          battery_power_min: $power
          battery_power_max: $power
      - &passive {set: mode, to: passive_mode}
    discharge:
      - action: *window
        data: {<<: *target, battery_power_min: $-power, battery_power_max: $-power}
      - *passive
    hold:
      - action: *window
        data: {<<: *target, battery_power_min: 0, battery_power_max: $charge_w}
      - *passive
    no_charge:
      - action: *window
        data: {<<: *target, battery_power_min: $-discharge_w, battery_power_max: 0}
      - *passive
  # The user's own mode may be the passive one, which must not be left with a forced window.
  release:
    - action: *window
      data: {<<: *target, battery_power_min: $-discharge_w, battery_power_max: $charge_w}
  restore: [mode]
