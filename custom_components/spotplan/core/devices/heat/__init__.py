"""Rooms and tanks: stores of heat that a thermostat keeps, and Spotplan steers within a band."""
