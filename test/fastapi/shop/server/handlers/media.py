from collections.abc import AsyncIterable, AsyncIterator
from typing import Any, final

from typing_extensions import override

from .. import models
from ..protocols.media import MediaProtocol
from ..replies import Ok
from ..runtime.server import Event


@final
class MediaHandlers(MediaProtocol):
    @override
    async def reverse_blob(self, *, body: bytes) -> Ok[bytes]:
        return Ok(body[::-1])

    @override
    async def watch_sizes(self) -> Ok[AsyncIterable[models.Size | Event[models.Size]]]:
        async def events() -> AsyncIterator[models.Size | Event[models.Size]]:
            yield models.Size(width=1)
            yield Event(models.Size(width=2), event="resized", id="7")

        return Ok(events())

    @override
    async def export_sizes(self) -> Ok[AsyncIterable[models.Size]]:
        async def lines() -> AsyncIterator[models.Size]:
            for width in (3, 4):
                yield models.Size(width=width)

        return Ok(lines())

    @override
    async def upload_photos(
        self, *, body: models.UploadPhotosBody
    ) -> Ok[dict[str, Any]]:
        files = [[own.filename, (await own.read()).hex()] for own in body.files]
        return Ok({"files": files, "width": body.width, "size": body.size})
