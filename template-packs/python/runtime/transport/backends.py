"""Input and output through httpx."""

from __future__ import annotations

import logging
from collections.abc import AsyncIterator, Iterable, Iterator
from contextlib import (
    AbstractAsyncContextManager,
    AbstractContextManager,
    contextmanager,
)
from contextvars import ContextVar
from dataclasses import replace

import httpx

from ..core.backend import BlockingBackend
from ..core.messages import ByteSource, Headers, Request, RequestBody, Response
from ..core.urls import join_url

_sending = ContextVar("sending", default=False)


class HttpxBackend(BlockingBackend):
    def __init__(self, client: httpx.Client, shared: bool) -> None:
        self._client = client
        self._shared = shared

    async def send(
        self, request: Request, timeout: float | None, trusted: bool
    ) -> Response:
        with _translated():
            built = _build(self._client, request, timeout, trusted and self._shared)
            auth = httpx.USE_CLIENT_DEFAULT if trusted else None
            reply = self._client.send(
                built, stream=True, auth=auth, follow_redirects=False
            )
        return _response(reply, _Body(reply))


class AsyncHttpxBackend:
    """It imports anyio late, so that sync programs never do."""

    blocking = False

    def __init__(self, client: httpx.AsyncClient, shared: bool) -> None:
        self._client = client
        self._shared = shared

    async def send(
        self, request: Request, timeout: float | None, trusted: bool
    ) -> Response:
        request = replace(request, body=_for_async(request.body))
        client = await self._current()
        with _translated():
            built = _build(client, request, timeout, trusted and self._shared)
            auth = httpx.USE_CLIENT_DEFAULT if trusted else None
            reply = await client.send(
                built, stream=True, auth=auth, follow_redirects=False
            )
        return _response(reply, _AsyncBody(reply))

    async def _current(self) -> httpx.AsyncClient:
        return self._client

    async def sleep(self, seconds: float) -> None:
        import anyio

        await anyio.sleep(seconds)

    def lock(self) -> AbstractAsyncContextManager[object]:
        import anyio

        return anyio.Lock()

    def limit(self, seconds: float | None) -> AbstractContextManager[object]:
        import anyio

        return anyio.fail_after(seconds)


class _Body:
    def __init__(self, reply: httpx.Response) -> None:
        self._reply = reply
        self._chunks = reply.iter_bytes()

    async def read(self, timeout: float | None) -> bytes:
        with _reading(self._reply, timeout):
            return next(self._chunks, b"")

    async def close(self) -> None:
        self._reply.close()


class _AsyncBody:
    def __init__(self, reply: httpx.Response) -> None:
        self._reply = reply
        self._chunks = reply.aiter_bytes()

    async def read(self, timeout: float | None) -> bytes:
        with _reading(self._reply, timeout):
            return await anext(self._chunks, b"")

    async def close(self) -> None:
        await self._reply.aclose()


def _build(
    client: httpx.Client | httpx.AsyncClient,
    request: Request,
    timeout: float | None,
    with_defaults: bool,
) -> httpx.Request:
    """The default headers, query and cookies of a user's client may be credentials."""
    headers = httpx.Headers(dict(request.headers), encoding="latin-1")
    for name, value in client.headers.items():
        if with_defaults or name in ("accept-encoding", "user-agent"):
            headers.setdefault(name, value)
    agent = client.headers.get("user-agent", "python-httpx/")
    is_default = headers.get("user-agent") == request.default_agent
    if is_default and not agent.startswith("python-httpx/"):
        headers["user-agent"] = agent
    defaults = str(client.params) if with_defaults else ""
    return httpx.Request(
        request.method,
        join_url(request.url, "", [defaults]),
        headers=headers,
        cookies=client.cookies if with_defaults else None,
        content=request.body,
        extensions={"timeout": httpx.Timeout(timeout).as_dict()},
    )


def _response(reply: httpx.Response, source: ByteSource) -> Response:
    raw = reply.headers.raw
    pairs = ((name.decode("latin-1"), value.decode("latin-1")) for name, value in raw)
    return Response(reply.status_code, Headers(pairs), source=source)


def _for_async(body: RequestBody | None) -> RequestBody | None:
    async def chunks(source: Iterable[bytes]) -> AsyncIterator[bytes]:
        for chunk in source:
            yield chunk

    if isinstance(body, bytes) or not isinstance(body, Iterable):
        return body
    return chunks(body)


def _reading(
    reply: httpx.Response, timeout: float | None
) -> AbstractContextManager[None]:
    # httpcore looks here again when it starts on the body.
    reply.request.extensions["timeout"]["read"] = timeout
    return _translated()


@contextmanager
def _translated() -> Iterator[None]:
    token = _sending.set(True)
    try:
        yield
    except httpx.TimeoutException as error:
        raise TimeoutError from error
    except (httpx.LocalProtocolError, httpx.InvalidURL) as error:
        # Their messages quote the header or the URL.
        raise ConnectionError(f"httpx refused: {type(error).__name__}") from None
    except httpx.RequestError as error:
        raise ConnectionError(str(error)) from error
    finally:
        _sending.reset(token)


def _hide_queries(record: logging.LogRecord) -> bool:
    """httpx logs each URL, and one of ours may hold an API key."""
    if _sending.get() and isinstance(record.args, tuple):
        record.args = tuple(
            own.copy_with(query=None) if isinstance(own, httpx.URL) else own
            for own in record.args
        )
    return True


logging.getLogger("httpx").addFilter(_hide_queries)
