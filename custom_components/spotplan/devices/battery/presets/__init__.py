"""Inverter presets: one YAML file for each integration. docs/inverters.md describes the format."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from homeassistant.helpers.entity_registry import RegistryEntry
from homeassistant.util.yaml import parse_yaml

from ....core.codec import Codec
from ....core.devices.battery import Driver
from .recipe import Recipe, Strict

# The roles of sensors. A preset needs only the first.
LEVEL = "level"
POWER = "power"
# Says which way the power goes, where its sign does not.
DIRECTION = "direction"
# Solar on the inverter's DC side: the sum of all sensors that fit.
SOLAR = "solar"
# The inverter's own lowest and highest level, and a level that runs from 0 to 100 between them.
FLOOR = "floor"
CEILING = "ceiling"
SCALED_LEVEL = "scaled_level"


@dataclass(frozen=True, kw_only=True)
class Wanted(Strict):
    """How to know an entity in the registry: by a pattern in its unique id, or by its key."""

    domain: str
    # What the user would look for.
    name: str
    unique_id: str | None = None
    translation_key: str | None = None
    # How far from the level sensor it is sought: on its device and that one's parent and parts,
    # in its config entry, or in any entry.
    within: Literal["device", "entry", "integration"] = "device"
    # Of a number whose integration gives it none.
    unit: str | None = None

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
    # By role.
    entities: Mapping[str, Wanted]
    # The role without which the preset is not offered, where the integration serves other things.
    marker: str | None = None
    # The value that a role must show.
    requires: Mapping[str, float] = field(default_factory=dict)
    power_sign: Literal["charge_positive", "discharge_positive"] = "charge_positive"
    # What `direction` shows while the battery charges.
    charging: str | None = None
    # The level reads 0 when the battery does not answer.
    zero_is_offline: bool = False
    # The floor of every such inverter.
    lowest_percent: float = 0
    # For fields of the form, the role whose state fills it in; or the most that it may be, as
    # `role.max` for a number's top or as a figure.
    fills: Mapping[str, Any] = field(default_factory=dict)
    # Its modes are those of the recipe.
    driver: Driver = field(default_factory=Driver)
    recipe: Recipe


def _load() -> dict[str, Preset]:
    codec = Codec(Preset)
    files = sorted(Path(__file__).parent.glob("*.yaml"))
    return {file.stem: codec.load(parse_yaml(file.read_text(encoding="utf-8"))) for file in files}


# Home Assistant imports integrations off the event loop, so this is the place to read files.
PRESETS = _load()
