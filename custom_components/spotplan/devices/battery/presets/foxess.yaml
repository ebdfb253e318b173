# nathanmarlor/foxess_modbus. The integration feeds the inverter's watchdog, so nothing needs
# renewing; after a crash the inverter stays in Back-up or Feed-in First until it is released.
# Both numbers are the inverter's AC side, and are kept by the integration, not in the inverter.
name: FoxESS
platforms: [foxess_modbus]
needs: An H1 on its LAN port has no work mode; connect it over RS485, or use your own actions.
entities:
  level: {domain: sensor, name: Battery SoC, unique_id: _battery_soc(_1)?$}
  power: {domain: sensor, name: Inverter Battery Power, unique_id: _invbatpower(_1)?$}
  solar: {domain: sensor, name: PV Power, unique_id: _pv_power_now$}
  mode: {domain: select, name: Work Mode, unique_id: _work_mode$}
  charge_power: {domain: number, name: Force Charge Power, unique_id: _force_charge_power$}
  discharge_power: {domain: number, name: Force Discharge Power, unique_id: _force_discharge_power$}
power_sign: discharge_positive
fills: {charge_w: charge_power.max, discharge_w: discharge_power.max}
driver: {writes_per_day: 48}
recipe:
  modes:
    auto: [{set: mode, to: Self Use}]
    charge: [{set: charge_power, to: $-output}, {set: mode, to: Force Charge}]
    discharge: [{set: discharge_power, to: $output}, {set: mode, to: Force Discharge}]
    hold: [{set: mode, to: Back-up}]
    no_charge: [{set: mode, to: Feed-in First}]
  restore: [mode, charge_power, discharge_power]
