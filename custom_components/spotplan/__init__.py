"""Spotplan plans a home against day-ahead prices, and carries the plan out."""
