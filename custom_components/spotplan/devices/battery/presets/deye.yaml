# davidrapan/ha-solarman, with its Deye profiles. There is no command for a power, only six timed
# programs, which are left alone. The limit is taken to live in flash, and nothing expires.
name: Deye, Sunsynk
platforms: [solarman]
needs: Choose the profile of a Deye hybrid inverter in the Solarman integration.
marker: discharge_limit
entities:
  level: {domain: sensor, name: Battery, translation_key: battery}
  power: {domain: sensor, name: Battery Power, translation_key: battery_power}
  discharge_limit:
    domain: number
    name: Battery Max Discharging Current
    translation_key: battery_max_discharging_current
power_sign: discharge_positive
driver: {writes_per_day: 27}
recipe:
  modes:
    auto: [{set: discharge_limit, to: $saved}]
    hold: [{set: discharge_limit, to: 0}]
  restore: [discharge_limit]
