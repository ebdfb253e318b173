"""Reads a scenario or a home: JSON, or the YAML that Home Assistant shows a response in."""

from __future__ import annotations

import codecs
import json
import re
from collections.abc import Iterator
from itertools import count, takewhile
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...formats import MAX_SCENARIO_BYTES
from ..text.files import encoding_of, read_bytes
from ..text.messages import quoted

_TOKEN = re.compile(r'("(?:[^"\\]|\\.)*+")(\s*:)?|[{}]')
_YAML_START = re.compile(r"(?:\s*(?:#.*|---)\n)*+\s*[\"']?\w+[\"']?:\s")
# The keys that a scenario lies under in a diagnostics download, and in a response of `get_plan`
# saved from the REST or the websocket API.
_WRAPPERS = ("data", "service_response", "result", "response")
# Enough for 2,000 series over a home's horizon.
_MAX_YAML_VALUES = 400_000
_MAX_YAML_DEPTH = 100
_MAX_ALIASED = 200
_HINTS = {
    "/": "JSON has no comments",
    "#": "JSON has no comments",
    "'": 'JSON needs straight double quotes (")',
    "“": 'JSON needs straight double quotes (")',
    "”": 'JSON needs straight double quotes (")',
    "„": 'JSON needs straight double quotes (")',
    "\xa0": "this is a no-break space; use a plain one",
}


def read_document(
    path: str | Path, encoding: str | None = None, notes: list[str] | None = None
) -> Any:
    """The file's data. Raises InputError with the line of a syntax error or a repeated key."""
    content = read_bytes(path, MAX_SCENARIO_BYTES)
    codec = encoding_of(content, encoding, notes)
    text = content.removeprefix(codecs.BOM_UTF8).decode(codec, "replace")
    text = re.sub(r"\r\n?", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))
    # As copied from a forum post or a bug report. The lines stay, and so their numbers.
    text = re.sub(r"^```\w*$", "", text, flags=re.MULTILINE)
    if not text.strip():
        raise InputError("the file is empty")
    try:
        return _from_yaml(text) if _YAML_START.match(text) else _from_json(text)
    except RecursionError:
        raise InputError("the file is nested too deeply") from None


def scenario_in(document: Any) -> Any:
    """The scenario's own data, wherever Home Assistant put it."""
    inner = document
    while isinstance(inner, dict) and "import_price" not in inner:
        if "scenario" in inner:
            if inner["scenario"] is None:
                raise InputError("there is no scenario in it, as Spotplan had not made a plan yet")
            return inner["scenario"]
        inner = next((inner[key] for key in _WRAPPERS if key in inner), None)
    if inner is None and isinstance(document, dict) and "home_assistant" in document:
        raise InputError("these diagnostics hold no scenario; download those of a running home")
    return document if inner is None else inner


def _from_json(text: str) -> Any:
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(_explained(error)) from None
    except ValueError:
        raise InputError("a number has too many digits") from None
    _refuse_repeated_keys(text)
    return data


def _explained(error: json.JSONDecodeError) -> str:
    text, at = error.doc, error.pos
    before, rest = text[:at].rstrip(), text[at:].lstrip()
    if not rest:
        what = "the file ends too early; is it cut short, or a bracket left open?"
    elif re.match(r",\s*[]}]", rest) or (before.endswith(",") and rest[0] in "]}"):
        at = at if rest[0] == "," else len(before) - 1
        what = "a comma must not come last in a list or an object"
    else:
        found = rest[:30].partition("\n")[0]
        complaint = error.msg.removesuffix(" at").removesuffix(" starting")
        what = _HINTS.get(text[at]) or f"{complaint[0].lower()}{complaint[1:]} at {quoted(found)}"
    column = at - text.rfind("\n", 0, at)
    return f"line {_line(text, at)}, column {column}: {what}"


def _line(text: str, at: int) -> int:
    return text.count("\n", 0, at) + 1


def _refuse_repeated_keys(text: str) -> None:
    """Python's parser would keep the last one silently, and its hook is not told the line."""
    objects: list[dict[str, int]] = []
    for token in _TOKEN.finditer(text):
        if token[0] == "{":
            objects.append({})
        elif token[0] == "}":
            objects.pop()
        elif token[2]:
            key = json.loads(token[1])
            if (first := objects[-1].setdefault(key, token.start())) != token.start():
                raise _repeated(key, _line(text, token.start()), _line(text, first))


def _repeated(key: str, line: int, first_line: int) -> InputError:
    return InputError(
        f"line {line}: the key {quoted(key)} is there twice, first in line {first_line}"
    )


def _from_yaml(text: str) -> Any:
    import yaml

    # Events come one at a time, so a limit is met before the rest of the file is parsed.
    events: Iterator[Any] = yaml.parse(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    anchors: dict[str, Any] = {}
    values = count()

    def build(event: Any, depth: int, is_key: bool = False) -> Any:
        line = event.start_mark.line + 1
        _check_size(line, next(values), depth)
        if isinstance(event, yaml.AliasEvent):
            if (event := anchors.get(event.anchor or "")) is None:
                raise InputError(f"line {line}: YAML's aliases are not supported")
        elif event.anchor:
            is_short = isinstance(event, yaml.ScalarEvent) and len(event.value) <= _MAX_ALIASED
            anchors[event.anchor] = event if is_short else None
        if isinstance(event, yaml.ScalarEvent):
            return event.value if event.style or is_key else _scalar(event.value)
        if is_key:
            raise InputError(f"line {line}: a key must be a word, not a list or an object")
        items = takewhile(lambda each: not isinstance(each, yaml.CollectionEndEvent), events)
        if isinstance(event, yaml.SequenceStartEvent):
            return [build(item, depth + 1) for item in items]
        found, lines = {}, dict[str, int]()
        for item in items:
            if (key := build(item, depth, is_key=True)) in lines:
                raise _repeated(key, item.start_mark.line + 1, lines[key])
            lines[key] = item.start_mark.line + 1
            found[key] = build(next(events), depth + 1)
        return found

    try:
        data, *more = (build(event, 0) for event in events if isinstance(event, yaml.NodeEvent))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"line {line}: {error.problem}") from None
    except yaml.reader.ReaderError as error:
        at = text.find(chr(error.character))
        raise InputError(f"line {_line(text, at)}: {error.reason}") from None
    if more:
        raise InputError("the file holds several documents, with --- between them; keep one")
    return data


def _check_size(line: int, values: int, depth: int) -> None:
    if values > _MAX_YAML_VALUES:
        raise InputError(f"line {line}: YAML may hold {_MAX_YAML_VALUES:,} values; use JSON")
    if depth > _MAX_YAML_DEPTH:
        raise InputError("the file is nested too deeply")


def _scalar(text: str) -> Any:
    """By JSON's rules. YAML 1.1's would make 17:00 a number, `on` a truth and 1e-05 a word."""
    if text.lower() in ("", "~", "null", "true", "false"):
        return {"true": True, "false": False}.get(text.lower())
    if re.fullmatch(r"[-+]?\d{1,18}", text):
        return int(text)
    return float(text) if re.fullmatch(r"[-+]?(\d++\.?\d*|\.\d+)([eE][-+]?\d+)?", text) else text
