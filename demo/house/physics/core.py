"""Spotplan's simulation, under the core's own name.

Through the integration it would load all of Spotplan, even where that is to be measured as absent.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from custom_components.spotplan.core import scenario, slots
    from custom_components.spotplan.core.physics import battery
    from custom_components.spotplan.core.simulation import (
        building,
        hot_water,
        house,
        market,
        tank,
        thermostat,
    )
else:
    from spotplan import scenario, slots
    from spotplan.physics import battery
    from spotplan.simulation import building, hot_water, house, market, tank, thermostat

__all__ = [
    "battery",
    "building",
    "hot_water",
    "house",
    "market",
    "scenario",
    "slots",
    "tank",
    "thermostat",
]
