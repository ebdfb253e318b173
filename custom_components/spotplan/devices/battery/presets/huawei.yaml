# wlcrs/huawei_solar. A forced command expires; a limit of 0 W does not.
name: Huawei
platforms: [huawei_solar]
needs: Reconfigure the Huawei Solar integration with elevated permissions.
entities:
  level: {domain: sensor, name: State of capacity, unique_id: _storage_state_of_capacity$}
  power: {domain: sensor, name: Charge/discharge power, unique_id: _storage_charge_discharge_power$}
  capacity: {domain: sensor, name: Rated capacity, unique_id: _storage_rated_capacity$}
  charge_limit:
    {domain: number, name: Maximum charging power, unique_id: _storage_maximum_charging_power$}
  discharge_limit:
    {domain: number, name: Maximum discharging power, unique_id: _storage_maximum_discharging_power$}
  grid_charge:
    {domain: switch, name: Charge from grid, unique_id: _storage_charge_from_grid_function$}
fills: {capacity_kwh: capacity, charge_w: charge_limit.max, discharge_w: discharge_limit.max}
driver: {writes_per_day: 48, renew_seconds: 3000, expiring: [charge, discharge], settle_seconds: 120}
recipe:
  optional: [grid_charge]
  modes:
    auto:
      - &stop {action: huawei_solar.stop_forcible_charge, data: {device_id: $device}}
      - {set: discharge_limit, to: $saved}
      - {set: charge_limit, to: $saved}
    charge:
      # A full battery ends the charge by itself, and would discharge again.
      - {set: discharge_limit, to: 0}
      - {set: grid_charge, to: "on"}
      - action: huawei_solar.forcible_charge
        data: {device_id: $device, power: $power, duration: 60}
      - {set: charge_limit, to: $saved}
    discharge:
      - action: huawei_solar.forcible_discharge
        data: {device_id: $device, power: $power, duration: 60}
      - {set: discharge_limit, to: $saved}
      - {set: charge_limit, to: $saved}
    hold:
      - {set: discharge_limit, to: 0}
      - *stop
      - {set: charge_limit, to: $saved}
    no_charge:
      - {set: charge_limit, to: 0}
      - *stop
      - {set: discharge_limit, to: $saved}
  release: [*stop]
  restore: [discharge_limit, charge_limit, grid_charge]
