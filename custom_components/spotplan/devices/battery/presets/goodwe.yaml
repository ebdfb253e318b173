# mletenay/home-assistant-goodwe-inverter. Nothing expires. The select hides write errors, so
# only the measured power shows whether a command arrived. No mode stores only the surplus:
# `charge_pv` and `conserve` take all solar, and leave the house to the grid.
name: GoodWe
platforms: [goodwe]
needs: >-
  Home Assistant's own GoodWe integration has no EMS mode. Install the custom integration
  "GoodWe Inverter (experimental)" in its place.
entities:
  level: {domain: sensor, name: Battery State of Charge, unique_id: ^goodwe-battery_soc-}
  power: {domain: sensor, name: Battery Power, unique_id: ^goodwe-pbattery1-}
  mode: {domain: select, name: EMS mode, unique_id: ^goodwe-ems_mode-}
  limit: {domain: number, name: EMS power limit, unique_id: ^goodwe-ems_power_limit-}
power_sign: discharge_positive
driver: {writes_per_day: 48, hold_stores_solar: false}
recipe:
  modes:
    auto: [{set: mode, to: auto}, {set: limit, to: 0}]
    charge: [{set: limit, to: $power}, {set: mode, to: charge_battery}]
    discharge: [{set: limit, to: $power}, {set: mode, to: discharge_battery}]
    hold: [{set: mode, to: battery_standby}]
  restore: [mode, limit]
