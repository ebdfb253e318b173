"""The rules and reasons of rooms and tanks."""
