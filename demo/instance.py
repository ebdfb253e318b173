"""Runs a real Home Assistant on 127.0.0.1, in a process of its own.

    async with Instance(folder, python="other/venv/bin/python") as instance:
        await instance.client.flow("spotplan", {...})

As it stands, that is an empty Home Assistant with only Spotplan copied in.
"""

import asyncio
import fcntl
import json
import os
import shutil
import socket
import sys
from collections.abc import Mapping
from contextlib import AsyncExitStack, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

import aiohttp
from homeassistant.util.file import write_utf8_file

from .client import Client, until
from .errors import DemoError, UsageError

HOST = "127.0.0.1"
SPOTPLAN = Path(__file__).parents[1] / "custom_components" / "spotplan"
# Marks a folder as ours to write in.
LOCK = "launcher.lock"
# The first start in a new environment installs Home Assistant's requirements.
START_SECONDS = 900
STOP_SECONDS = 60


@dataclass
class Instance:
    directory: Path
    # 0 takes any free port.
    port: int = 0
    # Folders to install, by domain. They are copied afresh at each start.
    components: Mapping[str, Path] = field(default_factory=lambda: {"spotplan": SPOTPLAN})
    configuration_yaml: str = ""
    # Further JSON files for the folder, by name.
    files: Mapping[str, object] = field(default_factory=dict)
    # Patterns of files in the folder to delete before each start.
    discard: tuple[str, ...] = ()
    time_zone: str = "Europe/Riga"
    currency: str = "EUR"
    python: str | Path = sys.executable
    # Added to this process's own.
    environment: Mapping[str, str] = field(default_factory=dict)
    # Whether host names resolve.
    online: bool = False

    client: Client = field(init=False)
    process: asyncio.subprocess.Process = field(init=False)

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.port}"

    @property
    def log_path(self) -> Path:
        """All that the last start has printed."""
        return self.directory / "console.log"

    async def __aenter__(self) -> Self:
        async with AsyncExitStack() as stack:
            self._claim_directory(stack)
            self.port = _free_port(self.port)
            self._session = await stack.enter_async_context(aiohttp.ClientSession())
            stack.push_async_callback(self.stop)
            await self.start()
            self._stack = stack.pop_all()
        return self

    async def __aexit__(self, *exception: object) -> None:
        await self._stack.aclose()

    async def start(self) -> None:
        """Returns once Home Assistant is running. After `stop`, this is a restart."""
        self._write_configuration()
        with self.log_path.open("w") as log:
            self.process = await asyncio.create_subprocess_exec(
                self.python,
                "-P",
                Path(__file__).with_name("boot.py"),
                *("--config", self.directory, "--log-no-color"),
                *(["--online"] if self.online else []),
                stdin=asyncio.subprocess.PIPE,
                stdout=log,
                stderr=log,
                # On the path, the project's custom_components would hide the folder's own.
                env={**os.environ, "PYTHONPATH": "", **self.environment},
                # Ctrl-C is for the launcher, which then stops Home Assistant in good order.
                start_new_session=True,
            )
        self.client = await until(self._connect, "Home Assistant to start", START_SECONDS)

    async def stop(self, *, kill: bool = False) -> None:
        if not hasattr(self, "process"):
            return
        try:
            if not kill:
                with suppress(ProcessLookupError, TimeoutError):
                    self.process.terminate()
                    await asyncio.wait_for(self.process.wait(), STOP_SECONDS)
        finally:
            with suppress(ProcessLookupError):
                self.process.kill()
            await self.process.wait()

    def ended(self) -> DemoError:
        """The error to raise when the process has ended by itself."""
        tail = "\n".join(self.log_path.read_text(errors="replace").splitlines()[-15:])
        status = self.process.returncode
        return DemoError(
            f"Home Assistant ended with status {status}. From {self.log_path}:\n{tail}"
        )

    async def _connect(self) -> Client | None:
        if self.process.returncode is not None:
            raise self.ended()
        with suppress(OSError, aiohttp.ClientError, DemoError):
            client = Client(self._session, self.url, (self.directory / "token").read_text())
            if (await client.request("GET", "/api/config"))["state"] == "RUNNING":
                return client
        return None

    def _claim_directory(self, stack: AsyncExitStack) -> None:
        folder = self.directory = self.directory.resolve()
        try:
            folder.mkdir(parents=True, exist_ok=True)
            theirs = ("configuration.yaml", ".storage", "custom_components")
            if not (folder / LOCK).exists() and any((folder / name).exists() for name in theirs):
                raise UsageError(
                    f"{folder} holds Home Assistant files that the demo did not make, "
                    "and would overwrite. Choose another folder."
                )
            lock = stack.enter_context((folder / LOCK).open("w"))
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise UsageError(f"a demo is already running in {folder}") from None
        except OSError as error:
            raise UsageError(f"cannot use the folder {folder}: {error.strerror}") from None

    def _write_configuration(self) -> None:
        for pattern in ("token", *self.discard):
            for path in self.directory.glob(pattern):
                path.unlink()
        (self.directory / "configuration.yaml").write_text(self.configuration_yaml)
        (self.directory / "automations.yaml").touch()
        for name, data in self.files.items():
            write_json(self.directory / name, data)
        for domain, source in self.components.items():
            target = self.directory / "custom_components" / domain
            shutil.rmtree(target, ignore_errors=True)
            shutil.copytree(source, target)
        # Settings under `http:` in YAML are only a trial, after which every interface is bound.
        self._seed("http", 1, {"server_host": [HOST], "server_port": self.port})
        self._seed("onboarding", 4, {"done": ["user", "core_config", "analytics", "integration"]})
        place = {"latitude": 56.95, "longitude": 24.11, "country": "LV"}
        self._seed(
            "core.config", 1, {**place, "time_zone": self.time_zone, "currency": self.currency}
        )

    def _seed(self, key: str, version: int, data: dict[str, Any]) -> None:
        write_json(
            self.directory / ".storage" / key, {"version": version, "key": key, "data": data}
        )


def write_json(path: Path, data: object) -> None:
    """Whole or not at all, whenever the process is killed."""
    path.parent.mkdir(parents=True, exist_ok=True)
    write_utf8_file(str(path), json.dumps(data))


def _free_port(port: int) -> int:
    try:
        with socket.create_server((HOST, port)) as server:
            return int(server.getsockname()[1])
    except OSError as error:
        cause = os.strerror(error.errno or 0).lower()
        raise UsageError(f"cannot listen on port {port}: {cause}. Choose another port.") from None
