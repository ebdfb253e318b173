# ViperRNMC/marstek_venus_modbus. The RS485 switch can drop by itself; it is then set again.
name: Marstek Venus
platforms: [marstek_modbus]
needs: Update Marstek Venus Modbus to a version that has these entities.
entities:
  level: {domain: sensor, name: Battery SOC, translation_key: battery_soc}
  power: {domain: sensor, name: Battery power, translation_key: battery_power}
  capacity: {domain: sensor, name: Battery total energy, translation_key: battery_total_energy}
  rs485: {domain: switch, name: RS485 control mode, translation_key: rs485_control_mode}
  force: {domain: select, name: Force mode, translation_key: force_mode}
  work: {domain: select, name: User work mode, translation_key: user_work_mode}
  charge_power: {domain: number, name: Set charge power, translation_key: set_charge_power, unit: W}
  discharge_power:
    {domain: number, name: Set discharge power, translation_key: set_discharge_power, unit: W}
fills: {capacity_kwh: capacity, charge_w: charge_power.max, discharge_w: discharge_power.max}
driver: {writes_per_day: 48, hold_stores_solar: false}
recipe:
  modes:
    auto: [{set: force, to: standby}, {set: work, to: anti_feed}, {set: rs485, to: "off"}]
    charge: [{set: rs485, to: "on"}, {set: charge_power, to: $power}, {set: force, to: charge}]
    discharge:
      [{set: rs485, to: "on"}, {set: discharge_power, to: $power}, {set: force, to: discharge}]
    hold: [{set: rs485, to: "on"}, {set: force, to: standby}]
  restore: [force, charge_power, discharge_power, work, rs485]
