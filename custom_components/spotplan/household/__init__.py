"""The home's meters, its history, and its load and solar forecasts."""
