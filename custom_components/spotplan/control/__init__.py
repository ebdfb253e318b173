"""Writes to devices through Home Assistant."""
