"""The error that bad input gets."""


class InputError(ValueError):
    """Input that cannot be used. The message is one line that names the field or row."""
