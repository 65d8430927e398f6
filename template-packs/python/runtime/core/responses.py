"""Which of an operation's responses has come, and what it holds."""

from __future__ import annotations

from dataclasses import dataclass

from .call import Call
from .content import Binary, Content, Streamed
from .decoding import USE_OVERLAY, decode
from .downloads import AsyncDownload, Download
from .errors import DecodingError, HttpError, error_class
from .labels import is_refused
from .messages import Response
from .streams import AsyncStream, BodyReader, ItemReader, Stream


@dataclass(repr=False)
class Outcome:
    call: Call
    response: Response
    data: object = None
    raw: object = None
    """The body as plain JSON."""
    error: HttpError | None = None

    def checked(self) -> Outcome:
        if self.error:
            raise self.error
        return self


def content_for(call: Call, response: Response) -> Content | None:
    """An exact status wins over its range, and a range over the fallback."""
    documented, status = call.responses, response.status
    if response.ok:
        fallback = next((key for key in documented if key[0] == "2"), "")
    else:
        fallback = "default"
    keys = (str(status), f"{status // 100}XX", fallback)
    content = next((documented[key] for key in keys if key in documented), None)
    is_empty = status in (204, 205) or call.operation.method == "HEAD"
    return None if is_empty and not isinstance(content, Streamed) else content


def stays_open(call: Call, response: Response) -> bool:
    """Whether the body is handed over while it is still arriving."""
    if call.raw:
        return response.ok
    content = content_for(call, response)
    is_stream = isinstance(content, Streamed) and not _is_mislabelled(content, response)
    return response.ok and (is_stream or isinstance(content, Binary))


async def settle(call: Call, response: Response, secrets: list[str] | None) -> Outcome:
    """Turns the last attempt's response into the call's result."""
    if call.raw:
        return Outcome(call, response)
    content = content_for(call, response)
    if not response.ok:
        data = await _error_data(call, response, content) if content else None
        error = error_class(response.status)(call.operation, response, data, secrets)
        return Outcome(call, response, data, error=error)
    if content is None or (content.may_be_empty and not response.content):
        return Outcome(call, response)
    if _is_mislabelled(content, response):
        problem = f"it is {response.label}, not {content.media_type}. {USE_OVERLAY}"
        raise DecodingError(call.operation, response, response.text, problem)
    blocking = call.core.backend.blocking
    if isinstance(content, Binary):
        body = BodyReader(call, response)
        return Outcome(call, response, (Download if blocking else AsyncDownload)(body))
    if isinstance(content, Streamed):
        items = ItemReader(call, response, content)
        stream: object = Stream(items) if blocking else AsyncStream(items)
        return Outcome(call, response, stream)
    raw, data = await decode(call, response, content, response.text)
    return Outcome(call, response, data, raw)


def _is_mislabelled(content: Content, response: Response) -> bool:
    return response.status not in (204, 205) and is_refused(content, response.label)


async def _error_data(call: Call, response: Response, content: Content) -> object:
    is_proxy_page = (
        "html" not in content.media_type
        and "html" in response.headers.get("content-type", "")
        and response.content.lstrip().startswith(b"<")
    )
    if is_proxy_page:
        return None
    if isinstance(content, Binary):
        return response.content
    try:
        return (await decode(call, response, content, response.text))[1]
    except DecodingError:
        return None
