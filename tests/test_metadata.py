"""What Home Assistant and HACS read about the integration before they run it."""

import ast
import json
import struct

import pytest
from homeassistant.const import Platform
from homeassistant.util.yaml import load_yaml_dict

from tests.translation_keys import ROOT

MANIFEST = json.loads((ROOT / "manifest.json").read_bytes())
# Of the integrations that hassfest lets any other import, those that Spotplan does.
FREE_TO_IMPORT = {*Platform, "frontend", "persistent_notification", "websocket_api"}


def imported_integrations():
    for path in ROOT.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ImportFrom):
                for alias in node.names:
                    match f"{node.module}.{alias.name}".split("."):
                        case "homeassistant", "components", domain, *_:
                            yield domain


def test_the_manifest_names_each_integration_that_is_imported():
    named = {*MANIFEST["dependencies"], *MANIFEST["after_dependencies"]}
    assert {*imported_integrations()} - FREE_TO_IMPORT - named == set()


def test_the_manifest_is_in_the_order_that_hassfest_wants():
    assert [*MANIFEST] == ["domain", "name", *sorted(MANIFEST.keys() - {"domain", "name"})]


@pytest.mark.parametrize(("name", "pixels"), [("icon.png", 256), ("icon@2x.png", 512)])
def test_the_brand_icons_are_square_pngs(name, pixels):
    header = struct.unpack_from(">8s8xII", (ROOT / "brand" / name).read_bytes())
    assert header == (b"\x89PNG\r\n\x1a\n", pixels, pixels)


def test_each_quality_rule_is_done_or_says_why_not():
    for rule, verdict in load_yaml_dict(ROOT / "quality_scale.yaml")["rules"].items():
        if verdict != "done":
            assert verdict["status"] in {"done", "exempt", "todo"}, rule
            assert verdict["comment"], rule
