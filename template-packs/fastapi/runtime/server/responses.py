"""Turns what a handler returns into a response, if the spec allows it."""

from __future__ import annotations

import re
from collections.abc import AsyncGenerator, AsyncIterable, AsyncIterator
from urllib.parse import urlencode

from fastapi import Response
from fastapi.responses import StreamingResponse
from pydantic_core import to_json

from .operation import Content, Operation
from .replies import Event, Reply
from .values import dump

_STREAMS = ("sse", "jsonl", "json-seq")
_RAW = ("binary", "multipart")
_FOR_RANGES = {"json": "application/json", "text": "text/plain"}


class InvalidReplyError(Exception):
    """A handler's reply breaks the spec. The caller gets a 500."""


def write_response(operation: Operation, reply: object) -> Response:
    if not isinstance(reply, Reply):
        raise TypeError(f"{operation.handler} must return a class from replies.py")
    try:
        return _response(operation, reply)
    except ValueError as error:
        message = f"The reply of {operation.handler} breaks the spec: {error}"
        raise InvalidReplyError(message) from None


def _response(operation: Operation, reply: Reply[object]) -> Response:
    answer = operation.responses.get(operation.key_of(reply.status))
    if answer is None:
        raise ValueError(f"the operation has no status {reply.status}")
    given = {name.lower() for name in reply.headers}
    if missing := [name for name in answer.headers if name.lower() not in given]:
        raise ValueError(f"it needs the header {missing[0]}")
    if not answer.contents and reply.body is None:
        return Response(None, reply.status, reply.headers)
    failures: list[ValueError] = []
    for content in answer.contents:
        if reply.media_type is None or content.covers(reply.media_type):
            try:
                return _with_content(reply, content)
            except ValueError as error:
                failures.append(error)
    raise failures[0] if failures else ValueError("the status has no such content")


def _with_content(reply: Reply[object], content: Content) -> Response:
    media_type = reply.media_type or content.media_type
    if "*" in media_type:
        media_type = _FOR_RANGES.get(content.format, "application/octet-stream")
    if not isinstance(reply.body, AsyncIterable):
        data = _encode(content, reply.body)
        return Response(data, reply.status, reply.headers, media_type)
    if content.format not in _STREAMS + _RAW:
        raise ValueError(f"{media_type} is not a stream")
    chunks = _chunks(content, reply.body)
    response = StreamingResponse(chunks, reply.status, reply.headers, media_type)
    if content.format == "sse":
        response.headers.setdefault("cache-control", "no-cache")
        response.headers.setdefault("x-accel-buffering", "no")
    return response


def _encode(content: Content, body: object) -> bytes:
    if content.format in _STREAMS:
        raise ValueError("its body must be an async iterable")
    value = dump(content.type, body) if content.format not in _RAW else body
    if isinstance(value, bytes):
        return value
    if content.format in _RAW:
        raise ValueError("its body must be bytes")
    if content.format == "form" and isinstance(value, dict):
        fields = [
            (key, _text(item))
            for key, own in value.items()
            for item in (own if isinstance(own, list) else [own])
        ]
        return urlencode(fields).encode()
    return to_json(value) if content.format == "json" else _text(value).encode()


def _text(value: object) -> str:
    return value if isinstance(value, str) else to_json(value).decode()


async def _chunks(
    content: Content, items: AsyncIterable[object]
) -> AsyncIterator[bytes]:
    try:
        async for item in items:
            if content.format in _RAW:
                yield _encode(content, item)
            elif content.format == "sse":
                yield _event(content, item if isinstance(item, Event) else Event(item))
            else:
                start = b"\x1e" if content.format == "json-seq" else b""
                yield start + to_json(dump(content.type, item)) + b"\n"
    finally:
        if isinstance(items, AsyncGenerator):
            await items.aclose()


def _event(content: Content, event: Event[object]) -> bytes:
    value = dump(content.type, event.data)
    data = _text(value) if content.text_events else to_json(value).decode()
    fields = [("event", event.event), ("id", event.id), ("retry", event.retry)]
    fields += [("data", line) for line in re.split(r"\r\n|\r|\n", data)]
    lines = [f"{name}: {own}\n" for name, own in fields if own is not None]
    return "".join([*lines, "\n"]).encode()
