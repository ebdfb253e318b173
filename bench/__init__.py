"""Benchmarks. Each module with a `main` is a topic of scripts/bench."""
