"""The export limit as a kind of device in Home Assistant."""

from homeassistant.config_entries import ConfigEntry

from ...common.entry_settings import settings_of
from ...core.devices.export_limit.kind import KIND
from ...core.devices.export_limit.model import EXPORT_LIMIT_ID
from ..api import DevicePlatform, StoredDevice
from .config import CONF_GRID, grid_config, read_page
from .link import ExportLimitLink


def _on_page(entry: ConfigEntry) -> dict[str, StoredDevice]:
    if not grid_config(entry).curtailment.entity:
        return {}
    return {
        EXPORT_LIMIT_ID: StoredDevice(entry.entry_id, entry.title, settings_of(entry)[CONF_GRID])
    }


PLATFORM = DevicePlatform(
    kind=KIND,
    key="export_limit",
    config=lambda name, data: read_page(data, name),
    link=ExportLimitLink,
    on_page=_on_page,
)
