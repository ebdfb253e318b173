# Home Assistant's own. Its switch is on while it is paused.
name: V2C
platforms: [v2c]
needs: Update the charger's firmware.
entities:
  status: {domain: binary_sensor, name: Connected, translation_key: connected}
  power: {domain: sensor, name: Charge power, translation_key: charge_power}
  session: {domain: sensor, name: Charge energy, translation_key: charge_energy}
  mode: {domain: switch, name: Pause session, translation_key: paused}
  current: {domain: number, name: Intensity, translation_key: intensity}
  phases: {domain: select, name: Charge mode, translation_key: charge_mode}
start: [{set: mode, to: "off"}]
stop: [{set: mode, to: "on"}]
current: [{set: current, to: $current}]
phases: {1: [{set: phases, to: monophasic}], 3: [{set: phases, to: threephasic}]}
