"""Joins a backend to the runtime's logic."""

from __future__ import annotations

import asyncio
import http.client
from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator
from contextlib import (
    AbstractAsyncContextManager,
    AbstractContextManager,
    AsyncExitStack,
    ExitStack,
    contextmanager,
    nullcontext,
)

from ..core.backend import BlockingBackend
from ..core.messages import Headers, Request, Response
from .protocols import AsyncBackend, AsyncReply, Backend, Reply
from .urllib_backend import AsyncUrllibBackend, UrllibBackend

# The roots of the errors of httpx and aiohttp, neither of which can be imported here.
_LIBRARY_ERRORS = {"RequestError", "ClientError"}


class Bridge(BlockingBackend):
    """A user's backend may add credentials, so it gets only trusted requests."""

    def __init__(self, backend: Backend | None) -> None:
        self._backend = backend or UrllibBackend()

    async def send(
        self, request: Request, timeout: float | None, trusted: bool
    ) -> Response:
        is_safe = trusted or isinstance(self._backend, UrllibBackend)
        if isinstance(request.body, AsyncIterable):
            raise TypeError("An async body needs the async client.")
        opening = (self._backend if is_safe else UrllibBackend()).stream(
            request.method,
            request.url,
            content=request.body,
            headers=dict(request.headers),
            timeout=timeout,
            follow_redirects=False,
        )
        stack = ExitStack()
        with _translated():
            reply = stack.enter_context(opening)
        headers = _headers_of(reply)
        return Response(reply.status_code, headers, source=_Body(reply, stack))


class AsyncBridge:
    blocking = False

    def __init__(self, backend: AsyncBackend | None) -> None:
        self._backend = backend or AsyncUrllibBackend()

    async def send(
        self, request: Request, timeout: float | None, trusted: bool
    ) -> Response:
        is_safe = trusted or isinstance(self._backend, AsyncUrllibBackend)
        body = request.body
        opening = (self._backend if is_safe else AsyncUrllibBackend()).stream(
            request.method,
            request.url,
            content=body
            if body is None or isinstance(body, bytes | AsyncIterable)
            else _slowly(body),
            headers=dict(request.headers),
            timeout=timeout,
            follow_redirects=False,
        )
        stack = AsyncExitStack()
        with _translated():
            reply = await stack.enter_async_context(opening)
        headers = _headers_of(reply)
        return Response(reply.status_code, headers, source=_AsyncBody(reply, stack))

    async def sleep(self, seconds: float) -> None:
        await asyncio.sleep(seconds)

    def lock(self) -> AbstractAsyncContextManager[object]:
        return asyncio.Lock()

    def limit(self, seconds: float | None) -> AbstractContextManager[object]:
        return nullcontext()


class _Body:
    def __init__(self, reply: Reply, stack: ExitStack) -> None:
        self._reply, self._stack = reply, stack
        self._chunks = reply.iter_bytes()

    async def read(self, timeout: float | None) -> bytes:
        with _reading(self._reply, timeout):
            return next(self._chunks, b"")

    async def close(self) -> None:
        self._stack.close()


class _AsyncBody:
    def __init__(self, reply: AsyncReply, stack: AsyncExitStack) -> None:
        self._reply, self._stack = reply, stack
        self._chunks = reply.aiter_bytes()

    async def read(self, timeout: float | None) -> bytes:
        with _reading(self._reply, timeout):
            return await anext(self._chunks, b"")

    async def close(self) -> None:
        await self._stack.aclose()


def _headers_of(reply: Reply | AsyncReply) -> Headers:
    """With one character for each byte, where httpx would guess an encoding."""
    raw = getattr(reply.headers, "raw", None)
    if raw is None:
        return Headers(reply.headers.items())
    return Headers((key.decode("latin-1"), own.decode("latin-1")) for key, own in raw)


async def _slowly(chunks: Iterable[bytes]) -> AsyncIterator[bytes]:
    for chunk in chunks:
        yield chunk


def _reading(reply: object, timeout: float | None) -> AbstractContextManager[None]:
    """A stream may be silent for longer than its headers may take."""
    if set_timeout := getattr(reply, "set_timeout", None):
        set_timeout(timeout)
    elif extensions := getattr(getattr(reply, "request", None), "extensions", None):
        extensions.get("timeout", {})["read"] = timeout
    return _translated()


@contextmanager
def _translated() -> Iterator[None]:
    """Only an error's kind is kept, since its message may quote a URL with a key."""
    try:
        yield
    except Exception as error:
        reason = getattr(error, "reason", None)
        cause = reason if isinstance(reason, OSError) else error
        names = {kind.__name__ for kind in type(cause).__mro__}
        if any("Timeout" in name for name in names):
            raise TimeoutError from None
        is_standard = isinstance(cause, OSError | http.client.HTTPException)
        if not is_standard and not names & _LIBRARY_ERRORS:
            raise
        detail = getattr(cause, "strerror", None) or type(cause).__name__
        raise ConnectionError(detail) from None
