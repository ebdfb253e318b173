# Home Assistant's own. It has one charger and no device, and nothing shows whether it is enabled.
name: KEBA
platforms: [keba]
needs: Turn on the charger's UDP interface, with DIP switch 1.3.
entities:
  status: {domain: binary_sensor, name: Plug, unique_id: _plug_state$}
  power: {domain: sensor, name: Charging Power, unique_id: _charging_power$}
  session: {domain: sensor, name: Session Energy, unique_id: _session_energy$}
  current: {domain: sensor, name: Max Current, unique_id: _max_current$}
start: [{action: keba.enable}]
stop: [{action: keba.disable}]
current: [{action: keba.set_current, data: {current: $current}}]
# It shows 63 A while it has no limit, which the integration's library drops in silence.
highest_a: 62
