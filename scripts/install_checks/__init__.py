"""The checks behind scripts/check-install."""
