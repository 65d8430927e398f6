"""Responses that are files."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from typing import IO
from urllib.parse import unquote

from .messages import decode_text
from .streams import AsyncStream, BodyReader, Stream

_PARAMETER = re.compile(r'([\w*]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))')
_EXTENDED = re.compile(r"(utf-8|iso-8859-1)'[^']*'(.+)", re.IGNORECASE)


class Download(Stream[bytes]):
    """A body that has not been read yet. Loop over its chunks, or read it whole."""

    def __init__(self, reader: BodyReader) -> None:
        super().__init__(reader)
        self.headers = reader.response.headers
        self.content_type = self.headers.get("content-type")
        self.file_name = file_name_of(self.headers.get("content-disposition", ""))
        """From Content-Disposition, without any folders."""

    def read(self) -> bytes:
        return b"".join(self)

    def text(self) -> str:
        return decode_text(self.read(), self.headers)

    def save(self, path: str | os.PathLike[str]) -> None:
        with self, open(path, "wb") as file:
            file.writelines(self)


class AsyncDownload(AsyncStream[bytes]):
    """A body that has not been read yet. Loop over its chunks, or read it whole."""

    def __init__(self, reader: BodyReader) -> None:
        super().__init__(reader)
        self.headers = reader.response.headers
        self.content_type = self.headers.get("content-type")
        self.file_name = file_name_of(self.headers.get("content-disposition", ""))
        """From Content-Disposition, without any folders."""

    async def read(self) -> bytes:
        return b"".join([chunk async for chunk in self])

    async def text(self) -> str:
        return decode_text(await self.read(), self.headers)

    async def save(self, path: str | os.PathLike[str]) -> None:
        async with self:
            with _create(path) as file:
                async for chunk in self:
                    file.write(chunk)


def _create(path: str | os.PathLike[str]) -> IO[bytes]:
    return open(path, "wb")


def file_name_of(disposition: str) -> str | None:
    parameters = {
        key.lower(): re.sub(r'\\(["\\])', r"\1", quoted) or bare.strip()
        for key, quoted, bare in _PARAMETER.findall(disposition)
    }
    name = parameters.get("filename", "")
    # Header text has one character for each byte, and many servers put UTF-8 there.
    with suppress(UnicodeError):
        name = name.encode("latin-1").decode()
    # RFC 8187: a character set, a language and percent-encoded bytes.
    if extended := _EXTENDED.match(parameters.get("filename*", "")):
        with suppress(UnicodeError):
            name = unquote(extended[2], extended[1], "strict")
    # Callers will use it as a path.
    last: str = re.split(r"[/\\]", name)[-1]
    return None if last in ("", ".", "..") else last
