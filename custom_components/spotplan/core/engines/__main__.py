"""`python -m spotplan.engines` installs CP-SAT, unless it is there."""

import sys

from .installer import InstallError, default_cache, install

if __name__ == "__main__":
    try:
        install(default_cache())
    except InstallError as error:
        sys.exit(f"error: {error}")
