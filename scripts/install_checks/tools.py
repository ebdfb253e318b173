"""What the checks share."""

import json
import shutil
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path

ROOT = Path(__file__).parents[2]
COMPONENT = ROOT / "custom_components" / "spotplan"
SCENARIO = ROOT / "examples" / "scenario.json"


class CheckError(Exception):
    """A check failed, or could not be made."""


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise CheckError(otherwise)


def run(*command: str | Path, cwd: Path | None = None, env: Mapping[str, str] | None = None) -> str:
    """The command's output. Raises CheckError with its complaint."""
    require(shutil.which(command[0]), f"{command[0]} is needed, and is not installed")
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, check=False)
    shown = " ".join(map(str, command))
    require(not done.returncode, f"`{shown}` ended with {done.returncode}:\n{done.stderr[-2000:]}")
    return done.stdout


def uv(*arguments: str | Path) -> str:
    return run(sys.executable, "-m", "uv", "--quiet", *arguments)


def fresh_python(folder: Path, python: str = sys.executable) -> Path:
    """The interpreter of a new, empty environment."""
    uv("venv", "--no-project", "--python", python, folder)
    return folder / "bin" / "python"


def home_assistant_releases() -> dict[str, str]:
    """Requirements for the oldest release that hacs.json allows, and for the newest."""
    oldest = json.loads((ROOT / "hacs.json").read_text())["homeassistant"]
    return {"oldest": f"homeassistant=={oldest}", "newest": f"homeassistant>={oldest}"}


def installed_version(packages: Path, name: str) -> str:
    return next(packages.glob(f"{name}-*.dist-info")).stem.removeprefix(f"{name}-")
