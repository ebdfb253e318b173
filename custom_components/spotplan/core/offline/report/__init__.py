"""Plans and backtests drawn as self-contained HTML files."""
