"""What holds for the whole home for a time: being away, import limits and price events."""
