# custom-components/zaptec. Its switch resumes only its own stop, so 0 A is the pause. Both numbers
# are those of the whole installation.
name: Zaptec
platforms: [zaptec]
needs: The account must be an owner of the installation, or have service rights on it.
entities:
  status: {domain: sensor, name: Charger mode, translation_key: charger_operation_mode}
  power: {domain: sensor, name: Charge power, translation_key: total_charge_power}
  session: {domain: sensor, name: Session total charge, translation_key: total_charge_power_session}
  current: {domain: number, name: Available current, translation_key: available_current}
  phases:
    domain: number
    name: 3 to 1-phase switch current
    translation_key: three_to_one_phase_switch_current
no_car: [disconnected]
car: [connected_requesting, connected_charging, connected_finished]
current: [{set: current, to: $current}]
stop: [{set: current, to: 0}]
phases: {1: [{set: phases, to: 32}], 3: [{set: phases, to: 0}]}
# As Zaptec advises.
write_gap_seconds: 900
