"""Requests and responses, as interceptors and backends see them."""

from __future__ import annotations

import codecs
import re
from collections.abc import AsyncIterable, Iterable, Iterator, MutableMapping
from dataclasses import dataclass, field
from typing import Protocol, TypeAlias

from .operation import Operation

RequestBody: TypeAlias = bytes | Iterable[bytes] | AsyncIterable[bytes]


class Headers(MutableMapping[str, str]):
    """Headers by name, whatever its case. Repeated ones are joined by commas."""

    def __init__(self, pairs: Iterable[tuple[str, str]] = ()) -> None:
        self._values: dict[str, tuple[str, str]] = {}
        for name, value in pairs:
            self[name] = f"{self[name]}, {value}" if name in self else value

    def __getitem__(self, name: str) -> str:
        return self._values[name.lower()][1]

    def __setitem__(self, name: str, value: str) -> None:
        self._values[name.lower()] = (name, value)

    def __delitem__(self, name: str) -> None:
        del self._values[name.lower()]

    def __iter__(self) -> Iterator[str]:
        return (name for name, _ in self._values.values())

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        # Any value may be a secret.
        return f"<Headers {', '.join(self)}>"


class ByteSource(Protocol):
    """A body that is still arriving."""

    async def read(self, timeout: float | None) -> bytes:
        """The next bytes, and none at the end."""
        ...

    async def close(self) -> None: ...


@dataclass
class Request:
    """One attempt's request."""

    operation: Operation
    method: str
    url: str = field(repr=False)
    headers: Headers
    body: RequestBody | None = field(repr=False)
    default_agent: str | None = field(default=None, repr=False)
    """The SDK's `User-Agent`, which gives way to that of a user's HTTP client."""


@dataclass
class Response:
    """A response. `content` stays empty for a download or a stream."""

    status: int
    headers: Headers
    content: bytes = field(default=b"", repr=False)
    url: str = field(default="", repr=False)
    source: ByteSource | None = field(default=None, repr=False)
    """The part of the body that has not been read."""

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300

    @property
    def label(self) -> str:
        """Its Content-Type, which may be empty."""
        return self.headers.get("content-type", "")

    @property
    def text(self) -> str:
        return decode_text(self.content, self.headers)

    async def close(self) -> None:
        source, self.source = self.source, None
        if source:
            await source.close()


def decode_text(content: bytes, headers: Headers) -> str:
    """A body in its declared character set, or else in UTF-8."""
    pattern = r';\s*charset="?([\w-]+)'
    declared = re.search(pattern, headers.get("content-type", ""), re.IGNORECASE)
    if declared and not content.startswith(codecs.BOM_UTF8):
        try:
            return content.decode(declared[1], "replace")
        except (LookupError, UnicodeError):
            pass
    return content.decode("utf-8-sig", "replace")
