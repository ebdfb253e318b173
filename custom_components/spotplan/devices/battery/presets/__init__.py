"""Inverter presets: one YAML file for each integration. docs/inverters.md describes the format."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from homeassistant.helpers.entity_registry import RegistryEntry
from homeassistant.util.yaml import parse_yaml

from ....core.codec import Codec
from ....core.devices.battery import Driver
from .recipe import Recipe, Strict


@dataclass(frozen=True, kw_only=True)
class Wanted(Strict):
    """How to know an entity in the registry: by a pattern in its unique id, or by its key."""

    domain: str
    # What the user would look for.
    name: str
    unique_id: str | None = None
    translation_key: str | None = None

    def matches(self, entry: RegistryEntry) -> bool:
        if entry.domain != self.domain:
            return False
        if self.unique_id:
            return re.search(self.unique_id, entry.unique_id) is not None
        return entry.translation_key == self.translation_key


@dataclass(frozen=True, kw_only=True)
class Preset(Strict):
    name: str
    platforms: tuple[str, ...]
    # What to do if an entity or action is missing.
    needs: str
    # By role. `level` and `power` are the battery's sensors.
    entities: Mapping[str, Wanted]
    power_sign: Literal["charge_positive", "discharge_positive"] = "charge_positive"
    # For fields of the form, the role whose state fills it in, or `role.max` for a number's top.
    fills: Mapping[str, str] = field(default_factory=dict)
    # Its modes are those of the recipe.
    driver: Driver = field(default_factory=Driver)
    recipe: Recipe


def _load() -> dict[str, Preset]:
    codec = Codec(Preset)
    files = sorted(Path(__file__).parent.glob("*.yaml"))
    return {file.stem: codec.load(parse_yaml(file.read_text(encoding="utf-8"))) for file in files}


# Home Assistant imports integrations off the event loop, so this is the place to read files.
PRESETS = _load()
