# Home Assistant's own. It polls a cloud every 90 s, which refuses more than a few writes a minute.
name: Wallbox
platforms: [wallbox]
needs: The account must be an administrator of the charger.
entities:
  status: {domain: sensor, name: Status description, translation_key: status_description}
  power: {domain: sensor, name: Charging power, translation_key: charging_power}
  session: {domain: sensor, name: Added energy, translation_key: added_energy}
  mode: {domain: switch, name: Pause/resume, translation_key: pause_resume}
  current: {domain: number, name: Maximum charging current, translation_key: maximum_charging_current}
no_car: [Ready, Locked]
car: [
  Charging, Discharging, Paused, Scheduled, Waiting, Waiting for car demand, "Locked, car connected",
  Waiting in queue by Power Sharing, Waiting in queue by Power Boost, Waiting in queue by Eco-Smart,
  Waiting MID failed, Waiting MID safety margin exceeded,
]
# From the cloud, and not from a car.
silent: [Disconnected]
start: [{set: mode, to: "on"}]
stop: [{set: mode, to: "off"}]
current: [{set: current, to: $current}]
write_gap_seconds: 180
