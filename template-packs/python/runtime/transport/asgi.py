"""An ASGI app as a transport. Unlike httpx's own, it streams and runs the lifespan."""

from __future__ import annotations

from collections.abc import AsyncIterator, Awaitable, Callable, Mapping
from contextlib import asynccontextmanager, closing, suppress
from typing import Any, TypeAlias

import anyio
import httpx
from anyio.abc import TaskGroup

App: TypeAlias = Callable[[Any, Any, Any], Awaitable[None]]
Message: TypeAlias = Mapping[str, Any]


class _Conversation:
    """One run of the app, in a task of its own."""

    def __init__(self, app: App, scope: Message, tasks: TaskGroup) -> None:
        self._to_app, self._inbox = anyio.create_memory_object_stream[Message](2)
        self._outbox, self._from_app = anyio.create_memory_object_stream[Message](1)
        self._errors: list[Exception] = []
        tasks.start_soon(self._run, app, scope)

    async def _run(self, app: App, scope: Message) -> None:
        with self._outbox, self._inbox, suppress(Exception):
            try:
                await app(scope, self._receive, self._send)
            except Exception as error:
                # It is for the caller to see, and must not end the other tasks.
                self._errors.append(error)
                raise

    async def _receive(self) -> Message:
        try:
            return await self._inbox.receive()
        except anyio.EndOfStream:
            return {"type": "http.disconnect"}

    async def _send(self, message: Message) -> None:
        try:
            await self._outbox.send(message)
        except anyio.BrokenResourceError:
            raise ConnectionResetError from None

    def tell(self, message: Message) -> None:
        with suppress(anyio.BrokenResourceError):
            self._to_app.send_nowait(message)

    async def hear(self) -> Message | None:
        """The app's next message. At its end: nothing, or what it raised."""
        with suppress(anyio.EndOfStream):
            return await self._from_app.receive()
        if self._errors:
            raise self._errors[0]
        return None

    def close(self) -> None:
        self._to_app.close()
        self._from_app.close()


class _AppBody(httpx.AsyncByteStream):
    def __init__(self, conversation: _Conversation) -> None:
        self._conversation = conversation

    async def __aiter__(self) -> AsyncIterator[bytes]:
        # It waits for the app to return, so that background tasks have run by then.
        while message := await self._conversation.hear():
            yield message.get("body", b"")

    async def aclose(self) -> None:
        self._conversation.close()


class AppTransport(httpx.AsyncBaseTransport):
    def __init__(self, app: App, tasks: TaskGroup, state: dict[str, object]) -> None:
        self._app = app
        self._tasks = tasks
        self._state = state

    async def handle_async_request(self, request: httpx.Request) -> httpx.Response:
        url, body = request.url, await request.aread()
        scope = {
            "type": "http",
            "asgi": {"version": "3.0"},
            "http_version": "1.1",
            "method": request.method,
            "scheme": url.scheme,
            "path": url.path,
            "raw_path": url.raw_path.partition(b"?")[0],
            "root_path": "",
            "query_string": url.query,
            "headers": [(name.lower(), value) for name, value in request.headers.raw],
            "server": (url.host, url.port or (443 if url.scheme == "https" else 80)),
            "client": ("127.0.0.1", 0),
            "state": dict(self._state),
        }
        conversation = _Conversation(self._app, scope, self._tasks)
        conversation.tell({"type": "http.request", "body": body, "more_body": False})
        try:
            start = await conversation.hear()
            if start is None:
                raise httpx.RemoteProtocolError("The app returned without a response.")
        except BaseException:
            conversation.close()
            raise
        headers, stream = start.get("headers", []), _AppBody(conversation)
        return httpx.Response(start["status"], headers=headers, stream=stream)


@asynccontextmanager
async def serve(app: App) -> AsyncIterator[AppTransport]:
    """Starts an app, and shuts it down afterwards."""
    state: dict[str, object] = {}
    scope = {"type": "lifespan", "asgi": {"version": "3.0"}, "state": state}
    async with _task_group() as tasks:
        with closing(_Conversation(app, scope, tasks)) as lifespan:
            has_lifespan = await _signal(lifespan, "startup")
            try:
                yield AppTransport(app, tasks, state)
            finally:
                if has_lifespan:
                    await _signal(lifespan, "shutdown")


async def _signal(lifespan: _Conversation, stage: str) -> bool:
    lifespan.tell({"type": f"lifespan.{stage}"})
    answer = None
    # An app that knows no lifespan raises, or returns without a word.
    with suppress(Exception):
        answer = await lifespan.hear()
    if answer and answer["type"].endswith(".failed"):
        raise RuntimeError(f"The app's {stage} failed: {answer.get('message', '')}")
    return answer is not None


@asynccontextmanager
async def _task_group() -> AsyncIterator[TaskGroup]:
    """It ends its tasks on leaving, and wraps no error in an exception group."""
    errors: list[BaseException] = []
    async with anyio.create_task_group() as tasks:
        with suppress(BaseException):
            try:
                yield tasks
            except BaseException as error:
                errors.append(error)
                raise
        tasks.cancel_scope.cancel()
    if errors:
        raise errors[0]
