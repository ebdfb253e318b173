"""Appliances in Home Assistant."""
