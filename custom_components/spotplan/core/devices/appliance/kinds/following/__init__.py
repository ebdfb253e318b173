"""A car between plans: it follows the sun, on one phase or on three, in its mode."""
