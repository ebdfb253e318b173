"""HiGHS: the relaxation behind every warm start, and the engine that stands in for CP-SAT."""

from __future__ import annotations

from dataclasses import dataclass

import highspy
import numpy as np

from .program import Budget, EngineError, Floats, Found, Ints, Program

# Lifts the tie-breaks above HiGHS's tolerances.
_COST_SCALE = 1000.0
_NODES_PER_EFFORT = 400
# With a good solution in hand, the time is better spent on the tree than on preparing for it.
_WITH_A_START: dict[str, bool | int] = {"mip_heuristic_run_feasibility_jump": False}
_Status = highspy.HighsModelStatus


def _load(program: Program, *, relaxed: bool) -> highspy.Highs:
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    status = highs.passModel(
        len(program.cost),
        len(program.row_lower),
        len(program.factors),
        int(highspy.MatrixFormat.kRowwise),
        int(highspy.ObjSense.kMinimize),
        0.0,
        program.cost * _COST_SCALE,
        program.lower,
        program.upper,
        program.row_lower,
        program.row_upper,
        program.starts.astype(np.int32),
        program.columns.astype(np.int32),
        program.factors,
        (program.binary & (not relaxed)).astype(np.int32),
    )
    if status == highspy.HighsStatus.kError:
        raise EngineError("HiGHS refused the model")
    return highs


class Highs:
    def search(self, program: Program, start: Floats | None, budget: Budget) -> Found:
        highs = _load(program, relaxed=False)
        highs.setOptionValue("mip_abs_gap", budget.gap * _COST_SCALE)
        highs.setOptionValue("mip_rel_gap", 0.0)
        highs.setOptionValue("time_limit", float(budget.seconds))
        highs.setOptionValue("mip_max_nodes", max(1, int(budget.effort * _NODES_PER_EFFORT)))
        if start is not None:
            for option, value in _WITH_A_START.items():
                highs.setOptionValue(option, value)
            highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), start)
        highs.run()
        info = highs.getInfo()
        if info.primal_solution_status != int(highspy.SolutionStatus.kSolutionStatusFeasible):
            return Found(None, float("-inf"))
        return Found(np.array(highs.getSolution().col_value), info.mip_dual_bound / _COST_SCALE)


@dataclass(frozen=True, eq=False)
class Vertex:
    """An optimum of the relaxation."""

    cost: float
    values: Floats
    _solution: highspy.HighsSolution

    @property
    def reduced_costs(self) -> Floats:
        return np.array(self._solution.col_dual) / _COST_SCALE

    @property
    def row_duals(self) -> Floats:
        return np.array(self._solution.row_dual) / _COST_SCALE


class Relaxation:
    """The program with fractional choices allowed. Each solve starts from the last one's basis."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.lower, self.upper = program.lower.copy(), program.upper.copy()
        self._highs = _load(program, relaxed=True)
        self._highs.setOptionValue("presolve", "off")
        # Devex pricing: steepest edge would recompute its weights after each change of bounds.
        self._highs.setOptionValue("simplex_dual_edge_weight_strategy", 1)

    def bound(self, columns: Ints, lower: Floats, upper: Floats) -> None:
        changed = (self.lower[columns] != lower) | (self.upper[columns] != upper)
        columns, lower, upper = columns[changed], lower[changed], upper[changed]
        self.lower[columns], self.upper[columns] = lower, upper
        self._highs.changeColsBounds(len(columns), columns.astype(np.int32), lower, upper)

    def fix(self, columns: Ints, values: Floats) -> None:
        self.bound(columns, values, values)

    def release(self, columns: Ints) -> None:
        self.bound(columns, self.program.lower[columns], self.program.upper[columns])

    def solve(self, seconds: float) -> Vertex | None:
        """None if there is no solution within the bounds. Raises TimeoutError."""
        highs = self._highs
        highs.setOptionValue("time_limit", highs.getRunTime() + max(seconds, 0.0))
        highs.run()
        status = highs.getModelStatus()
        if status == _Status.kTimeLimit:
            raise TimeoutError
        if status != _Status.kOptimal:
            return None
        solution = highs.getSolution()
        values = np.array(solution.col_value)
        return Vertex(float(self.program.cost @ values), values, solution)
