"""What entities tell of the grid operator's limit and of the supplier's price events."""
