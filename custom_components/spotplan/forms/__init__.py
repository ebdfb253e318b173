"""The forms that set up a home and change its settings."""
