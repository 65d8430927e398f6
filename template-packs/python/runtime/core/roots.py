"""What a client has that a group lacks: the ways round the spec.

A generated client gives them their public names, since its operations choose first.
"""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Mapping
from typing import Any, ParamSpec

from .backend import run
from .call import Call
from .capture import Capture, unless_captured
from .execute import execute
from .groups import AsyncGroup, SyncGroup
from .options import RequestOptions
from .raw import AsyncRawResponse, RawResponse
from .streams import BodyReader
from .unlisted import create_unlisted_call

P = ParamSpec("P")


class SyncRoot(SyncGroup):
    def _send_unlisted(
        self,
        method: str,
        path: str,
        *,
        query: Mapping[str, object] | None = None,
        body: object = None,
        request_options: RequestOptions | None = None,
    ) -> Any:
        """Calls a route that the spec lacks, and gives its JSON, its text or `None`.

        Args:
            path: It goes under the base URL. A whole URL must have the same origin.
            body: It is sent as JSON.
        """
        call = create_unlisted_call(
            self._core, method, path, query, body, request_options
        )
        return run(_data_of(call))

    def _send_raw(
        self, method: Callable[P, object], /, *args: P.args, **kwargs: P.kwargs
    ) -> RawResponse:
        """Calls a method with these arguments, and gives the response undecoded.

        No status raises an error.
        """
        capture = Capture()
        with capture:
            method(*args, **kwargs)
        return RawResponse(run(_body_of(capture)))


class AsyncRoot(AsyncGroup):
    async def _send_unlisted(
        self,
        method: str,
        path: str,
        *,
        query: Mapping[str, object] | None = None,
        body: object = None,
        request_options: RequestOptions | None = None,
    ) -> Any:
        """Calls a route that the spec lacks, and gives its JSON, its text or `None`.

        Args:
            path: It goes under the base URL. A whole URL must have the same origin.
            body: It is sent as JSON.
        """
        call = create_unlisted_call(
            self._core, method, path, query, body, request_options
        )
        return await _data_of(call)

    async def _send_raw(
        self, method: Callable[P, object], /, *args: P.args, **kwargs: P.kwargs
    ) -> AsyncRawResponse:
        """Calls a method with these arguments, and gives the response undecoded.

        No status raises an error.
        """
        capture = Capture()
        with capture:
            result = method(*args, **kwargs)
            if isinstance(result, Awaitable):
                await result
        return AsyncRawResponse(await _body_of(capture))


async def _data_of(call: Call) -> object:
    return (await execute(unless_captured(call))).checked().data


async def _body_of(capture: Capture) -> BodyReader:
    outcome = await execute(capture.raw_call())
    return BodyReader(outcome.call, outcome.response)
