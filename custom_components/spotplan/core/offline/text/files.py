"""Opens users' files, whatever saved them."""

from __future__ import annotations

import codecs
import math
import os
import re
from pathlib import Path

from charset_normalizer import from_bytes
from charset_normalizer.constant import IANA_SUPPORTED
from charset_normalizer.utils import iana_name

from ...errors import InputError

MB = 1_000_000
MAX_DATA_BYTES = 100 * MB

# What a file may be in unless the user names its encoding. Left to try them all, the library
# garbles Danish and French. Latin-1 takes the five bytes that Windows-1252 lacks.
_USUAL = "ascii,utf-8,utf-16,utf-32,cp1252,latin-1"
_HEAD_BYTES = 1000
_SUPERSETS = {"ascii": "utf-8-sig", "utf_8": "utf-8-sig", "latin_1": "cp1252"}
# UTF-16 read bytewise is full of zeros, and other bytes read as UTF-16 hold no ASCII at all.
_GARBLED = re.compile(r"(?:[^\0]*\0){4}|[^\0-\x7f]+\Z")
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook; save it as .xlsx or .csv",
    b"\x1f\x8b": "a compressed file; unpack it first",
    b"PK\x03\x04": "an archive or a workbook, not text",
    b"%PDF": "a PDF document, not text",
}


def read_bytes(path: str | Path, limit: int) -> bytes:
    """The file's content. Pipes work too, so the size on disk is not trusted alone."""
    with Path(path).open("rb") as file:
        size = os.fstat(file.fileno()).st_size
        content = b"" if size > limit else file.read(size or limit + 1)
    if max(size, len(content)) > limit:
        raise InputError(f"the file is larger than the limit of {limit // MB} MB")
    if not content:
        raise InputError("the file is empty")
    return content


def encoding_of(content: bytes, named: str | None = None, notes: list[str] | None = None) -> str:
    """The codec that reads the bytes: the one `named`, else Unicode or Windows-1252."""
    for start, what in _NOT_TEXT.items():
        if content.startswith(start):
            raise InputError(f"this is {what}")
    match = from_bytes(
        content,
        cp_isolation=encodings_named(_USUAL if named is None else named),
        # All bytes must decode, but only the head is weighed: a logger may pad the end with zeros.
        steps=1,
        chunk_size=_HEAD_BYTES,
        # Tables are not prose, and one under a ruled title would exceed any limit on oddness.
        threshold=math.inf,
        # A title that says `charset: latin-1` has often been saved again since.
        preemptive_behaviour=False,
    ).best()
    codec = _SUPERSETS.get(match.encoding, match.encoding).replace("_", "-") if match else ""
    if not codec or _GARBLED.match(content[:_HEAD_BYTES].decode(codec, "replace")):
        if named:
            raise InputError(f"the file is not in {named.split(',')[-1]}; check --encoding")
        raise InputError("this is not a text file, or one that needs --encoding")
    if named and content.startswith(codecs.BOM_UTF8) and codec != "utf-8-sig":
        raise InputError(f"the file is not in {codec}, but marked as UTF-8; check --encoding")
    if codec == "cp1252" and not named and notes is not None:
        notes.append("The text was read as Windows-1252; --encoding says otherwise.")
    return codec


def encodings_named(names: str) -> list[str]:
    """The library's names for encodings with commas between them, in either order of bytes."""
    found = []
    for name in names.split(","):
        try:
            known = iana_name(codecs.lookup(name).name.removesuffix("-sig"), strict=False)
            "".encode(known)  # Refuses codecs such as hex.
        except (LookupError, ValueError):
            known = ""
        if known not in IANA_SUPPORTED:
            raise InputError(f"{name!r} is not a text encoding; give one such as cp1250 or utf-8")
        found += [known, f"{known}_le", f"{known}_be"]
    return found
