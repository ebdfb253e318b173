"""scripts/check-install does the same in fresh environments, with the network."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from custom_components.spotplan import core
from scripts.install_checks.command import build_wheel

# None in sys.modules makes an import fail, as it would where the package is not installed.
RUN = """
import sys
sys.modules.update(dict.fromkeys(["homeassistant", "probatio", "aiohttp", "custom_components"]))
from spotplan.offline import cli
assert cli.__file__.startswith(sys.argv[1]), cli.__file__
status = cli.main(sys.argv[2:])
assert not {"matplotlib", "jinja2", "openpyxl", "tqdm"} & sys.modules.keys()
sys.exit(status)
"""


TESTS = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    with zipfile.ZipFile(build_wheel(folder)) as wheel:
        wheel.extractall(folder / "unpacked")
    return folder / "unpacked"


def broken_names(unpacked, *files):
    return subprocess.check_output(
        [sys.executable, "-P", TESTS / "core" / "released_names.py", *files],
        env=os.environ | {"PYTHONPATH": str(unpacked)},
        text=True,
    ).splitlines()


def test_every_released_name_is_in_the_wheel_and_takes_its_old_arguments(unpacked):
    assert broken_names(unpacked, *TESTS.glob("samples/names-*.txt")) == []


def test_a_lost_name_and_a_changed_signature_are_noticed(unpacked, tmp_path):
    names = [
        "spotplan.home.nothing",
        "spotplan.home.moment:Nothing",
        "spotplan.slots:slot_start()",
        "spotplan.slots:slot_start(nothing)",
        "spotplan.home.controller:decide(state, home, event, now, readings)",
    ]
    (tmp_path / "names.txt").write_text("\n".join(names))
    assert len(broken_names(unpacked, tmp_path / "names.txt")) == len(names)


def test_the_wheel_holds_the_core_and_plans_without_home_assistant(unpacked, tmp_path, examples):
    def files(folder):
        paths = (path for path in folder.rglob("*.*") if path.suffix != ".pyc")
        return {path.relative_to(folder) for path in paths}

    assert files(unpacked / "spotplan") == files(Path(core.__file__).parent)
    out = subprocess.check_output(
        [sys.executable, "-c", RUN, unpacked, "plan", examples / "scenario.json", "--json"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(unpacked)},
    )
    assert json.loads(out)["engine"] == "cp-sat"
