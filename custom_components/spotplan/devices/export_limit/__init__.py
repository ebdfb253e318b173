"""The export limit in Home Assistant."""
