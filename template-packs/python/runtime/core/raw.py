"""What `raw` returns."""

from __future__ import annotations

from typing import Any

from .downloads import AsyncDownload, Download
from .streams import BodyReader
from .values import from_json


class RawResponse(Download):
    """A response of any status, with its body undecoded. Read it, or close it."""

    def __init__(self, reader: BodyReader) -> None:
        super().__init__(reader)
        self.status = reader.response.status
        self.ok = reader.response.ok

    def json(self) -> Any:
        return from_json(self.text())


class AsyncRawResponse(AsyncDownload):
    """A response of any status, with its body undecoded. Read it, or close it."""

    def __init__(self, reader: BodyReader) -> None:
        super().__init__(reader)
        self.status = reader.response.status
        self.ok = reader.response.ok

    async def json(self) -> Any:
        return from_json(await self.text())
