"""A real Home Assistant with a simulated house. Never shipped with the integration."""
