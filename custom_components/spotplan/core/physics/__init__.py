"""How batteries behave and what energy costs. The checker does not use this."""
