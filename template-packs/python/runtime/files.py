"""Files in request bodies."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import IO, TypeAlias, TypeGuard

_CHUNK_SIZE = 64 * 1024

FileContent: TypeAlias = bytes | IO[bytes] | os.PathLike[str]


class File:
    """Content to upload, with a file name or a media type of your choice."""

    def __init__(
        self,
        content: FileContent,
        name: str | None = None,
        content_type: str | None = None,
    ) -> None:
        path = (
            content
            if isinstance(content, os.PathLike)
            else getattr(content, "name", None)
        )
        if name is None and isinstance(path, str | os.PathLike):
            name = os.path.basename(path)
        self.content = content
        self.name = name
        self.content_type = content_type

    def __repr__(self) -> str:
        return f"File(name={self.name!r}, content_type={self.content_type!r})"

    def measure(self) -> tuple[int, Callable[[], Iterator[bytes]]]:
        """Its size, and a function that reads it from the start on each call."""
        content = self.content
        if isinstance(content, os.PathLike):
            return os.path.getsize(content), lambda: _read_path(content)
        if isinstance(content, bytes):
            return len(content), lambda: iter([content])
        if not isinstance(content.read(0), bytes):
            raise TypeError("a file must be opened in binary mode")
        if not can_seek(content):
            return File(content.read()).measure()
        start = content.tell()
        content.seek(0, os.SEEK_END)
        return content.tell() - start, lambda: _read_from(content, start)


def as_file(value: object) -> File | None:
    """The value as a `File`, if it is one of the things that can be uploaded."""
    if isinstance(value, File):
        return value
    if isinstance(value, bytes | bytearray | memoryview):
        return File(bytes(value))
    return File(value) if _is_readable(value) else None


def can_seek(stream: IO[bytes]) -> bool:
    return hasattr(stream, "seekable") and stream.seekable()


def read_chunks(stream: IO[bytes]) -> Iterator[bytes]:
    while chunk := stream.read(_CHUNK_SIZE):
        yield chunk


def _is_readable(value: object) -> TypeGuard[FileContent]:
    return isinstance(value, os.PathLike) or callable(getattr(value, "read", None))


def _read_path(path: os.PathLike[str]) -> Iterator[bytes]:
    with open(path, "rb") as stream:
        yield from read_chunks(stream)


def _read_from(stream: IO[bytes], start: int) -> Iterator[bytes]:
    stream.seek(start)
    return read_chunks(stream)
