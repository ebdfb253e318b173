# nordicopen/easee_hass. Only the dynamic limits are set: the others are kept in flash.
name: Easee
platforms: [easee]
needs: Enable the charger's sensor Dynamic charger limit, which shows whether a command was taken.
entities:
  status: {domain: sensor, name: Status, translation_key: easee_status}
  power: {domain: sensor, name: Power, translation_key: power}
  session: {domain: sensor, name: Session energy, translation_key: session_energy}
  current: {domain: sensor, name: Dynamic charger limit, translation_key: dynamic_charger_limit}
  phases: {domain: sensor, name: Dynamic circuit limit, translation_key: dynamic_circuit_limit}
no_car: [disconnected]
car: [
  awaiting_start, charging, completed, ready_to_charge, awaiting_authorization, de_authorizing,
  start_charging, stop_charging, awaiting_load_balancing, awaiting_smart_start,
  awaiting_scheduled_start, authenticating, paused_due_to_equalizer, erratic_ev,
]
silent: [
  searching_for_master, error_temperature_too_high, error_dead_powerboard, error_overcurrent,
  error_pen_fault,
]
current:
  - action: easee.set_charger_dynamic_limit
    data: {device_id: $device, current: $current, time_to_live: 0}
# The pause expires, so that the car charges if Home Assistant dies. The integration drops a call
# with the current that the charger has, so two that both pause are sent: one of them renews it.
stop:
  - action: easee.set_charger_dynamic_limit
    data: {device_id: $device, current: 1, time_to_live: 30}
  - action: easee.set_charger_dynamic_limit
    data: {device_id: $device, current: 0, time_to_live: 30}
renew_minutes: 10
phases:
  1:
    - action: easee.set_circuit_dynamic_limit
      data: {device_id: $device, current_p1: $phases, current_p2: 0, current_p3: 0}
  3:
    - action: easee.set_circuit_dynamic_limit
      data: {device_id: $device, current_p1: $phases, current_p2: $phases, current_p3: $phases}
second_phase: state_dynamicCircuitCurrentP2
paused_status: awaiting_start
write_gap_seconds: 60
