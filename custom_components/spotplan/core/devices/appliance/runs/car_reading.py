"""A charger's reading as one car may take it."""

from __future__ import annotations

from dataclasses import replace

from .messages import ApplianceReading
from .settings import Appliance
from .state import ApplianceState


def is_out_of_reach(appliance: Appliance, state: ApplianceState) -> bool:
    """Whether a command could reach a car that is not known to be at home."""
    car = appliance.car
    return bool(car and car.senses_home and not car.stays_home and not state.whereabouts.home.value)


def is_leaving(appliance: Appliance, reading: ApplianceReading) -> bool:
    """Whether it may be out of reach before its unplugging is believed."""
    car = appliance.car
    return bool(car and car.senses_home and not car.stays_home and reading.plugged is False)


def is_scheduled_elsewhere(appliance: Appliance, state: ApplianceState) -> bool:
    """Until that is known, it may be."""
    car = appliance.car
    return bool(car and car.senses_external and state.whereabouts.scheduled_elsewhere is not False)


def of_this_car(
    appliance: Appliance, state: ApplianceState, reading: ApplianceReading
) -> ApplianceReading:
    if state.visit.elsewhere or is_out_of_reach(appliance, state):
        return ApplianceReading(
            plugged=False,
            power_w=0.0 if appliance.metered else None,
            level_percent=reading.level_percent,
            dispatch_rates=reading.dispatch_rates,
        )
    return replace(reading, level_percent=None) if state.visit.guest else reading
