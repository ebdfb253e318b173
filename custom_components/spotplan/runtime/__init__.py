"""Runs a home: the coordinator, its loops, and what carries it over a change."""
