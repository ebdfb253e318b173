"""The manifest's requirements on Home Assistant OS, which is musl and has no compiler."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from .tools import COMPONENT, home_assistant_releases, installed_version, uv

PLATFORMS = ("x86_64-unknown-linux-musl", "aarch64-unknown-linux-musl")


def check(folder: Path) -> Iterator[str]:
    """The manifest resolves to musl wheels under the oldest and newest release's constraints."""
    wanted = folder / "requirements.in"
    manifest = json.loads((COMPONENT / "manifest.json").read_text())
    wanted.write_text("\n".join(manifest["requirements"]))
    for name, release in home_assistant_releases().items():
        target = folder / name
        uv("pip", "install", "--python", sys.executable, "--no-deps", "--target", target, release)
        for platform in PLATFORMS:
            resolved = folder / f"{name}-{platform}.txt"
            uv(
                *("pip", "compile", wanted, "--no-header", "--no-annotate", "-o", resolved),
                *("--python", sys.executable, "--python-platform", platform),
                *("--only-binary", ":all:"),
                *("--constraint", target / "homeassistant" / "package_constraints.txt"),
            )
            version = installed_version(target, "homeassistant")
            yield f"{version} on {platform}: {' '.join(resolved.read_text().split())}"
