"""Prints each name of an earlier release that the installed `spotplan` no longer takes.

A line of a names file is `module`, `module:name` or `module:name(parameters)`. A parameter that
ends in `=` had a default, and those after `*` were keyword-only.
"""

import inspect
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path


def check(line):
    module, _, rest = line.partition(":")
    name, called, parameters = rest.removesuffix(")").partition("(")
    found = reduce(getattr, name.split(".") if name else (), import_module(module))
    if not called:
        return
    signature = inspect.signature(found)
    every = [each for each in parameters.split(", ") if each]
    if inspect.ismethod(found):
        every = [each for each in every if each != "cls"]
    star = next((i for i, each in enumerate(every) if each.startswith("*")), len(every))
    positional = [each.rstrip("=") for each in every[:star]]
    assert signature.bind_partial(*positional).arguments == {each: each for each in positional}
    names = [each.rstrip("=") for each in every if not each.startswith("*")]
    assert set(names) <= signature.parameters.keys()
    for passed in (names, [each for each in names if each in every]):
        signature.bind(
            *(each for each in passed if each in positional),
            **{each: each for each in passed if each not in positional},
        )


if __name__ == "__main__":
    for line in (line for file in sys.argv[1:] for line in Path(file).read_text().splitlines()):
        try:
            check(line)
        except Exception as error:
            print(f"{line}: {error!r}")
