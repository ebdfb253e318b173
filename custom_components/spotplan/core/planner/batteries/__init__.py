"""The rules, modes and reasons of batteries."""
