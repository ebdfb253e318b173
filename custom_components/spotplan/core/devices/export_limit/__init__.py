"""The limit on export or on solar power."""
