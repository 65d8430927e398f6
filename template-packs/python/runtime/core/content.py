"""Media types, and the seam between their JSON values and the SDK's own types."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import ClassVar, Literal, Protocol, TypeAlias

TypeRef: TypeAlias = Callable[[], object]
"""Gives a type. It is a function so that no model is loaded before it is needed."""


class Codec(Protocol):
    """Turns the SDK's values into plain JSON values, and back."""

    def decode(self, value: object, type: TypeRef | None) -> object:
        """Raises a `ValueError` that quotes no data if the value does not fit."""

    def decode_success(
        self, value: object, type: TypeRef | None, strict: bool
    ) -> object:
        """The same, but unless it is `strict` the value may lack required fields."""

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


@dataclass(repr=False, eq=False)
class Content:
    """A body of one media type. For a stream, `type` is that of one item."""

    usual_media_type: ClassVar[str]

    type: TypeRef | None = None
    _: KW_ONLY
    media_type: str = ""
    fields: Mapping[str, Encoding] = field(default_factory=dict)
    for_files: bool = False
    """Whether a request that holds a file is sent as this, unless the caller chooses."""
    refuses: Sequence[str] = ()
    """The other media types on offer, which must not pass for this one."""
    accepts_text: Literal["any", "string"] | None = None
    """The kind of JSON value, if it is one that a server may send as bare text."""
    may_be_empty: bool = False
    """Whether a reply of no bytes is `None`."""
    error_event: bool = True
    """Whether an event named `error` ends the stream."""
    error_key: Literal["always", "alone", "never"] = "always"
    """Whether an item with a value under `error` does, or only one with no other key."""

    def __post_init__(self) -> None:
        self.media_type = self.media_type or self.usual_media_type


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
