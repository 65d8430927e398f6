"""From a body, or one item of a stream, to the SDK's types."""

from __future__ import annotations

from urllib.parse import parse_qsl

from .backend import settled
from .call import Call
from .content import Content, Form, Json, Streamed, TextEvents
from .errors import DecodingError
from .messages import Response
from .options import ResponseContext
from .values import from_json


async def decode(
    call: Call, response: Response, content: Content, text: str
) -> tuple[object, object]:
    """The plain JSON value, and that value decoded, validated and transformed."""
    core, operation = call.core, call.operation
    streamed = isinstance(content, Streamed)
    context = ResponseContext(operation, response.status, response.headers, streamed)
    try:
        raw = _parse(content, text)
        data = core.codec.decode(raw, content.type)
    except ValueError as error:
        raise DecodingError(operation, response, text, error) from None
    if validate := core.options.get("validate_response"):
        try:
            await settled(validate(data, context), core.backend)
        except Exception as error:
            raise DecodingError(operation, response, text, error) from error
    if response.ok and (transform := core.options.get("transform_response")):
        data = await settled(transform(data, context), core.backend)
    return raw, data


def _parse(content: Content, text: str) -> object:
    if isinstance(content, Json | Streamed) and not isinstance(content, TextEvents):
        return from_json(text)
    return dict(parse_qsl(text, True)) if isinstance(content, Form) else text
