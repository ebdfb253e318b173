# TypQxQ/Sigenergy-Local-Modbus. The limits cap the battery's power, and only in their own command
# modes, so nothing can stop the charge alone. Nothing expires.
name: Sigenergy
platforms: [sigen]
needs: Update the Sigenergy integration, and turn its read-only mode off.
entities:
  level: {domain: sensor, name: Battery State of Charge, unique_id: _plant_ess_soc$}
  power: {domain: sensor, name: Battery Power, unique_id: _plant_ess_power$}
  capacity:
    {domain: sensor, name: Rated Energy Capacity, unique_id: _plant_ess_rated_energy_capacity$}
  rated_charge:
    {domain: sensor, name: ESS Rated Charging Power, unique_id: _plant_ess_rated_charging_power$}
  rated_discharge:
    domain: sensor
    name: ESS Rated Discharging Power
    unique_id: _plant_ess_rated_discharging_power$
  remote: {domain: switch, name: Remote EMS, unique_id: _plant_remote_ems_enable$}
  mode: {domain: select, name: Remote EMS Control Mode, unique_id: _plant_remote_ems_control_mode$}
  charge_limit:
    {domain: number, name: ESS Max Charging Limit, unique_id: _plant_ess_max_charging_limit$}
  discharge_limit:
    {domain: number, name: ESS Max Discharging Limit, unique_id: _plant_ess_max_discharging_limit$}
fills: {capacity_kwh: capacity, charge_w: rated_charge, discharge_w: rated_discharge}
driver: {writes_per_day: 48, hold_stores_solar: false}
recipe:
  gated: [mode]
  setup: [{set: remote, to: "on"}]
  modes:
    auto:
      - {set: mode, to: Maximum Self Consumption}
      - {set: charge_limit, to: $saved}
      - {set: discharge_limit, to: $saved}
    charge: [{set: charge_limit, to: $power}, {set: mode, to: Command Charging (PV First)}]
    discharge: [{set: discharge_limit, to: $power}, {set: mode, to: Command Discharging (PV First)}]
    hold: [{set: mode, to: Standby}]
  # The mode goes first, or a forced one would run at the user's limit for a moment.
  restore: [mode, charge_limit, discharge_limit, remote]
