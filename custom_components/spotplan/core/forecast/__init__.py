"""What the future is expected to hold: prices, load and solar."""
