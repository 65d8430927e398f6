"""Request bodies."""

from __future__ import annotations

import os
import re
from collections.abc import AsyncIterable, Iterable, Mapping
from typing import NamedTuple, TypeAlias

from ..files import File, FileContent, as_file, can_seek, read_chunks
from .content import (
    Binary,
    Codec,
    Content,
    Events,
    Form,
    Json,
    JsonSeq,
    Multipart,
    Streamed,
    TextEvents,
)
from .forms import Pieces, encode_form, encode_multipart
from .messages import RequestBody
from .parsers import LINE_END, RECORD_SEPARATOR, ServerSentEvent
from .values import as_text, to_json

BinaryBody: TypeAlias = (
    FileContent | File | str | Iterable[bytes] | AsyncIterable[bytes]
)
"""Raw bytes. An open file or an iterator is sent once, and never retried."""


class Encoded(NamedTuple):
    body: RequestBody
    media_type: str | None = None
    """The value's own media type, for when the spec gives only a range."""
    boundary: str | None = None
    once: bool = False
    """Whether sending uses the body up."""
    size: int | None = None
    """The length of a body that is not plain bytes, if it is known."""


def to_wire(value: object, content: Content, codec: Codec) -> object:
    """A body as JSON values, and files where its format allows them."""
    if isinstance(content, Binary):
        return value
    if not isinstance(content, Streamed):
        return codec.encode(value, content.type, isinstance(content, Multipart))
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise TypeError("the body must be a list of items")
    if isinstance(content, Events):
        return [_event_text(event, content, codec) for event in value]
    prefix = RECORD_SEPARATOR if isinstance(content, JsonSeq) else ""
    items = (codec.encode(item, content.type, False) for item in value)
    return [f"{prefix}{to_json(item)}\n" for item in items]


def holds_file(value: object) -> bool:
    """Whether there is one in what `to_wire` gave."""
    if isinstance(value, Mapping):
        return any(map(holds_file, value.values()))
    if isinstance(value, list):
        return any(map(holds_file, value))
    return isinstance(value, File)


def encode_text(value: object, content: Content) -> str:
    """What `to_wire` gave, in a format that is text."""
    if isinstance(content, Json):
        return to_json(value)
    if isinstance(content, Form):
        return encode_form(value, content.fields)
    if isinstance(content, Streamed) and isinstance(value, list):
        return "".join(value)
    return as_text("" if value is None else value)


def encode_body(value: object, content: Content) -> Encoded:
    if isinstance(content, Binary):
        return _encode_binary(value)
    if isinstance(content, Multipart):
        pieces, boundary = encode_multipart(value, content.fields)
        return Encoded(pieces, boundary=boundary, size=pieces.size)
    return Encoded(encode_text(value, content).encode())


def _encode_binary(value: object) -> Encoded:
    if isinstance(value, str):
        return Encoded(value.encode())
    file = as_file(value)
    if file is None:
        if isinstance(value, Iterable | AsyncIterable):
            return Encoded(value, once=True)
        raise TypeError("the body must be bytes, text, a file or an iterator of bytes")
    source = file.content
    if isinstance(source, bytes):
        return Encoded(source, file.content_type)
    is_open = not isinstance(source, os.PathLike)
    if not isinstance(source, os.PathLike) and not can_seek(source):
        return Encoded(read_chunks(source), file.content_type, once=True)
    pieces = Pieces([file])
    return Encoded(pieces, file.content_type, once=is_open, size=pieces.size)


def _event_text(event: object, content: Content, codec: Codec) -> str:
    if not isinstance(event, ServerSentEvent):
        raise TypeError("each item of the body must be a ServerSentEvent")
    if re.search(LINE_END, f"{event.event}{event.id}"):
        raise ValueError("an event's name or id holds a line break")
    data = codec.encode(event.data, content.type, False)
    text = as_text(data) if isinstance(content, TextEvents) else to_json(data)
    lines = [] if event.event == "message" else [f"event: {event.event}"]
    lines += [] if event.id is None else [f"id: {event.id}"]
    lines += (f"data: {line}" for line in re.split(LINE_END, text))
    return "\n".join(lines) + "\n\n"
