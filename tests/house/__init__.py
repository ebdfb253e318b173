"""A simulated house in the Home Assistant harness, on a simulated clock."""
