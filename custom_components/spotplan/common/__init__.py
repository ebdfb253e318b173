"""What the shell's parts share: the store, readings, phrases and form fields."""
