# lbbrhzn/ocpp. Its switch ends the transaction, which some chargers cannot start again until the
# cable is pulled, so 0 A is the pause. A profile for one transaction would spare the flash, but
# nothing shows whether it was taken.
name: OCPP
platforms: [ocpp]
needs: The charger must support OCPP's Smart Charging profile.
entities:
  status: {domain: sensor, name: Status Connector, unique_id: \.status_connector\.sensor$}
  power: {domain: sensor, name: Power Active Import, unique_id: \.power_active_import\.sensor$}
  session: {domain: sensor, name: Energy Session, unique_id: \.energy_session\.sensor$}
  current: {domain: number, name: Maximum Current, unique_id: \.maximum_current$}
no_car: [Available, Reserved]
car: [Preparing, Charging, SuspendedEVSE, SuspendedEV, Finishing, Occupied]
current: [{set: current, to: $current}]
stop: [{set: current, to: 0}]
may_follow: false
