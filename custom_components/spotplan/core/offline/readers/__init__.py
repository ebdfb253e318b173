"""Reads users' files: scenarios, homes, prices and history."""
