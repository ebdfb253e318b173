"""Keeps the import paths of earlier releases of the wheel working.

The tables in this package say where each module's names are now. An old module is served as an
empty one that hands out the new objects, so classes stay identical. A module that is still there
hands out the names that have left it in the same way. Where a function's arguments have changed,
the table leads to an adapter in this package first.
"""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable, Sequence
from functools import partial, wraps
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any

from . import home, offline, planner

_MOVED = home.MOVED | offline.MOVED | planner.MOVED
_RENAMED = home.RENAMED | offline.RENAMED | planner.RENAMED
_PACKAGES = {old.rpartition(".")[0] for old in _MOVED}
_OLD_PARAMETERS = {"context": "moment", "work": "turn"}


def install() -> None:
    sys.meta_path.insert(0, _Finder())


class _Finder(MetaPathFinder):
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != "spotplan" or not (old in _MOVED or old in _PACKAGES):
            return None
        spec = PathFinder.find_spec(name, path)
        # A folder that an upgrade has left behind with only its caches has no loader.
        if spec is None or spec.loader is None:
            return ModuleSpec(name, _Loader(old, None), is_package=old in _PACKAGES)
        spec.loader = _Loader(old, spec.loader)
        return spec


class _Loader(Loader):
    def __init__(self, old: str, real: Loader | None) -> None:
        self._old, self._real = old, real

    def exec_module(self, module: ModuleType) -> None:
        if self._real:
            module.__loader__ = self._real
            if module.__spec__:
                module.__spec__.loader = self._real
            self._real.exec_module(module)
        vars(module)["__getattr__"] = partial(_find, self._old, module)
        vars(module)["__dir__"] = lambda: sorted(
            {*vars(module), *_find(self._old, module, "__all__")}
        )
        if "__all__" in vars(module):
            vars(module)["__all__"] = [*module.__all__, *_RENAMED.get(self._old, ())]

    def __getattr__(self, name: str) -> Any:
        return getattr(self._real, name)


def _find(old: str, module: ModuleType, name: str) -> Any:
    renamed = _RENAMED.get(old, {})
    if f"{old}.{name}" in _MOVED:
        return import_module(f"spotplan.{old}.{name}")
    places = (vars(import_module(f"spotplan.{new}")) for new in _MOVED.get(old, ()))
    if name == "__all__":
        names = {each for place in (vars(module), *places) for each in place}
        return sorted(each for each in {*names, *renamed} if not each.startswith("_"))
    for place in () if name.startswith("__") else places:
        if (new_name := renamed.get(name, name)) in place:
            found = place[new_name]
            if inspect.isfunction(found):
                found = _with_old_parameters(found, module, name)
            vars(module)[name] = found
            return found
    raise AttributeError(f"module 'spotplan.{old}' has no attribute {name!r}")


def _with_old_parameters(
    function: Callable[..., Any], module: ModuleType, name: str
) -> Callable[..., Any]:
    signature = inspect.signature(function)
    new_names = {old: new for new, old in _OLD_PARAMETERS.items() if new in signature.parameters}
    if not new_names:
        return function

    @wraps(function)
    def call(*args: Any, **keywords: Any) -> Any:
        return function(*args, **{new_names.get(key, key): each for key, each in keywords.items()})

    # So that it can be pickled.
    call.__module__, call.__qualname__ = module.__name__, name
    vars(call)["__signature__"] = signature.replace(
        parameters=[
            each.replace(name=_OLD_PARAMETERS.get(each.name, each.name))
            for each in signature.parameters.values()
        ]
    )
    return call
