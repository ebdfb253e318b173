"""The pinned musl builds of CP-SAT, under musl itself; the other processor's under qemu."""

import platform
import sys
from collections.abc import Iterator
from pathlib import Path

from custom_components.spotplan.core.engines.installer import WHEELS, InstallError, install

from .tools import ROOT, CheckError, require, run

# Debian 12's musl 1.2.3 is too old for the wheels, so Debian 13's is unpacked into a folder.
_SOURCE = "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] {mirror} trixie main\n"
_DEBIAN_NAMES = {"x86_64": "amd64", "aarch64": "arm64"}


def check(folder: Path) -> Iterator[str]:
    """The musl CP-SAT libraries solve the example. Needs Debian's qemu-user and a cross gcc."""
    for processor in _DEBIAN_NAMES:
        here, wheel = folder / processor, WHEELS["musl", processor]
        root = _unpack_musl(here, processor)
        emulator = [] if processor == platform.machine() else [f"qemu-{processor}"]
        loader = root / "usr" / "lib" / f"{processor}-linux-musl" / "libc.so"
        driver = _build_driver(here, root, processor)
        try:
            library = install(here / "cache", wheel)
        except InstallError as error:
            raise CheckError(str(error)) from error
        # A process each, as protobuf takes only one version of a message.
        module = f"{__package__}.musl_solve"
        seen = run(sys.executable, "-m", module, library, *emulator, loader, driver, cwd=ROOT)
        yield f"ortools {wheel.version} on {processor}: {seen.strip()}"


def _unpack_musl(folder: Path, processor: str) -> Path:
    """With apt, but on state of its own, so that the system's packages are left alone."""
    (folder / "lists" / "partial").mkdir(parents=True)
    (folder / "status").touch()
    (folder / "sources.list").write_text(_SOURCE.format(mirror=_debian_mirror()))
    settings = {
        "APT::Architecture": _DEBIAN_NAMES[processor],
        "APT::Architectures": _DEBIAN_NAMES[processor],
        "Acquire::Languages": "none",
        "Dir::Cache": folder,
        "Dir::Etc::SourceList": folder / "sources.list",
        "Dir::Etc::SourceParts": "-",
        "Dir::State::Lists": folder / "lists",
        "Dir::State::Status": folder / "status",
    }
    apt = ["apt-get", "-qq", *(f"--option={name}={value}" for name, value in settings.items())]
    run(*apt, "update", "--error-on=any")
    run(*apt, "download", "musl", "musl-dev", cwd=folder)
    for package in folder.glob("*.deb"):
        run("dpkg-deb", "--extract", package, folder / "root")
    return folder / "root"


def _debian_mirror() -> str:
    """The one that this system uses."""
    listing = "apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian"
    mirrors = run(*listing).split()
    require(mirrors, "this needs Debian, with its package lists fetched (apt-get update)")
    return mirrors[0]


def _build_driver(folder: Path, root: Path, processor: str) -> Path:
    include, lib = (root / "usr" / part / f"{processor}-linux-musl" for part in ("include", "lib"))
    run(
        *(f"{processor}-linux-gnu-gcc", "-pie", "-fPIE", "-nostdinc", "-nostdlib"),
        *("-isystem", include, "-L", lib, "-o", folder / "driver"),
        *(lib / "Scrt1.o", lib / "crti.o", Path(__file__).with_name("musl_driver.c")),
        *("-lc", lib / "crtn.o"),
    )
    return folder / "driver"
