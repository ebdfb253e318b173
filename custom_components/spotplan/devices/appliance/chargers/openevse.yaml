# Home Assistant's own. Its status hides the plug while it is paused, so the binary sensor is read.
# The number sets an override, and goes on showing the stored limit.
name: OpenEVSE
platforms: [openevse]
needs: The charger needs firmware 4.1.2 or later.
entities:
  status: {domain: binary_sensor, name: Vehicle connected, translation_key: vehicle}
  power: {domain: sensor, name: Charging power, translation_key: charging_power}
  session: {domain: sensor, name: Usage this session, translation_key: usage_session}
  mode: {domain: select, name: Override state, translation_key: override_state}
  current: {domain: number, name: Charge rate, translation_key: charge_rate}
start: [{set: mode, to: active}]
stop: [{set: mode, to: disabled}]
current: [{set: current, to: $current}]
shows_current: false
# This drops the whole override, with its current.
release: [{set: mode, to: auto}]
