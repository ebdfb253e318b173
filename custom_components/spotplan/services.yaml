replan:
  fields:
    config_entry_id: &home
      selector:
        config_entry:
          integration: spotplan

get_plan:
  fields:
    config_entry_id: *home

set_away:
  fields:
    until:
      example: "2027-01-17 18:00"
      selector:
        text:
    start:
      example: "2027-01-12 08:00"
      selector:
        text:
    config_entry_id: *home

limit_import:
  fields:
    power_w:
      required: true
      example: 4200
      selector:
        number:
          min: 0
          max: 1000000
          unit_of_measurement: W
          mode: box
    end: &period_end
      required: true
      example: "19:00"
      selector:
        text:
    start: &period_start
      example: "17:00"
      selector:
        text:
    devices_only:
      selector:
        boolean:
    config_entry_id: *home

add_price_event:
  fields:
    start: *period_start
    end: *period_end
    import_change: &price_change
      example: 0.25
      selector:
        number:
          step: any
          mode: box
    export_change: *price_change
    free:
      selector:
        boolean:
    config_entry_id: *home

take_back:
  fields:
    kind:
      required: true
      selector:
        select:
          translation_key: arrangement
          options:
            - away
            - import_limit
            - price_event
    start:
      example: "2027-01-12 17:00"
      selector:
        text:
    end:
      example: "2027-01-12 19:00"
      selector:
        text:
    config_entry_id: *home

solve:
  fields:
    start:
      required: true
      example: "2027-01-12T12:00:00+01:00"
      selector:
        text:
    import_price:
      required: true
      example: "[0.30, 0.10, 0.12, 0.28]"
      selector:
        object:
    grid:
      example: '{"import_limit_w": 11000}'
      selector:
        object:
    tasks:
      example: '[{"name": "Washer", "power_w": 2000, "minutes": 30}]'
      selector:
        object:
    batteries:
      selector:
        object:

find_window:
  fields:
    power_w:
      required: true
      example: 2000
      selector: &power
        number:
          min: 1
          max: 100000
          unit_of_measurement: W
          mode: box
    minutes:
      required: true
      example: 90
      selector:
        number:
          min: 1
          max: 2160
          unit_of_measurement: min
          mode: box
    earliest: &earliest
      example: "22:00"
      selector:
        text:
    latest_end: &latest_end
      example: "07:00"
      selector:
        text:
    config_entry_id: *home

schedule:
  target: &device
    entity:
      integration: spotplan
  fields:
    earliest: *earliest
    latest_end: *latest_end
    programme:
      selector:
        text:
    minutes:
      selector:
        number:
          min: 1
          max: 1440
          unit_of_measurement: min
          mode: box
    energy_kwh:
      selector:
        number:
          min: 0.1
          max: 500
          step: 0.1
          unit_of_measurement: kWh
          mode: box

cancel:
  target: *device

skip:
  target: *device

undo_skip:
  target: *device

run_now:
  target: *device

boost:
  target: *device
  fields:
    minutes:
      selector:
        number:
          min: 1
          max: 1440
          unit_of_measurement: min
          mode: box

end_boost:
  target: *device

set_target:
  target: *device
  fields:
    percent:
      required: true
      selector:
        number:
          min: 1
          max: 100
          unit_of_measurement: "%"
    by:
      required: true
      example: "2027-01-12 07:00"
      selector:
        text:

clear_target:
  target: *device

set_quiet_hours:
  target: *device
  fields:
    quiet_hours:
      required: true
      example: '[{"start": "22:00", "end": "07:00"}]'
      selector:
        object:

set_profile:
  target: *device
  fields:
    profile_w:
      required: true
      example: "2000, 200, 200, 1800"
      selector:
        text:
    programme:
      selector:
        text:

override_battery:
  target: *device
  fields:
    mode:
      required: true
      selector:
        select:
          translation_key: override_mode
          options: [none, auto, charge, discharge, hold, no_charge]
    power_w:
      selector: *power
    duration:
      default:
        hours: 1
      selector:
        duration:
