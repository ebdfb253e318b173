"""Users' files as text, and their words in messages."""
