"""Backends for an async client that outlasts an event loop."""

from __future__ import annotations

from collections.abc import AsyncGenerator, Coroutine
from typing import TypeVar

import httpx

from ..core.backend import Backend, run
from ..core.messages import ByteSource, Request, Response
from .backends import AsyncHttpxBackend

T = TypeVar("T")


class OwnAsyncBackend(AsyncHttpxBackend):
    """A connection belongs to the loop that opened it, so each loop gets its own."""

    def __init__(self, client: httpx.AsyncClient) -> None:
        super().__init__(client, shared=False)
        self._is_fresh, self._is_closed = True, False
        self._open: dict[object, tuple[httpx.AsyncClient, object]] = {}

    async def _current(self) -> httpx.AsyncClient:
        loop = _running_loop()
        if loop is None or (self._is_closed and loop not in self._open):
            return self._client
        if loop not in self._open:
            client = self._client if self._is_fresh else httpx.AsyncClient()
            self._is_fresh = False
            closer = self._closing(loop, client)
            self._open[loop] = client, closer
            await anext(closer)
        return self._open[loop][0]

    async def _closing(
        self, loop: object, client: httpx.AsyncClient
    ) -> AsyncGenerator[None, None]:
        """`asyncio.run` ends each generator that is still open, before its loop."""
        try:
            yield
        finally:
            del self._open[loop]
            await client.aclose()

    async def close(self) -> None:
        self._is_closed = True
        await (await self._current()).aclose()


class ThreadedBackend(AsyncHttpxBackend):
    """Sends through a blocking backend, each step of it in a thread."""

    def __init__(self, backend: Backend) -> None:
        self._backend = backend

    async def send(
        self, request: Request, timeout: float | None, trusted: bool
    ) -> Response:
        response = await _in_thread(self._backend.send(request, timeout, trusted))
        response.source = response.source and _ThreadedBody(response.source)
        return response


class _ThreadedBody:
    def __init__(self, source: ByteSource) -> None:
        self._source = source

    async def read(self, timeout: float | None) -> bytes:
        return await _in_thread(self._source.read(timeout))

    async def close(self) -> None:
        await self._source.close()


async def _in_thread(work: Coroutine[object, None, T]) -> T:
    import anyio.to_thread

    return await anyio.to_thread.run_sync(run, work)


def _running_loop() -> object:
    """Nothing under Trio."""
    import asyncio

    try:
        return asyncio.get_running_loop()
    except RuntimeError:
        return None
