"""Plans with a CP-SAT library that this process cannot load: `WHEEL_FOLDER DRIVER_COMMAND...`.

All but the call itself is the product's own code: the model, the messages and the checker.
"""

import ctypes
import json
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from custom_components.spotplan.core.engines import CpSat, worker
from custom_components.spotplan.core.formats import parse_scenario
from custom_components.spotplan.core.planner import solve
from custom_components.spotplan.core.scenario import Scenario

from .tools import SCENARIO, CheckError, require

_SECONDS = 600


class ForeignLibrary(worker.Library):
    def __init__(self, folder: Path, driver: list[str]) -> None:
        self._messages = worker._load_module(folder / "ortools/sat/cp_model_pb2.py")
        self._parameters = worker._load_module(folder / "ortools/sat/sat_parameters_pb2.py")
        self._command = [*driver, str(min((folder / "ortools/.libs").glob("libortools.*")))]
        vars(self).update(_solve=self._call_driver, _free=lambda address: None)

    def _call_driver(
        self, model: bytes, _: int, parameters: bytes, __: int, address: Any, size: Any
    ) -> None:
        with tempfile.TemporaryDirectory() as folder:
            files = {Path(folder, "model"): model, Path(folder, "parameters"): parameters}
            for path, content in files.items():
                path.write_bytes(content)
            response = subprocess.check_output([*self._command, *map(str, files)])
        self._response = ctypes.create_string_buffer(response)
        address._obj.value, size._obj.value = ctypes.addressof(self._response), len(response)


class ForeignCpSat(CpSat):
    def __init__(self, library: ForeignLibrary) -> None:
        super().__init__()
        self._library = library
        self.requests: list[dict[str, Any]] = []

    def start(self) -> None:
        """There is no worker."""

    def _ask(self, request: dict[str, Any] | None, seconds: float) -> dict[str, Any]:
        assert request
        self.requests.append(request)
        return self._library.solve(request) | {"cpu_seconds": 0}


def main(folder: str, *driver: str) -> None:
    library = ForeignLibrary(Path(folder), list(driver))
    home = parse_scenario(json.loads(SCENARIO.read_text()))
    cost, _ = _plan(library, home)
    _, request = _plan(library, replace(home, batteries=()))
    _find_unaided(library, request)
    print(f"proves the example optimal at {cost:.2f}, and plans its tasks without a hint")


def _plan(library: ForeignLibrary, scenario: Scenario) -> tuple[float, dict[str, Any]]:
    """The plan's cost, which must be HiGHS's, and the last request that the library got."""
    cp_sat = ForeignCpSat(library)
    plan = solve(scenario, cp_sat=cp_sat, time_limit=_SECONDS)
    expected = solve(scenario, cp_sat=None, time_limit=_SECONDS).cost
    require(cp_sat.requests and plan.engine == "cp-sat", f"CP-SAT failed: {cp_sat.failure}")
    require(plan.status == "optimal", "the plan was not proved optimal")
    require(abs(plan.cost - expected) <= 0.01, f"the plan costs {plan.cost}, HiGHS's {expected}")
    return plan.cost, cp_sat.requests[-1]


def _find_unaided(library: ForeignLibrary, request: dict[str, Any]) -> None:
    """A proof says only that nothing is better, which a broken library might say of anything."""

    def cost(values: list[int]) -> int:
        terms = zip(request["cost_columns"], request["costs"], strict=True)
        return int(sum(values[column] * factor for column, factor in terms))

    # As far above the hint's cost as the proof's bound was below it.
    lowest, bound = request["cost_range"]
    highest = 2 * cost(request["hint"]) - bound
    answer = library.solve(request | {"hint": [], "cost_range": [lowest, highest]})
    require(answer["values"], f"without a hint the library answered {answer['status']}")
    require(cost(answer["values"]) <= highest, "without a hint the library's plan is too dear")


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except CheckError as error:
        sys.exit(str(error))
