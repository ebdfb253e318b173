"""HiGHS: the relaxation behind every warm start, and the engine that stands in for CP-SAT."""

from __future__ import annotations

from dataclasses import dataclass

import highspy
import numpy as np

from ..arrays import Floats, Ints
from .program import Budget, EngineError, Found, Program

# Lifts the tie-breaks above HiGHS's tolerances.
_COST_SCALE = 1000.0
_NODES_PER_EFFORT = 400
_Status = highspy.HighsModelStatus


def load(program: Program, *, gap: float | None, seconds: float = np.inf) -> highspy.Highs:
    """HiGHS, ready to run on the program. Without a gap, its choices may be fractional."""
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("time_limit", float(max(seconds, 0)))
    highs.setOptionValue("mip_abs_gap", (gap or 0.0) * _COST_SCALE)
    highs.setOptionValue("mip_rel_gap", 0.0)
    status = highs.passModel(
        len(program.cost),
        len(program.row_lower),
        len(program.factors),
        int(highspy.MatrixFormat.kRowwise),
        int(highspy.ObjSense.kMinimize),
        0.0,
        _doubles(program.cost * _COST_SCALE),
        _doubles(program.lower),
        _doubles(program.upper),
        _doubles(program.row_lower),
        _doubles(program.row_upper),
        program.starts.astype(np.int32),
        program.columns.astype(np.int32),
        _doubles(program.factors),
        (program.binary & (gap is not None)).astype(np.int32),
    )
    if status == highspy.HighsStatus.kError:
        raise EngineError("HiGHS refused the model")
    return highs


def _doubles(values: Floats) -> Floats:
    return np.asarray(values, dtype=np.float64)


class Highs:
    def search(self, program: Program, start: Floats, budget: Budget) -> Found:
        highs = load(program, gap=budget.gap, seconds=budget.seconds)
        highs.setOptionValue("mip_max_nodes", max(1, int(budget.effort * _NODES_PER_EFFORT)))
        # With a good solution in hand, these two seldom find a better one.
        highs.setOptionValue("mip_heuristic_run_feasibility_jump", False)
        highs.setOptionValue("mip_heuristic_run_root_reduced_cost", False)
        highs.setSolution(len(start), np.arange(len(start), dtype=np.int32), _doubles(start))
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
        return np.asarray(np.array(self._solution.col_dual) / _COST_SCALE)

    @property
    def row_duals(self) -> Floats:
        return np.asarray(np.array(self._solution.row_dual) / _COST_SCALE)


class Relaxation:
    """The program with fractional choices allowed. Each solve starts from the last one's basis."""

    def __init__(self, program: Program) -> None:
        self._cost = program.cost
        self._lower, self._upper = program.lower.copy(), program.upper.copy()
        self._highs = load(program, gap=None)
        self._highs.setOptionValue("presolve", "off")
        # Devex pricing: steepest edge would recompute its weights after each change of bounds.
        self._highs.setOptionValue("simplex_dual_edge_weight_strategy", 1)

    def bound(self, columns: Ints, lower: Floats, upper: Floats) -> None:
        changed = (self._lower[columns] != lower) | (self._upper[columns] != upper)
        columns, lower, upper = columns[changed], lower[changed], upper[changed]
        self._lower[columns], self._upper[columns] = lower, upper
        self._highs.changeColsBounds(len(columns), columns.astype(np.int32), lower, upper)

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
        return Vertex(float(self._cost @ values), values, solution)
