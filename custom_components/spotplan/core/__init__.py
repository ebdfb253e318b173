"""The deciding code. It has no clock, no network and no Home Assistant."""

if __name__ == "spotplan":
    from ._moved import install as _install

    _install()
