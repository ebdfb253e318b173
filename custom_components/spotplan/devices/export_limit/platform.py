"""The export limit as a kind of device in Home Assistant."""

from homeassistant.config_entries import ConfigEntry

from ...core.devices.export_limit.kind import KIND
from ...core.devices.export_limit.model import EXPORT_LIMIT_ID
from ..api import DevicePlatform
from .config import GridConfig, grid_config
from .link import ExportLimitLink


def _configs(entry: ConfigEntry) -> dict[str, GridConfig]:
    grid = grid_config(entry)
    return {EXPORT_LIMIT_ID: grid} if grid.curtailment.entity else {}


PLATFORM = DevicePlatform(
    kind=KIND,
    configs=_configs,
    link=lambda hass, entry, device_id, config: ExportLimitLink(hass, entry.entry_id, config),
)
