"""The integration keeps to Home Assistant's public API.

Ruff's SLF001 finds `other._private`. These find what a class inherits, and what is reached by name.
"""

import ast
import inspect
import re
from importlib import import_module

from homeassistant.helpers.storage import Store

from tests.translation_keys import ROOT

SHELL = [path for path in ROOT.rglob("*.py") if path.relative_to(ROOT).parts[0] != "core"]
# What Home Assistant's developer documentation tells a subclass to use.
DOCUMENTED = re.compile(
    r"_attr_\w+|_get_(entry|reconfigure_entry|reconfigure_subentry)|_trigger_event"
    r"|_unrecorded_attributes|_handle_coordinator_update|_async_update_data"
)


def own_private_names(cls):
    """Those that its body defines, or uses on `self` or `super()`."""
    source = inspect.getsource(cls)
    return set(re.findall(r"(?:self\.|super\(\)\.|def |^    )(_[a-z]\w*)", source, re.MULTILINE))


def inherited_private_names(cls):
    bases = [base for base in cls.__mro__ if base.__module__.startswith("homeassistant.")]
    theirs = {name for base in bases for name in own_private_names(base)}
    used = own_private_names(cls) & theirs if theirs else ()
    return {name for name in used if not DOCUMENTED.fullmatch(name)}


class Intruder(Store):
    async def _async_write_data(self, data):
        self._mine = self._data


def test_an_override_and_a_use_of_a_private_name_are_found():
    assert inherited_private_names(Intruder) == {"_async_write_data", "_data"}


def test_no_class_overrides_or_uses_a_private_name_of_its_base():
    found = {}
    for path in SHELL:
        parts = path.relative_to(ROOT.parents[1]).with_suffix("").parts
        module = import_module(".".join(parts).removesuffix(".__init__"))
        for name, cls in inspect.getmembers(module, inspect.isclass):
            if cls.__module__ == module.__name__ and (names := inherited_private_names(cls)):
                found[name] = names
    assert found == {}


def test_nothing_private_is_imported_and_no_data_or_logger_of_others_is_touched():
    found = []
    for path in SHELL:
        source = path.read_text("utf-8")
        found += re.findall(r"""addFilter|getLogger\(["']|hass\.data(?:\[|\.\w+\()["']""", source)
        found += [
            f"{node.module}.{each.name}"
            for node in ast.walk(ast.parse(source))
            if isinstance(node, ast.ImportFrom) and str(node.module).startswith("homeassistant")
            for each in node.names
            if each.name.startswith(("_", "DATA_"))
        ]
    assert found == []
