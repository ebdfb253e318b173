"""One measurement, in a process of its own: `python -m bench.planner_trial WAY SCENARIO.json`."""

from __future__ import annotations

import json
import resource
import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .homes import plain_home
from .planner_milp import plain_milp_cost

# The core under its own name, which leaves Home Assistant out of the measured memory.
if TYPE_CHECKING:
    from custom_components.spotplan.core.engines import CpSat
    from custom_components.spotplan.core.formats import parse_scenario
    from custom_components.spotplan.core.planner import solve
else:
    from spotplan.engines import CpSat
    from spotplan.formats import parse_scenario
    from spotplan.planner import solve

MILP_SECONDS = 60


def trial(way: str, path: Path) -> dict[str, Any]:
    with CpSat() as cp_sat:

        def run(data: Any) -> dict[str, Any]:
            scenario = parse_scenario(data)
            wall, cpu = time.perf_counter(), time.process_time() + cp_sat.cpu_seconds
            if way == "milp":
                result: dict[str, Any] = {"cost": plain_milp_cost(scenario, MILP_SECONDS)}
            else:
                plan = solve(scenario, cp_sat=cp_sat if way == "cp-sat" else None)
                cost = None if plan.shortfalls else plan.cost
                result = {"cost": cost, "status": plan.status, "engine": plan.engine}
            cpu = time.process_time() + cp_sat.cpu_seconds - cpu
            return result | {"wall": time.perf_counter() - wall, "cpu": cpu}

        # Imports and the start of the worker are not timed, as EMHASS's imports are not.
        run(plain_home(0, slots=16, tasks=0))
        result = run(json.loads(path.read_text()))
        return result | {"mb": _peak_mb("self") + (_peak_mb(cp_sat.pid) if cp_sat.pid else 0)}


def _peak_mb(process: int | str) -> float:
    status = Path(f"/proc/{process}/status")
    if not status.exists():
        # macOS counts in bytes, and knows a child's peak only once it has ended.
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20 * (process == "self")
    return int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024


if __name__ == "__main__":
    print(json.dumps(trial(sys.argv[1], Path(sys.argv[2]))))
