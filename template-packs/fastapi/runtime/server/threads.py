"""Runs the user's methods that are not `async` away from the event loop."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Coroutine
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from fastapi.concurrency import run_in_threadpool

P = ParamSpec("P")
T = TypeVar("T")


async def call(method: Callable[..., object], /, *args: object, **named: object) -> Any:
    """What a handler or a verifier gives, whether it is `async` or not."""
    if inspect.iscoroutinefunction(method):
        return await method(*args, **named)
    # The lambda keeps an argument called `func` apart from Starlette's own.
    result = await run_in_threadpool(lambda: method(*args, **named))
    # A decorator may hide an `async def`, whose coroutine would pass for a principal.
    return await result if inspect.isawaitable(result) else result


def threaded(method: Callable[P, T]) -> Callable[P, Coroutine[Any, Any, T]]:
    """Makes a plain method `async`, as its protocol has it. It runs in a thread."""

    @wraps(method)
    async def run(*args: P.args, **kwargs: P.kwargs) -> T:
        result: T = await call(method, *args, **kwargs)
        return result

    return run
