"""Installs Spotplan in each way that users do, and has it plan."""

import argparse
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from . import command, hacs, musl, requirements
from .tools import CheckError

# Each takes an empty folder, and says what it has seen to work.
CHECKS: dict[str, Callable[[Path], Iterator[str]]] = {
    "wheel": command.check_wheel,
    "git": command.check_git,
    "requirements": requirements.check,
    "musl": musl.check,
    "hacs": hacs.check,
}


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="scripts/check-install",
        description=__doc__,
        epilog="\n".join(f"{name:<14}{check.__doc__}" for name, check in CHECKS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("checks", nargs="*", choices=CHECKS, help="(default: all)")
    failed = False
    for name in parser.parse_args().checks or CHECKS:
        with tempfile.TemporaryDirectory(prefix="spotplan-check-") as folder:
            try:
                for seen in CHECKS[name](Path(folder)):
                    print(f"ok      {name}: {seen}", flush=True)
            except CheckError as error:
                print(f"FAILED  {name}: {error}", flush=True)
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
