"""scripts/check-install does the same in fresh environments, with the network."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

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


def test_the_wheel_holds_the_core_and_plans_without_home_assistant(tmp_path, examples):
    unpacked = tmp_path / "unpacked"
    with zipfile.ZipFile(build_wheel(tmp_path)) as wheel:
        wheel.extractall(unpacked)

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
