# CJNE/ha-myenergi. A zappi takes no current: it charges at full power, or follows the sun by itself.
name: myenergi zappi
platforms: [myenergi]
needs: Update the myenergi integration.
entities:
  status: {domain: sensor, name: Plug status, unique_id: -plug_status$}
  power: {domain: sensor, name: Power CT internal load, unique_id: -power-ct_internal_load$}
  session: {domain: sensor, name: Charge added session, unique_id: -charge_added$}
  mode: {domain: select, name: Charge Mode, unique_id: -charge_mode$}
  phases: {domain: select, name: Phase Setting, unique_id: -phase_setting_select$}
no_car: [EV Disconnected]
car: [EV Connected, Waiting for EV, EV ready to charge, Charging]
start: [{set: mode, to: Fast}]
stop: [{set: mode, to: Stopped}]
phases: {1: [{set: phases, to: "1"}], 3: [{set: phases, to: "3"}]}
may_follow: false
write_gap_seconds: 120
