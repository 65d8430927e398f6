"""URL-encoded and multipart forms."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from ..files import File
from .content import Encoding
from .parameters import escape_for, named_pairs, verbatim
from .values import as_text, entries_of, items_of, percent_encode, to_json

_PLAIN = Encoding()


def encode_form(value: object, fields: Mapping[str, Encoding]) -> str:
    # Some specs describe the whole form as one string.
    if isinstance(value, str):
        return value
    pairs: list[tuple[str, str]] = []
    for name, field in _fields_of(value):
        rule = fields.get(name, _PLAIN)
        if rule.has_style:
            pairs += named_pairs(name, field, rule, escape_for(rule))
        else:
            texts = (_field_text(item, rule) for item in items_of(field))
            pairs += ((percent_encode(name), percent_encode(text)) for text in texts)
    return "&".join(f"{name}={text}" for name, text in pairs)


class Pieces:
    """A body that reads its files as it is sent, and can be sent again."""

    def __init__(self, pieces: list[File]) -> None:
        measured = [piece.measure() for piece in pieces]
        self.size = sum(size for size, _ in measured)
        self._readers: list[Callable[[], Iterator[bytes]]] = [r for _, r in measured]

    def __iter__(self) -> Iterator[bytes]:
        return (chunk for read in self._readers for chunk in read() if chunk)


class _Part(NamedTuple):
    name: str | None
    content: File
    file_name: str | None = None
    content_type: str | None = None


def encode_multipart(
    value: object, fields: Mapping[str, Encoding]
) -> tuple[Pieces, str]:
    """The body and its boundary."""
    if isinstance(value, list):
        parts = [_part_of(None, item, _PLAIN) for item in items_of(value)]
    else:
        parts = [
            part
            for name, field in _fields_of(value)
            for part in _parts_of(name, field, fields.get(name, _PLAIN))
        ]
    boundary = f"boundary-{os.urandom(16).hex()}"
    pieces: list[File] = []
    for part in parts:
        head = f"--{boundary}\r\n{_head_of(part)}\r\n"
        pieces += (File(head.encode()), part.content, File(b"\r\n"))
    return Pieces([*pieces, File(f"--{boundary}--\r\n".encode())]), boundary


def _fields_of(body: object) -> list[tuple[str, object]]:
    if not isinstance(body, Mapping):
        raise TypeError("the body must be an object of fields")
    return entries_of(body) or []


def _field_text(value: object, rule: Encoding) -> str:
    is_json = re.search(r"[/+]json\s*(;|$)", (rule.content_type or "").lower())
    return to_json(value) if is_json else as_text(value)


def _parts_of(name: str, field: object, rule: Encoding) -> list[_Part]:
    items = items_of(field)
    if not rule.has_style or any(isinstance(item, File) for item in items):
        return [_part_of(name, item, rule) for item in items]
    pairs = named_pairs(name, field, rule, verbatim)
    return [_Part(key, File(text.encode())) for key, text in pairs]


def _part_of(name: str | None, value: object, rule: Encoding) -> _Part:
    if isinstance(value, File):
        kind = value.content_type or rule.content_type or "application/octet-stream"
        return _Part(name, value, value.name or name, kind)
    usual = "application/json" if isinstance(value, Mapping | list) else None
    content = File(_field_text(value, rule).encode())
    return _Part(name, content, content_type=rule.content_type or usual)


def _head_of(part: _Part) -> str:
    head = ""
    if part.name is not None:
        file = f"; filename={_quoted(part.file_name)}" if part.file_name else ""
        head = f"Content-Disposition: form-data; name={_quoted(part.name)}{file}\r\n"
    if part.content_type:
        if re.search(r"[\r\n]", part.content_type):
            raise ValueError("a part's content type holds a line break")
        head += f"Content-Type: {part.content_type}\r\n"
    return head


def _quoted(label: str) -> str:
    return '"' + re.sub(r'["\r\n]', lambda found: percent_encode(found[0]), label) + '"'
