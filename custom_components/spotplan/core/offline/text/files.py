"""Opens users' files, whatever saved them."""

from __future__ import annotations

import codecs
import os
from pathlib import Path

from ...errors import InputError

MB = 1_000_000
MAX_DATA_BYTES = 100 * MB

# UTF-32 first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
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


def encoding_of(content: bytes) -> str:
    """Unicode where the bytes allow it, else the Windows superset of Latin-1."""
    for start, what in _NOT_TEXT.items():
        if content.startswith(start):
            raise InputError(f"this is {what}")
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:1000]
    if head[1::2].count(0) > len(head) / 3:
        return "utf-16-le"
    if head[::2].count(0) > len(head) / 3:
        return "utf-16-be"
    if head.count(0) > 3:
        raise InputError("this is not a text file")
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for at in range(0, len(content), MB):
            decoder.decode(content[at : at + MB])
    except UnicodeDecodeError:
        return "utf-8-sig" if content.startswith(codecs.BOM_UTF8) else "cp1252"
    return "utf-8-sig"
