"""Puts a file's name and its words into messages."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ...errors import InputError


@contextmanager
def naming(path: str | Path, notes: Sequence[str] = ()) -> Iterator[None]:
    """Puts the file's name before any complaint about it, and the notes made so far after."""
    try:
        yield
    except InputError as error:
        raise InputError(" ".join([f"{path}: {error}", *(f"({n})" for n in notes)])) from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}") from None


def printable(text: str) -> str:
    """One line that cannot steer a terminal or break a drawing."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def quoted(value: object, limit: int = 60) -> str:
    """A piece of a user's file, short and on one line, for a message."""
    text = printable(" ".join(str(value).split()))
    return f"'{text}'" if len(text) <= limit else f"'{text[: limit - 3]}...'"


def listed(names: list[str], limit: int = 20) -> str:
    more = f" and {len(names) - limit} more" if len(names) > limit else ""
    return ", ".join(names[:limit]) + more


def choices(names: Iterable[object]) -> str:
    return listed([quoted(name) for name in names])
