"""Batteries in Home Assistant."""
