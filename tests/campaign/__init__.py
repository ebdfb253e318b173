"""A seeded campaign of faults against the simulated house."""
