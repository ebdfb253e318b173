"""The `spotplan` command, in environments that have nothing else."""

import json
import os
import shutil
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path

from .tools import ROOT, SCENARIO, fresh_python, require, run, uv


def check_wheel(folder: Path) -> Iterator[str]:
    """The wheel, built from the working tree, on the oldest Python that it allows and on this."""
    wheel = build_wheel(folder)
    for index, python in enumerate((_oldest_python(), sys.executable)):
        yield _install_and_plan(folder / str(index), python, str(wheel))


def check_git(folder: Path) -> Iterator[str]:
    """The last commit, by the repository's git URL, on the same two Pythons."""
    for index, python in enumerate((_oldest_python(), sys.executable)):
        yield _install_and_plan(folder / str(index), python, f"git+{ROOT.as_uri()}")


def build_wheel(folder: Path) -> Path:
    """From a copy, as what an earlier build left in the tree would end up in the wheel."""
    source = folder / "source"
    ignore = shutil.ignore_patterns("__pycache__")
    shutil.copytree(ROOT / "custom_components", source / "custom_components", ignore=ignore)
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    uv("build", "--wheel", "--python", sys.executable, "--out-dir", folder, source)
    return next(folder.glob("*.whl"))


def _oldest_python() -> str:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    return str(project["requires-python"]).removeprefix(">=")


def _install_and_plan(folder: Path, wanted_python: str, package: str) -> str:
    python = fresh_python(folder / "venv", wanted_python)
    uv("pip", "install", "--python", python, package)
    listed = json.loads(
        run(sys.executable, "-m", "uv", "pip", "list", "--format=json", "-p", python)
    )
    require(all(each["name"] != "homeassistant" for each in listed), "it brought Home Assistant")

    # An empty cache, so that the command has to install CP-SAT itself.
    env = {**os.environ, "SPOTPLAN_CACHE": str(folder / "cache"), "PYTHONPATH": ""}

    def spotplan(*arguments: str | Path) -> str:
        return run(python.with_name("spotplan"), *arguments, cwd=folder, env=env)

    plan = json.loads(spotplan("plan", SCENARIO, "--json", "--report", "plan.html"))
    require(plan["engine"] == "cp-sat", f"the plan came from {plan['engine']}")
    require(plan["status"] == "optimal", f"the plan is {plan['status']}")
    require("<svg" in (folder / "plan.html").read_text(), "the report has no chart")

    (folder / "plan.yaml").write_text(f"scenario: {json.dumps(json.loads(SCENARIO.read_text()))}")
    require("Optimal" in spotplan("plan", "plan.yaml"), "a response in YAML is not replayed")

    examples = SCENARIO.parent
    files = "--prices", examples / "prices.csv", "--history", examples / "history.csv"
    days = "--from", "2026-03-16", "--days", "1", "--replan", "daily"
    result = json.loads(spotplan("backtest", examples / "home.json", *files, *days, "--json"))
    require(len(result["days"]) == 1, "the backtest has not lived through its day")
    return f"{run(python, '--version').strip()} plans on CP-SAT, draws a report and backtests"
