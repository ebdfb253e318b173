"""Reads the web and Home Assistant."""
