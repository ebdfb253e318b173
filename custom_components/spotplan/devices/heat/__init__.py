"""Rooms and tanks in Home Assistant."""
