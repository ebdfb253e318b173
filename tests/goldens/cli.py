"""Commands whose output does not depend on a search."""

from contextlib import chdir, redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path

from spotplan.offline.cli import main

LINES = (
    "prices prices.csv",
    "prices prices.csv --json",
    "prices prices.csv --time-zone Europe/Berlin --unit ct/kWh",
    "prices prices.csv --column nowhere",
    "prices history.csv",
    "plan home.json",
    "plan prices.csv",
    "backtest scenario.json --prices prices.csv",
)


def output(line):
    out, err = StringIO(), StringIO()
    with chdir(Path(__file__).parents[2] / "examples"), redirect_stdout(out), redirect_stderr(err):
        status = main(line.split())
    return {"status": status, "out": out.getvalue(), "err": err.getvalue()}
