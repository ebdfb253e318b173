"""Shows how a step of a trace, or a planning case, differs from the release's."""

import argparse
import difflib
import json
import os
import subprocess
import sys
import tempfile
from itertools import islice
from pathlib import Path

from tests.goldens.forms import Forms, read
from tests.goldens.homes import STORIES
from tests.goldens.planning import results
from tests.goldens.traces import replay

RELEASE = "35092bf"
ROOT = Path(__file__).parents[2]


def actual(name, number):
    recorded = read(name)
    if name == "planning":
        parts = results(recorded["cases"][number], Forms(recorded["names"]))
    else:
        parts = next(islice(replay(name, recorded), number, None)).parts
    return json.dumps(parts, indent=1, sort_keys=True) + "\n"


def released(name, number, commit):
    """Only hashes are recorded, so the values come from running the core of that commit."""
    with tempfile.TemporaryDirectory() as folder:
        tree = f"{commit}:custom_components/spotplan/core"
        archive = subprocess.check_output(["git", "archive", "--prefix=spotplan/", tree], cwd=ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        command = [sys.executable, "-m", "tests.goldens.show", name, str(number), "--actual"]
        environment = os.environ | {"PYTHONPATH": folder}
        return subprocess.check_output(command, cwd=ROOT, env=environment, text=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("name", choices=[*STORIES, "planning"])
    parser.add_argument("number", type=int)
    parser.add_argument("--actual", action="store_true", help="print the present values in full")
    parser.add_argument("--against", default=RELEASE, metavar="COMMIT")
    given = parser.parse_args()
    new = actual(given.name, given.number)
    if given.actual:
        print(new, end="")
        return
    old = released(given.name, given.number, given.against)
    lines = difflib.unified_diff(old.split("\n"), new.split("\n"), "then", "now", n=12, lineterm="")
    print("\n".join(lines) or "No difference.")


if __name__ == "__main__":
    main()
