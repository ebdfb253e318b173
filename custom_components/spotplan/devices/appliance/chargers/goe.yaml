# marq24/ha-goecharger-api2. The status sensor that is enabled by default is translated, so the
# binary one is read.
name: go-e
platforms: [goecharger_api2]
needs: Turn on the local HTTP API v2 in the go-e app.
entities:
  status: {domain: binary_sensor, name: Car connected, translation_key: car_0}
  power: {domain: sensor, name: Power total now, translation_key: nrg_11}
  session: {domain: sensor, name: Energy since car connected, translation_key: wh}
  mode: {domain: select, name: Force state, translation_key: frc}
  current: {domain: number, name: Requested current, translation_key: amp}
  phases: {domain: select, name: Phase Switch-Mode, translation_key: psm}
start: [{set: mode, to: "2"}]
stop: [{set: mode, to: "1"}]
current: [{set: current, to: $current}]
phases: {1: [{set: phases, to: "1"}], 3: [{set: phases, to: "2"}]}
