"""Media types, and the seam between their JSON values and the SDK's own types."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Protocol, TypeAlias

TypeRef: TypeAlias = Callable[[], object]
"""Gives a type. It is a function so that no model is loaded before it is needed."""


class Codec(Protocol):
    """Turns the SDK's values into plain JSON values, and back."""

    def decode(self, value: object, type: TypeRef | None) -> object:
        """Raises a `ValueError` that quotes no data if the value does not fit."""

    def encode(self, value: object, type: TypeRef | None, files: bool) -> object:
        """With `files`, the result may hold `File` objects."""

    def child(self, value: object, key: str) -> object:
        """What a decoded object holds under this key of its JSON, or `None`."""


class Encoding:
    """How one parameter, or one field of a form, is written."""

    def __init__(
        self,
        style: str | None = None,
        explode: bool | None = None,
        allow_reserved: bool = False,
        content_type: str | None = None,
    ) -> None:
        self.has_style = style is not None or explode is not None or allow_reserved
        self.style = style or "form"
        self.explode = self.style in ("form", "cookie") if explode is None else explode
        self.allow_reserved = allow_reserved
        self.content_type = content_type


class Content:
    """A body of one media type. For a stream, `type` is that of one item."""

    usual_media_type: str

    def __init__(
        self,
        type: TypeRef | None = None,
        *,
        media_type: str | None = None,
        fields: Mapping[str, Encoding] | None = None,
    ) -> None:
        self.type = type
        self.media_type = media_type or self.usual_media_type
        self.fields = fields or {}


class Json(Content):
    usual_media_type = "application/json"


class Form(Content):
    usual_media_type = "application/x-www-form-urlencoded"


class Multipart(Content):
    usual_media_type = "multipart/form-data"


class Text(Content):
    usual_media_type = "text/plain"


class Binary(Content):
    usual_media_type = "application/octet-stream"


class Streamed(Content):
    """A sequence of items."""


class Events(Streamed):
    """Server-sent events whose data is JSON."""

    usual_media_type = "text/event-stream"


class TextEvents(Events):
    """Server-sent events whose data stays text."""


class JsonLines(Streamed):
    usual_media_type = "application/jsonl"


class JsonSeq(Streamed):
    usual_media_type = "application/json-seq"


def essence_of(media_type: str) -> str:
    """A media type without its parameters."""
    return media_type.partition(";")[0].strip().lower()
