"""The integration alone in an empty Home Assistant, which has to install all that it needs."""

import asyncio
import json
import re
import sys
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any

from demo.client import Client, until
from demo.errors import DemoError
from demo.instance import Instance

from .tools import (
    CheckError,
    fresh_python,
    home_assistant_releases,
    installed_version,
    require,
    run,
    uv,
)

# Every Home Assistant imports these, and its own images bring their requirements.
_ALWAYS_LOADED = (
    *("assist_pipeline", "camera", "conversation", "ffmpeg", "frontend", "hassio", "infrared"),
    *("radio_frequency", "tts"),
)
_COMPLAINT = re.compile(r"^.* (?:ERROR|WARNING) .*spotplan.*$", re.MULTILINE | re.IGNORECASE)
_INSTALL_SECONDS = 600


def check(folder: Path) -> Iterator[str]:
    """custom_components/spotplan alone sets up and plans, on the oldest and the newest release."""
    for name, release in home_assistant_releases().items():
        python, version = _install_home_assistant(folder / name / "venv", release)
        # The folder that Home Assistant would use by itself, not the one that scripts/setup fills.
        instance = Instance(
            folder / name / "config", python=python, environment={"SPOTPLAN_CACHE": ""}
        )
        try:
            asyncio.run(_set_up_and_plan(instance))
        except DemoError as error:
            log = instance.log_path.read_text()[-3000:]
            raise CheckError(f"{version}: {error}\nThe log ends:\n{log}") from error
        lines = _COMPLAINT.findall(instance.log_path.read_text())
        complaints = [line for line in lines if "has not been tested by Home Assistant" not in line]
        require(not complaints, "\n".join([f"{version} logged:", *complaints]))
        yield f"{version} takes a home, a battery and a washer by their forms, and plans on CP-SAT"


def _install_home_assistant(folder: Path, release: str) -> tuple[Path, str]:
    python = fresh_python(folder)
    uv("pip", "install", "--python", python, release)
    packages = next(folder.glob("lib/python*/site-packages"))
    source = packages / "homeassistant"
    manifests = (source / "components" / name / "manifest.json" for name in _ALWAYS_LOADED)
    wanted = [
        each for path in manifests for each in json.loads(path.read_text()).get("requirements", ())
    ]
    uv("pip", "install", "--python", python, "-c", source / "package_constraints.txt", *wanted)
    require(not any(packages.glob("highspy*")), "the environment is not empty: it has highspy")
    return python, installed_version(packages, "homeassistant")


async def _set_up_and_plan(instance: Instance) -> None:
    async with instance:
        client = instance.client
        await _add_sensors(client)
        home = {"name": "Spotplan", "source": "sensor.prices"}
        await client.flow("spotplan", {"user": home, "confirm": {"export": "spot"}})
        entry_id = (await client.entries("spotplan"))[0]["entry_id"]
        battery = {"name": "Battery", "level_sensor": "sensor.level", "capacity_kwh": 10}
        battery |= {"charge_w": 5000, "discharge_w": 5000}
        washer = {"name": "Washer", "power_w": 1000, "minutes": 90}
        washer |= {"windows": [{"start": "08:00:00", "end": "20:00:00"}]}
        for kind, answers in (("battery", battery), ("appliance", washer)):
            await client.flow(
                (entry_id, kind), {"user": {"next_step_id": "advice"}, "advice": answers}
            )
        plan = await until(lambda: _whole_plan(client), "a plan from CP-SAT", _INSTALL_SECONDS)
        require(len(plan["grid_w"]) == 144, f"the plan has {len(plan['grid_w'])} slots")
        require(any(plan["batteries"][0]["power_w"]), "the plan leaves the battery idle")
        require(any(task["start"] for task in plan["tasks"]), "the plan leaves the washer out")
        require(any(instance.directory.rglob("cp-sat-*")), "CP-SAT is not in the config folder")
        diagnostics = await client.request("GET", f"/api/diagnostics/config_entry/{entry_id}")
    _replay(diagnostics, instance.directory / "diagnostics.json")


async def _add_sensors(client: Client) -> None:
    first = datetime.now(UTC).replace(minute=0, second=0, microsecond=0) - timedelta(days=1)
    hours = [first + timedelta(hours=hour) for hour in range(64)]
    prices = [
        {
            "start": hour.isoformat(),
            "end": (hour + timedelta(hours=1)).isoformat(),
            "price": 0.4 if 15 <= hour.hour < 20 else 0.05 + hour.hour / 1000,
        }
        for hour in hours
    ]
    sensors = {
        "prices": {
            "state": 0.1,
            "attributes": {"unit_of_measurement": "EUR/kWh", "prices": prices},
        },
        "level": {
            "state": 50,
            "attributes": {"unit_of_measurement": "%", "device_class": "battery"},
        },
    }
    for name, state in sensors.items():
        await client.request("POST", f"/api/states/sensor.{name}", state)


async def _whole_plan(client: Client) -> dict[str, Any] | None:
    """The entry reloads for each new device, and HiGHS plans until CP-SAT is installed."""
    states = await client.states()
    if "sensor.washer_run_state" not in states or states["sensor.spotplan_status"] != "ok":
        return None
    plan: dict[str, Any] = (await client.call("spotplan.get_plan", response=True))["plan"]
    return plan if plan["engine"] == "cp-sat" and plan["batteries"] and plan["tasks"] else None


def _replay(diagnostics: dict[str, Any], path: Path) -> None:
    path.write_text(json.dumps(diagnostics))
    plan = json.loads(run(Path(sys.executable).with_name("spotplan"), "plan", path, "--json"))
    live = diagnostics["data"]["plan"]["cost"]
    require(abs(plan["cost"] - live) < 0.05, f"the replay costs {plan['cost']}, the plan {live}")
