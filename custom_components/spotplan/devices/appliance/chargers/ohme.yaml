# Home Assistant's own. It takes no current, and has no mode while there is no car.
name: Ohme
platforms: [ohme]
needs: Reload the Ohme integration.
entities:
  status: {domain: sensor, name: Status, translation_key: status}
  power: {domain: sensor, name: Power, unique_id: _power$}
  mode: {domain: select, name: Charge mode, translation_key: charge_mode}
no_car: [unplugged]
car: [plugged_in, pending_approval, paused, charging, finished]
start: [{set: mode, to: max_charge}]
stop: [{set: mode, to: paused}]
may_follow: false
write_gap_seconds: 120
