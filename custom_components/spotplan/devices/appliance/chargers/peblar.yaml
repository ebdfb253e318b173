# Home Assistant's own. Nothing keeps its relays from switching phases under load.
name: Peblar
platforms: [peblar]
needs: Set the charger's smart charging to Default.
entities:
  status: {domain: sensor, name: State, translation_key: cp_state}
  power: {domain: sensor, name: Power, unique_id: _power_total$}
  session: {domain: sensor, name: Session energy, translation_key: energy_session}
  mode: {domain: switch, name: Charge, translation_key: charge}
  current: {domain: number, name: Charge limit, translation_key: charge_current_limit}
  phases: {domain: switch, name: Force single phase, translation_key: force_single_phase}
no_car: [no_ev_connected]
car: [suspended, charging]
silent: [invalid]
start: [{set: mode, to: "on"}]
stop: [{set: mode, to: "off"}]
current: [{set: current, to: $current}]
phases: {1: [{set: phases, to: "on"}], 3: [{set: phases, to: "off"}]}
paused_status: suspended
