# Home Assistant's own homewizard. One select, on the meter, commands all batteries; each of those
# is a config entry of its own. No power can be set, and nothing forces a discharge.
name: HomeWizard Plug-In Battery
platforms: [homewizard]
needs: >-
  Add the P1 or kWh meter that the battery follows to the HomeWizard integration too, and update
  its firmware.
marker: level
entities:
  level: {domain: sensor, name: State of charge, translation_key: state_of_charge_pct}
  mode:
    domain: select
    name: Battery group mode
    translation_key: battery_group_mode
    within: integration
  power:
    domain: sensor
    name: Battery group power
    translation_key: battery_group_power_w
    within: integration
driver: {writes_per_day: 96, sets_power: false}
recipe:
  modes:
    auto: [{set: mode, to: zero}]
    charge: [{set: mode, to: to_full}]
    hold: [{set: mode, to: zero_charge_only}]
    no_charge: [{set: mode, to: zero_discharge_only}]
  restore: [mode]
