"""The page of grid settings: the export limit, the entity that enforces it, and the fuse guard."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from homeassistant.config_entries import ConfigEntry

from ...common.controls import NUMBERS
from ...common.device_flow import Claim
from ...common.entry_settings import settings_of
from ...common.fields import without_blanks
from ...core.codec import Codec
from ...core.devices.export_limit.model import ExportLimit
from ...core.home.guard.fuse_guard import GuardSettings

CONF_GRID = "grid"


@dataclass(frozen=True, kw_only=True)
class LimitEntity:
    entity: str = field(default="", metadata={"deserialize": lambda stored: stored or ""})
    limits: Literal["export", "solar"] = "export"
    # 100 % of a number in percent.
    rated_w: float | None = None
    # A switch is otherwise taken to turn an export limit on, or the panels on.
    inverted: bool = False

    @property
    def is_number(self) -> bool:
        return self.entity.partition(".")[0] in NUMBERS


@dataclass(frozen=True, kw_only=True)
class GridConfig:
    # The home's.
    name: str = ""
    export_limit_w: float | None = None
    guard: GuardSettings = field(default_factory=GuardSettings)
    curtailment: LimitEntity = field(default_factory=LimitEntity)

    @property
    def wiring(self) -> object:
        """What is commanded, and how."""
        return self.curtailment

    @property
    def claims(self) -> dict[str, Claim]:
        """By field."""
        return {"entity": Claim(self.curtailment.entity)} if self.curtailment.entity else {}


_CODEC = Codec(GridConfig)


def read_page(values: Mapping[str, object], name: str = "") -> GridConfig:
    return _CODEC.load(without_blanks(values) | {"name": name})


def grid_config(entry: ConfigEntry) -> GridConfig:
    return read_page(settings_of(entry).get(CONF_GRID) or {}, entry.title)


def export_limit_of(config: GridConfig) -> ExportLimit:
    return ExportLimit(limits=config.curtailment.limits, adjustable=config.curtailment.is_number)
