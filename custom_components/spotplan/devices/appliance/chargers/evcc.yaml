# marq24/ha-evcc. In `now` evcc charges at the loadpoint's highest current, which is what is set.
name: evcc
platforms: [evcc_intg]
needs: Pick a loadpoint with a charger whose current can be set, and not a switched socket.
entities:
  status: {domain: binary_sensor, name: Connected, translation_key: connected}
  power: {domain: sensor, name: Charge power, translation_key: chargepower}
  session: {domain: sensor, name: Charged energy, translation_key: chargedenergy}
  mode: {domain: select, name: Mode, translation_key: mode}
  current: {domain: select, name: Max current, translation_key: maxcurrent}
  phases: {domain: select, name: Phases, translation_key: phasesconfigured}
start: [{set: mode, to: now}]
stop: [{set: mode, to: "off"}]
current: [{set: current, to: $current}]
phases: {1: [{set: phases, to: "1"}], 3: [{set: phases, to: "3"}]}
write_gap_seconds: 60
