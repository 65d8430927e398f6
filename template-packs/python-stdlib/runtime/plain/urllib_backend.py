"""The built-in backends. Each request has a connection of its own."""

from __future__ import annotations

import asyncio
import http.client
import socket
import ssl
import threading
import urllib.request
from collections.abc import AsyncIterable, AsyncIterator, Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import asynccontextmanager, closing, contextmanager, suppress
from typing import Any, TypeVar

from ..core.messages import Headers
from .inflating import decoded

T = TypeVar("T")

_CHUNK_SIZE = 64 * 1024


class _FinalResponse(http.client.HTTPResponse):
    """It skips interim replies such as 103, where its base skips only 100."""

    def begin(self) -> None:
        super().begin()
        while 101 < self.status < 200:
            # `begin` does nothing once there are headers.
            vars(self)["headers"] = None
            super().begin()


class _Exchange(urllib.request.AbstractHTTPHandler):
    """One request and its reply. It keeps the socket, so any thread can end it."""

    def __init__(self, context: ssl.SSLContext | None) -> None:
        super().__init__()
        self._context = context
        self._sockets: list[socket.socket] = []
        self._is_aborted = False
        self._response: http.client.HTTPResponse | None = None
        self.status_code = 0
        self.headers = Headers()

    def send(
        self,
        method: str,
        url: str,
        content: bytes | Iterable[bytes] | None,
        headers: dict[str, str],
        timeout: float | None,
    ) -> None:
        opener = urllib.request.OpenerDirector()
        opener.add_handler(urllib.request.ProxyHandler())
        opener.add_handler(urllib.request.UnknownHandler())
        opener.add_handler(self)
        request = urllib.request.Request(url, content, headers, method=method)
        self._response = response = opener.open(request, timeout=timeout)
        self.status_code = response.status
        self.headers = Headers(response.headers.items())

    def http_open(self, request: urllib.request.Request) -> object:
        return self._open(http.client.HTTPConnection, request)

    def https_open(self, request: urllib.request.Request) -> object:
        return self._open(http.client.HTTPSConnection, request, context=self._context)

    def _open(
        self,
        kind: type[http.client.HTTPConnection],
        request: urllib.request.Request,
        **settings: object,
    ) -> object:
        def connect(*arguments: Any, **keywords: Any) -> http.client.HTTPConnection:
            connection = kind(*arguments, **keywords)
            connection.response_class = _FinalResponse
            send_request = connection.request

            def request(*arguments: Any, **keywords: Any) -> None:
                # By now urllib has set up the tunnel through a proxy, if there is one.
                connection.connect()
                self._sockets.append(connection.sock)
                if self._is_aborted:
                    raise ConnectionAbortedError
                send_request(*arguments, **keywords)

            vars(connection)["request"] = request
            return connection

        return self.do_open(connect, request, **settings)

    def set_timeout(self, seconds: float | None) -> None:
        for own in self._sockets:
            with suppress(OSError):
                own.settimeout(seconds)

    def read(self) -> bytes:
        if self._response is None:
            return b""
        chunk = self._response.read1(_CHUNK_SIZE)
        if not chunk and self._response.length:
            raise ConnectionError("the body ended early")
        return chunk

    def iter_bytes(self) -> Iterator[bytes]:
        return decoded(iter(self.read, b""), self.headers.get("content-encoding", ""))

    async def aiter_bytes(self) -> AsyncIterator[bytes]:
        chunks = self.iter_bytes()
        while chunk := await _in_thread(lambda: next(chunks, b"")):
            yield chunk

    def close(self) -> None:
        self._is_aborted = True
        for own in self._sockets:
            with suppress(OSError):
                socket.socket.shutdown(own, socket.SHUT_RDWR)
        if self._response:
            self._response.close()


class UrllibBackend:
    """It takes proxies from the environment, and certificates from `context`."""

    def __init__(self, context: ssl.SSLContext | None = None) -> None:
        self._context = context

    @contextmanager
    def stream(
        self,
        method: str,
        url: str,
        *,
        content: bytes | Iterable[bytes] | None,
        headers: dict[str, str],
        timeout: float | None,
        follow_redirects: bool,
    ) -> Iterator[_Exchange]:
        with closing(_Exchange(self._context)) as exchange:
            exchange.send(method, url, content, headers, timeout)
            yield exchange


class AsyncUrllibBackend:
    """The same for asyncio, with each wait in a thread."""

    def __init__(self, context: ssl.SSLContext | None = None) -> None:
        self._context = context

    @asynccontextmanager
    async def stream(
        self,
        method: str,
        url: str,
        *,
        content: bytes | AsyncIterable[bytes] | None,
        headers: dict[str, str],
        timeout: float | None,
        follow_redirects: bool,
    ) -> AsyncIterator[_Exchange]:
        loop = asyncio.get_running_loop()
        body = _pulled(content, loop) if isinstance(content, AsyncIterable) else content
        with closing(_Exchange(self._context)) as exchange:
            await _in_thread(lambda: exchange.send(method, url, body, headers, timeout))
            yield exchange


def _pulled(
    source: AsyncIterable[bytes], loop: asyncio.AbstractEventLoop
) -> Iterator[bytes]:
    chunks = aiter(source)

    async def pull() -> bytes | None:
        return await anext(chunks, None)

    while (own := asyncio.run_coroutine_threadsafe(pull(), loop).result()) is not None:
        yield own


async def _in_thread(work: Callable[[], T]) -> T:
    """Not in the loop's own pool, which a few open streams would use up."""
    future: Future[T] = Future()

    def run() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except (OSError, ValueError, TypeError, http.client.HTTPException) as error:
                future.set_exception(error)
            finally:
                if not future.done():
                    future.set_exception(ConnectionError("the request failed"))

    threading.Thread(target=run, daemon=True).start()
    return await asyncio.wrap_future(future)
