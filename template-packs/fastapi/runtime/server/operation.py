"""What the spec says about an operation."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import Literal, TypeAlias

LazyType: TypeAlias = Callable[[], object]

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


@dataclass(frozen=True)
class Parameter:
    name: str
    place: Literal["path", "query", "querystring", "header", "cookie"]
    type: LazyType
    required: bool = False
    style: str | None = None
    explode: bool | None = None
    json: bool = False
    default: object = None


@dataclass(frozen=True)
class Content:
    media_type: str
    format: Literal[
        "json", "form", "multipart", "text", "binary", "sse", "jsonl", "json-seq"
    ]
    type: LazyType = lambda: bytes
    text_events: bool = False
    styles: Mapping[str, tuple[str, bool]] = field(default_factory=dict)
    """The style of a form's field, and whether it is exploded."""

    def covers(self, media_type: str) -> bool:
        return fnmatchcase(_essence(media_type), _essence(self.media_type))


class Answer:
    """The media types of one status, and the headers that it must have."""

    def __init__(self, *contents: Content, headers: Sequence[str] = ()) -> None:
        self.contents = contents
        self.headers = headers


@dataclass(frozen=True)
class Operation:
    handler: str
    method: str
    path: str
    fixed_query: str = ""
    security: Sequence[Mapping[str, list[str]]] = ()
    parameters: Mapping[str, Parameter] = field(default_factory=dict)
    body: Sequence[Content] = ()
    body_required: bool = False
    responses: Mapping[str, Answer] = field(default_factory=dict)

    @property
    def is_protected(self) -> bool:
        return bool(self.security) and all(self.security)

    @property
    def placeholders(self) -> list[str]:
        """The names in its path. In the route they are `p0`, `p1` and so on."""
        return PLACEHOLDER.findall(self.path)

    def key_of(self, status: int) -> str:
        """The entry of `responses` that describes a status."""
        keys = (str(status), f"{status // 100}XX")
        return next((key for key in keys if key in self.responses), "default")


def _essence(media_type: str) -> str:
    return media_type.partition(";")[0].strip().lower()
