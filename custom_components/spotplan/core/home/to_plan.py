"""From the home as it is to the scenario to solve."""

from __future__ import annotations

from ..devices import appliance, battery
from ..devices.api import Context
from ..forecast.outlook import Outlook
from ..scenario import Grid, Scenario, Series
from ..slots import HORIZON_SLOTS, SLOT, next_boundary, slot_start
from .metering import peaks
from .state import Home, Memory, Readings


def build_scenario(
    home: Home, memory: Memory, readings: Readings, context: Context, outlook: Outlook
) -> Scenario | None:
    """Starts at the next boundary, unless no plan governs the present slot.

    None where the outlook does not cover the horizon, as after a jump of the clock.
    """
    now = context.now
    start = next_boundary(now) if context.standing.at(now) else slot_start(now)
    prices, household = outlook.prices, outlook.household
    price_skip = (start - prices.start) // SLOT
    load_skip = (start - household.start) // SLOT
    slots = min(
        HORIZON_SLOTS, len(prices.import_price) - price_skip, len(household.pv_w) - load_skip
    )
    if min(price_skip, load_skip) < 0 or slots < 1:
        return None

    def cut(series: Series, skip: int) -> Series:
        return series[skip : skip + slots]

    capacity = home.capacity
    peak = peaks.scenario_peak(capacity, memory.peaks, context, start, slots) if capacity else None
    return Scenario(
        start=start,
        time_zone=home.zone,
        import_price=cut(prices.import_price, price_skip),
        export_price=cut(prices.export_price, price_skip),
        known_slots=min(slots, max(0, prices.known_slots - price_skip)),
        base_load_w=cut(household.base_load_w, load_skip),
        pv_w=cut(household.pv_w, load_skip),
        net_load_samples_w=tuple(
            cut(sample, load_skip) for sample in household.net_load_samples_w if home.batteries
        ),
        grid=Grid(
            import_limit_w=home.import_limit_w,
            export_limit_w=home.export_limit_w,
            inverter_limit_w=home.inverter_limit_w,
            curtail_pv=home.curtailment is not None,
            peak=peak,
        ),
        batteries=battery.scenario_batteries(
            home.batteries, memory.batteries, readings.batteries, context, start
        ),
        tasks=appliance.tasks(
            home.appliances, memory.appliances, readings.appliances, context, start, slots
        ),
    )
