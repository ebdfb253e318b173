"""Installs CP-SAT's library into a private folder.

`ortools` cannot be a requirement: it demands an older protobuf than Home Assistant pins, and has
no musl wheel for Home Assistant's Python. Its shared library needs no particular Python, though.
"""

from __future__ import annotations

import json
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

_PYTHON_TAG = "3.13"
_RECEIPT = "receipt.json"
_PARTIAL = "cp-sat-partial-"
_TIMEOUT_SECONDS = 900


class InstallError(Exception):
    """CP-SAT could not be installed. The message is one line that says why."""


class UnsupportedPlatformError(InstallError):
    """There is no CP-SAT library for this kind of machine."""


@dataclass(frozen=True)
class Wheel:
    version: str
    platform: str
    sha256: str

    @property
    def folder_name(self) -> str:
        return f"cp-sat-{self.version}-{self.platform}"


WHEELS = {
    ("glibc", "x86_64"): Wheel(
        "9.15.6755",
        "x86_64-manylinux_2_28",
        "ebd5aea00374e3aad7a78de59058aca5e871a26a3c385cd0860ef1d685d03c9a",
    ),
    ("glibc", "aarch64"): Wheel(
        "9.15.6755",
        "aarch64-manylinux_2_28",
        "b85bd20259b146abce5e0721ce1bfd8fd273efc904216aa3be178c31b6d34057",
    ),
    # 9.13 and 9.14 abort on load here: https://github.com/google/or-tools/issues/4736
    ("musl", "x86_64"): Wheel(
        "9.12.4544",
        "x86_64-unknown-linux-musl",
        "1a24981e45514d3d72ce2b8f17eb3187a988a5b2347610214a8f96b222a6a42a",
    ),
    ("musl", "aarch64"): Wheel(
        "9.14.6206",
        "aarch64-unknown-linux-musl",
        "98564de773d709e1e49cb3c32f6917589c314f047786d88bd5f324c0eb7be96e",
    ),
    ("darwin", "x86_64"): Wheel(
        "9.15.6755",
        "x86_64-apple-darwin",
        "27a10474e62c9dceed37cfa0e4845c5ffaf792138ebf5b61483771b96f1290b6",
    ),
    ("darwin", "arm64"): Wheel(
        "9.15.6755",
        "aarch64-apple-darwin",
        "076565b803c85c4f87863e0616f537dd37f99c03e6f092e4068404f7b425d2b0",
    ),
}


def default_cache() -> Path:
    if named := os.environ.get("SPOTPLAN_CACHE"):
        return Path(named)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "spotplan"


def this_platform() -> tuple[str, str]:
    """The C library, or the system where it is not Linux, and the processor."""
    system: str = sys.platform
    if system == "linux":
        system = "musl" if "musl" in (sysconfig.get_config_var("HOST_GNU_TYPE") or "") else "glibc"
    # A 32-bit system on a 64-bit kernel, as on many a Raspberry Pi, reports the kernel's type.
    return system, platform.machine() + ("" if sys.maxsize > 2**32 else " (32-bit)")


def installed(cache: Path) -> Path | None:
    """The folder of a whole copy of this platform's pinned wheel, if there is one."""
    wheel = WHEELS.get(this_platform())
    if wheel and _is_whole(cache / wheel.folder_name, wheel):
        return cache / wheel.folder_name
    return None


def install(cache: Path, wheel: Wheel | None = None) -> Path:
    """Installs CP-SAT unless it is there, and returns its folder. Raises InstallError."""
    wheel = wheel or WHEELS.get(this_platform())
    if wheel is None:
        raise UnsupportedPlatformError(f"CP-SAT is not built for {' on '.join(this_platform())}")
    folder = cache / wheel.folder_name
    if _is_whole(folder, wheel):
        return folder
    try:
        cache.mkdir(parents=True, exist_ok=True)
        _sweep(cache, wheel)
        with tempfile.TemporaryDirectory(prefix=_PARTIAL, dir=cache) as scratch:
            target = Path(scratch) / "wheel"
            _download(wheel, target)
            _write_receipt(target, wheel)
            # Another process may have finished first, and be using its copy.
            if not _is_whole(folder, wheel):
                shutil.rmtree(folder, ignore_errors=True)
                target.rename(folder)
    except OSError as error:
        if not _is_whole(folder, wheel):
            raise InstallError(f"cannot write to {cache}: {error.strerror or error}") from error
    return folder


def uninstall(cache: Path) -> None:
    """Deletes every copy of CP-SAT, and the cache itself if nothing else is in it."""
    for folder in cache.glob("cp-sat-*"):
        shutil.rmtree(folder, ignore_errors=True)
    with suppress(OSError):
        cache.rmdir()


def _sweep(cache: Path, wheel: Wheel) -> None:
    """Deletes older versions, and what an install that was killed has left."""
    for folder in cache.glob(f"cp-sat-*-{wheel.platform}"):
        if folder.name != wheel.folder_name:
            shutil.rmtree(folder, ignore_errors=True)
    for folder in cache.glob(f"{_PARTIAL}*"):
        if time.time() - folder.stat().st_mtime > _TIMEOUT_SECONDS:
            shutil.rmtree(folder, ignore_errors=True)


def _download(wheel: Wheel, target: Path) -> None:
    command = [
        *(sys.executable, "-m", "uv", "pip", "install", "--quiet", "--no-cache", "--no-deps"),
        *("--python", sys.executable, "--target", str(target), "--only-binary", ":all:"),
        *("--python-version", _PYTHON_TAG, "--python-platform", wheel.platform),
        *("--index-strategy", "unsafe-first-match", "--require-hashes", "--requirements", "-"),
    ]
    # Home Assistant's own wheel index has no ortools, and uv gives up when it is down. The
    # system's temporary folder is often in memory.
    env = {**os.environ, "TMPDIR": str(target.parent)}
    env.pop("UV_EXTRA_INDEX_URL", None)
    try:
        result = subprocess.run(
            command,
            input=f"ortools=={wheel.version} --hash=sha256:{wheel.sha256}\n",
            capture_output=True,
            text=True,
            env=env,
            timeout=_TIMEOUT_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired as error:
        raise InstallError("the download of CP-SAT timed out") from error
    if result.returncode:
        raise InstallError(f"uv could not install CP-SAT: {' '.join(result.stderr.split())[:300]}")


def _write_receipt(target: Path, wheel: Wheel) -> None:
    sizes = {
        str(path.relative_to(target)): path.stat().st_size
        for pattern in ("ortools/.libs/*", "ortools.libs/*", "ortools/sat/*_pb2.py")
        for path in target.glob(pattern)
    }
    (target / _RECEIPT).write_text(json.dumps({"sha256": wheel.sha256, "sizes": sizes}))


def _is_whole(folder: Path, wheel: Wheel) -> bool:
    try:
        receipt = json.loads((folder / _RECEIPT).read_text())
        sizes = receipt["sizes"].items()
        return bool(receipt["sha256"] == wheel.sha256 and sizes) and all(
            (folder / name).stat().st_size == size for name, size in sizes
        )
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        return False
