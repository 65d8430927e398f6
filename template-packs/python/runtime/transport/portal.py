"""An ASGI app for the sync client, on an event loop in another thread."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import httpx
from anyio.from_thread import BlockingPortal, start_blocking_portal

from .asgi import App, AppTransport, serve


class _Body(httpx.SyncByteStream):
    def __init__(self, portal: BlockingPortal, response: httpx.Response) -> None:
        self._portal = portal
        self._response = response
        self._chunks = response.aiter_raw()

    async def _next(self) -> bytes:
        return await anext(self._chunks, b"")

    def __iter__(self) -> Iterator[bytes]:
        while chunk := self._portal.call(self._next):
            yield chunk

    def close(self) -> None:
        self._portal.call(self._response.aclose)


class _Transport(httpx.BaseTransport):
    def __init__(self, portal: BlockingPortal, transport: AppTransport) -> None:
        self._portal = portal
        self._transport = transport

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        request.read()
        response = self._portal.call(self._transport.handle_async_request, request)
        body = _Body(self._portal, response)
        return httpx.Response(
            response.status_code, headers=response.headers, stream=body
        )


@contextmanager
def serve_in_thread(app: App) -> Iterator[httpx.BaseTransport]:
    with (
        start_blocking_portal() as portal,
        portal.wrap_async_context_manager(serve(app)) as transport,
    ):
        yield _Transport(portal, transport)
