"""Reads request bodies."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import AsyncExitStack
from email.message import Message

from fastapi import HTTPException, Request
from starlette.formparsers import MultiPartException, MultiPartParser

from .operation import Content
from .shapes import Shape, parse_json
from .styles import Pairs
from .values import validate

_LINE_END = re.compile(r"\r\n|\r|\n")


def content_of(request: Request, contents: Sequence[Content]) -> Content:
    media_type = request.headers.get("content-type", "application/octet-stream")
    for content in sorted(contents, key=lambda own: own.media_type.count("*")):
        if content.covers(media_type):
            return content
    offered = " or ".join(own.media_type for own in contents)
    raise HTTPException(415, f"The body must be {offered}.")


async def read_body(
    request: Request, content: Content, files: AsyncExitStack
) -> object:
    data = await request.body() if content.format != "multipart" else b""
    match content.format:
        case "binary":
            return data
        case "json":
            value = parse_json(data)
        case "text":
            value = Shape([content.type()]).convert(_text(request, data))
        case "form":
            pairs = Pairs.of_query(_text(request, data))
            value = pairs.read_form(Shape([content.type()]), content.styles)
        case "multipart":
            pairs = await _parts(request, files)
            value = pairs.read_form(Shape([content.type()]), content.styles)
        case _:
            return [
                validate(content.type, own) for own in _items(content, data.decode())
            ]
    return validate(content.type, value)


def _text(request: Request, data: bytes) -> str:
    header = Message()
    header["content-type"] = request.headers.get("content-type", "")
    try:
        return data.decode(header.get_content_charset("utf-8"))
    except LookupError:
        raise HTTPException(415, "The body's charset is unknown.") from None


async def _parts(request: Request, files: AsyncExitStack) -> Pairs:
    try:
        form = await MultiPartParser(request.headers, request.stream()).parse()
    except MultiPartException as error:
        raise ValueError(error.message) from None
    files.push_async_callback(form.close)
    return Pairs(form.multi_items(), str)


def _items(content: Content, text: str) -> list[object]:
    if content.format != "sse":
        records = text.split("\n" if content.format == "jsonl" else "\x1e")
        return [parse_json(record) for record in records if record.strip()]
    items: list[object] = []
    lines: list[str] = []
    for line in _LINE_END.split(text):
        name, _, value = line.partition(":")
        if name == "data":
            lines.append(value.removeprefix(" "))
        elif lines and not line:
            data, lines = "\n".join(lines), []
            items.append(data if content.text_events else parse_json(data))
    return items
