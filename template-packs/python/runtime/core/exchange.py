"""One attempt: a request, its redirects, and as much body as the timeout covers."""

from __future__ import annotations

import re
import time
from dataclasses import replace

from .call import Call
from .errors import ApiConnectionError
from .messages import Headers, Request, Response
from .request import Draft
from .responses import stays_open
from .urls import link_url, origin_of

_REDIRECTS = (301, 302, 303, 307, 308)
_MOST_REDIRECTS = 20

# All that another origin gets. Any other header may be somebody's credential.
_HARMLESS_HEADERS = "accept$|content-(type|length)$|range$|user-agent$"


class _Deadline:
    def __init__(self, seconds: float | None) -> None:
        self._end = time.monotonic() + seconds if seconds else None

    def left(self) -> float | None:
        if self._end is None:
            return None
        seconds = self._end - time.monotonic()
        if seconds <= 0:
            raise TimeoutError
        return seconds


async def exchange(call: Call, request: Request, draft: Draft) -> Response:
    timeout = call.settings.timeout
    deadline = _Deadline(timeout)
    with call.networking(), call.core.backend.limit(timeout):
        response = await _follow(call, request, draft, deadline)
        if response.source and not stays_open(call, response):
            chunks: list[bytes] = []
            try:
                while chunk := await response.source.read(deadline.left()):
                    chunks.append(chunk)
            finally:
                await response.close()
            response.content = b"".join(chunks)
        return response


async def _follow(
    call: Call, request: Request, draft: Draft, deadline: _Deadline
) -> Response:
    core, foreign = call.core, draft.foreign
    for _ in range(_MOST_REDIRECTS + 1):
        if foreign:
            request = _keep_headers(request, _HARMLESS_HEADERS)
        core.log(f"{request.method} {request.url.partition('?')[0]}")
        trusted = not (foreign or call.private)
        response = await core.backend.send(request, deadline.left(), trusted)
        response.url, status = request.url, response.status
        core.log(f"{status} from {call.operation.id}")

        location = response.headers.get("location")
        if status not in _REDIRECTS or not location or call.private:
            return response
        url = link_url(location, request.url, in_header=True)
        if status == 303:
            becomes_get = request.method != "HEAD"
        else:
            becomes_get = status < 303 and request.method == "POST"
        used_up = draft.once and request.body is not None and not becomes_get
        if used_up or not origin_of(url):
            return response

        await response.close()
        foreign = foreign or origin_of(url) != origin_of(request.url)
        request = replace(request, url=url)
        if becomes_get:
            request = replace(request, method="GET", body=None)
            request = _keep_headers(request, "(?!content-)")
    raise ApiConnectionError(call.operation, "too many redirects")


def _keep_headers(request: Request, pattern: str) -> Request:
    pairs = request.headers.items()
    kept = Headers(pair for pair in pairs if re.match(pattern, pair[0].lower()))
    return replace(request, headers=kept)
