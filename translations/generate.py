"""Writes the integration's translations/*.json from the YAML files in this folder.

en.yaml also says, by its aliases, where a text is shown again. The other languages follow it.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

import yaml

SOURCES = Path(__file__).parent
GENERATED = SOURCES.parent / "custom_components" / "spotplan" / "translations"
_TEXT = "tag:yaml.org,2002:str"


def generate(source: Path) -> str:
    """One language's JSON. Raises ValueError unless it has just the texts that English has."""
    tree = _parse(source.with_stem("en"))
    places, texts = _texts(tree), _texts(_parse(source))
    faults = [f"{source.name} lacks {key}" for key in places if key not in texts]
    faults += [f"{source.name} has {key}, unlike en.yaml" for key in texts if key not in places]
    if faults:
        raise ValueError("\n".join(faults))
    # An alias is the very node that it names, so it is translated along with it.
    for key, place in places.items():
        place.value = texts[key].value
    translated = yaml.SafeLoader("").construct_document(tree)
    return json.dumps(_with_alerts(translated), indent=2, ensure_ascii=False) + "\n"


def _with_alerts(tree: object) -> object:
    """Each form's title begins with the placeholder in which an error is pointed out."""
    if not isinstance(tree, dict):
        return tree
    if "title" in tree and "data" in tree:
        return tree | {"title": "{alert}" + tree["title"]}
    return {key: each if key == "issues" else _with_alerts(each) for key, each in tree.items()}


def _parse(source: Path) -> yaml.Node:
    with source.open(encoding="utf-8") as file:
        return yaml.compose(file, yaml.SafeLoader) or yaml.MappingNode("", [])


def _texts(tree: yaml.Node) -> dict[str, yaml.Node]:
    """Each text that is written out, by its dotted key."""
    seen: set[yaml.Node] = set()

    def walk(mapping: yaml.Node, prefix: str) -> Iterator[tuple[str, yaml.Node]]:
        for key, node in mapping.value:
            if key.value == "<<":
                continue
            # Or YAML would read `on` and `No` as booleans.
            key.tag = _TEXT
            if node in seen:
                continue
            seen.add(node)
            if isinstance(node, yaml.MappingNode):
                yield from walk(node, f"{prefix}{key.value}.")
            else:
                node.tag = _TEXT
                yield prefix + key.value, node

    return dict(walk(tree, ""))


def main() -> None:
    try:
        for source in sorted(SOURCES.glob("*.yaml")):
            (GENERATED / f"{source.stem}.json").write_text(generate(source), encoding="utf-8")
    except (ValueError, yaml.YAMLError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
