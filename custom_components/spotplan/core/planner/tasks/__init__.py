"""The rules and reasons of tasks."""
