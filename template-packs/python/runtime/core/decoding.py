"""From a body, or one item of a stream, to the SDK's types."""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import parse_qsl

from .backend import settled
from .call import Call
from .content import Codec, Content, Form, Json, Streamed, TextEvents
from .errors import DecodingError
from .labels import is_json, is_textual
from .messages import Headers, Response
from .operation import Operation
from .options import ResponseContext
from .values import from_json

MID_STREAM = "the server sent an error in mid-stream, which is in `text`"
USE_OVERLAY = "If the spec is wrong, `sdkpress mend` writes an overlay for it"


async def decode(
    call: Call, response: Response, content: Content, text: str
) -> tuple[object, object]:
    """The plain JSON value, and that value decoded, validated and transformed."""
    core, operation = call.core, call.operation
    streamed = isinstance(content, Streamed)
    context = ResponseContext(operation, response.status, response.headers, streamed)
    try:
        if response.ok:
            raw = _parse_success(content, response, text)
            data = core.codec.decode_success(raw, content.type, core.is_strict)
        else:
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


def decode_webhook(body: bytes, content: Content, codec: Codec, strict: bool) -> Any:
    """The event in a body whose signature is good."""
    try:
        return codec.decode_success(from_json(body), content.type, strict)
    except ValueError as error:
        delivery = Operation("verify_webhook", "POST", "webhook")
        response = Response(200, Headers(), body)
        raise DecodingError(delivery, response, response.text, error) from None


def _parse(content: Content, text: str) -> object:
    if isinstance(content, Json | Streamed) and not isinstance(content, TextEvents):
        return from_json(text)
    return dict(parse_qsl(text, True)) if isinstance(content, Form) else text


def _parse_success(content: Content, response: Response, text: str) -> object:
    try:
        if content.accepts_text and text:
            return _json_or_text(content, response, text)
        if not isinstance(content, Json | Streamed | Form):
            return _unquoted(response, text)
        value = _parse(content, text)
    except ValueError as error:
        label = response.label or "missing"
        raise ValueError(f"{error} (Content-Type: {label}). {USE_OVERLAY}") from None
    if isinstance(content, Streamed) and _is_error(content, value):
        raise ValueError(MID_STREAM)
    return value


def _json_or_text(content: Content, response: Response, text: str) -> object:
    try:
        value = from_json(text)
    except ValueError:
        if is_json(response.label) and text.lstrip().startswith(("{", "[", '"')):
            raise
        return _text(response, text)
    # Python reads the words NaN and Infinity, which are not JSON.
    is_word = isinstance(value, float) and not math.isfinite(value)
    is_digits = content.accepts_text == "string" and isinstance(value, int | float)
    return text if is_word or is_digits else value


def _unquoted(response: Response, text: str) -> str:
    if is_json(response.label) and text.lstrip().startswith('"'):
        with suppress(ValueError):
            return str(from_json(text))
    return _text(response, text)


def _text(response: Response, text: str) -> str:
    if not is_textual(response.label):
        try:
            response.content.decode()
        except UnicodeDecodeError:
            raise ValueError("it is bytes, not text") from None
    return text


def _is_error(content: Content, item: object) -> bool:
    if content.error_key == "never" or not isinstance(item, Mapping):
        return False
    error = item.get("error")
    is_set = error is not None and error is not False and error != ""
    return is_set and (content.error_key == "always" or len(item) == 1)
