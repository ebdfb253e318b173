"""What the demo tells its user in one line."""


class DemoError(Exception):
    """Home Assistant did not start, or refused a request."""


class UsageError(DemoError):
    """An option or a file that the user gave cannot be used."""
