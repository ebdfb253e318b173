"""Records the goldens anew: those named, or all."""

import sys

from spotplan.planner import solve

from tests.goldens.cli import LINES, output
from tests.goldens.forms import Forms, plan_from_json, plan_to_json, write
from tests.goldens.homes import STORIES
from tests.goldens.planning import record_planning
from tests.goldens.traces import Trace


def record_trace(name):
    forms, plans = Forms(), []

    def planner(scenario):
        plans.append(plan_to_json(solve(scenario, cp_sat=None, time_limit=0.25)))
        return plan_from_json(plans[-1])

    steps = [" ".join(step.digests) for step in Trace(name, forms, planner)]
    write(name, {"names": forms.names, "plans": plans, "steps": steps})
    print(f"{name}: {len(steps)} steps, {len(plans)} plans")


def main(names):
    for name in names or [*STORIES, "planning", "cli"]:
        if name == "planning":
            record_planning()
        elif name == "cli":
            write("cli", {line: output(line) for line in LINES})
        else:
            record_trace(name)


if __name__ == "__main__":
    main(sys.argv[1:])
