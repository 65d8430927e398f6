"""The seam between the runtime's logic and input and output.

The logic is written once, as coroutines over a `Backend`. A blocking backend never
suspends them, so the sync client runs them with `run` and needs no event loop.
"""

from __future__ import annotations

import inspect
import threading
import time
from collections.abc import Awaitable, Coroutine
from contextlib import AbstractAsyncContextManager, AbstractContextManager, nullcontext
from typing import Protocol, TypeVar

from .messages import Request, Response

T = TypeVar("T")


class Backend(Protocol):
    """It and its responses fail with the built-in `ConnectionError` or `TimeoutError`."""

    blocking: bool

    async def send(
        self, request: Request, timeout: float | None, trusted: bool
    ) -> Response:
        """Sends one request, follows no redirect, and returns at the headers.

        Unless it is `trusted`, the backend must add no credential of its own.
        """
        ...

    async def sleep(self, seconds: float) -> None: ...

    def lock(self) -> AbstractAsyncContextManager[object]: ...

    def limit(self, seconds: float | None) -> AbstractContextManager[object]:
        """Interrupts what runs within it after so long, if that is possible."""
        ...


class BlockingBackend:
    """All that a blocking backend needs but `send`."""

    blocking = True

    async def sleep(self, seconds: float) -> None:
        _sleep(seconds)

    def lock(self) -> AbstractAsyncContextManager[object]:
        return _ThreadLock()

    def limit(self, seconds: float | None) -> AbstractContextManager[object]:
        return nullcontext()


class _ThreadLock:
    def __init__(self) -> None:
        self._lock = threading.Lock()

    async def __aenter__(self) -> None:
        self._lock.acquire()

    async def __aexit__(self, *_: object) -> None:
        self._lock.release()


def _sleep(seconds: float) -> None:
    time.sleep(seconds)


def run(coroutine: Coroutine[object, None, T]) -> T:
    """Runs a coroutine that waits for nothing but a blocking backend."""
    try:
        coroutine.send(None)
    except StopIteration as end:
        result: T = end.value
        return result
    coroutine.close()
    raise RuntimeError("The sync client cannot wait for async code.")


_outliving: set[object] = set()


async def outliving(work: Coroutine[object, None, T]) -> T:
    """Under asyncio, the work goes on to its end even if its caller is cancelled."""
    import asyncio

    try:
        loop = asyncio.get_running_loop()
    except RuntimeError:
        loop = None
    if loop is None:
        return await work
    task = loop.create_task(work)
    _outliving.add(task)
    task.add_done_callback(_outliving.discard)
    return await asyncio.shield(task)


async def settled(value: T | Awaitable[T], backend: Backend) -> T:
    """The result of a user's callback, which for the async client may be async."""
    if not isinstance(value, Awaitable):
        return value
    if backend.blocking:
        if inspect.iscoroutine(value):
            value.close()
        raise TypeError("An async callback needs the async client.")
    result: T = await value
    return result
