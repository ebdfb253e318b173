"""The last hours and the plan on one time axis, as the card draws them.

card/src/types.ts declares the same shapes. Times are Unix milliseconds; None is unknown.
"""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import Any

from ..core.devices.active_plan import Planned
from ..core.devices.battery.views import BatteryView
from ..core.home.metering.records import SlotRecord
from ..core.home.views import Snapshot
from ..core.plan import Reason
from ..core.scenario import Mode
from ..core.slots import SLOT, slot_start

type Json = dict[str, Any]


def millis(when: datetime) -> int:
    return round(when.timestamp() * 1000)


def rounded(value: float | None, digits: int | None = None) -> float | None:
    return None if value is None else round(value, digits) + 0


def percent(level_kwh: float | None, battery: BatteryView) -> float | None:
    return None if level_kwh is None else round(100 * level_kwh / battery.capacity_kwh)


def dump_reason(reason: Reason | None) -> Json | None:
    return {"key": reason.key, "text": reason.text, "values": reason.values} if reason else None


def timeline(home: Snapshot) -> Json:
    present = slot_start(home.now)
    latest = home.standing.latest
    grid = latest.scenario.grid if latest else None
    return {
        "slots": [
            *(_measured(home, record) for record in home.past if record.start < present),
            *(_planned(home, *found) for found in _coming(home, present)),
        ],
        "import_limit_w": grid and grid.line_limit_w,
        "export_limit_w": grid and grid.export_limit_w,
    }


def _coming(home: Snapshot, start: datetime) -> Iterator[tuple[Planned, int]]:
    latest = home.standing.latest
    while latest and start < latest.scenario.end:
        if found := home.standing.at(start):
            yield found
        start += SLOT


def _measured(home: Snapshot, record: SlotRecord) -> Json:
    return {
        "start": millis(record.start),
        "kind": "measured",
        "import_price": rounded(record.import_price, 5),
        "export_price": rounded(record.export_price, 5),
        "load_w": rounded(record.load_w),
        "pv_w": rounded(record.pv_w),
        "grid_w": rounded(record.grid_w),
        "batteries": {
            each.id: {
                "mode": record.mode.get(each.id),
                "power_w": rounded(record.battery_w.get(each.id)),
                "percent": percent(record.level_kwh.get(each.id), each),
                "reason": dump_reason(_past_reason(home, record, each.id)),
            }
            for each in home.batteries.values()
        },
    }


def _past_reason(home: Snapshot, record: SlotRecord, battery_id: str) -> Reason | None:
    """Only the reasons for trading with the grid outlive their plan, one for a whole period."""
    reasons = (
        period.reason
        for period in home.forced
        if (period.battery_id, period.mode) == (battery_id, record.mode.get(battery_id))
        and period.start <= record.start < period.end
    )
    reason = next(reasons, None)
    selling = record.mode.get(battery_id) == Mode.DISCHARGE
    price = record.export_price if selling else record.import_price
    if reason and "price" in reason.values and price is not None:
        return replace(reason, values={**reason.values, "price": rounded(price, 5) or 0.0})
    return reason


def _planned(home: Snapshot, planned: Planned, slot: int) -> Json:
    scenario, plan = planned.scenario, planned.plan
    estimated = scenario.known_slots is not None and slot >= scenario.known_slots
    batteries: dict[str, Json] = {
        each.id: {
            "mode": battery.mode[slot],
            "power_w": rounded(battery.power_w[slot]),
            "percent": percent(battery.energy_kwh[slot], each),
            "reason": dump_reason(battery.reason[slot]),
        }
        for each in home.batteries.values()
        if (battery := planned.batteries.get(planned.name_of(each.id, each.name)))
    }
    grid_w = plan.grid_w[slot]
    for key, (mode, power_w, ending) in present_slot(home).items():
        if key in batteries and scenario.time_of(slot) <= home.now:
            if mode != batteries[key]["mode"]:
                batteries[key]["reason"] = dump_reason(home.batteries[key].reason)
            grid_w += (power_w or 0) - batteries[key]["power_w"]
            batteries[key] |= {"mode": mode, "power_w": power_w, "percent": ending}
    limit_w, line_w = scenario.import_limit_at(slot), scenario.grid.line_limit_w
    tasks_w = sum(task.power_w[slot] for task in plan.tasks)
    zones_w = sum(zone.power_w[slot] for zone in plan.zones)
    return {
        "start": millis(scenario.time_of(slot)),
        "kind": "estimated" if estimated else "planned",
        "import_price": rounded(scenario.import_price[slot], 5),
        "export_price": rounded(scenario.export_price[slot], 5),
        "load_w": rounded(scenario.base_load_w[slot] + tasks_w + zones_w),
        "pv_w": rounded(scenario.pv_w[slot] - plan.pv_curtailed_w[slot]),
        "grid_w": rounded(grid_w),
        "batteries": batteries,
        **({} if limit_w == line_w else {"limit_w": rounded(limit_w)}),
    }


def present_slot(home: Snapshot) -> dict[str, tuple[str, float | None, float | None]]:
    """Each battery's mode, power and ending level, as its sensors give them."""
    return {
        each.id: (
            each.planned_mode,
            rounded(each.planned_power_w),
            percent(each.planned_level_kwh, each),
        )
        for each in home.batteries.values()
        if each.planned_mode
    }
