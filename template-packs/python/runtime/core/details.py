"""What can be read from any error's response, whatever the spec says of it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

from .credentials import BasicAuth, OAuth2
from .messages import Headers, Response
from .values import from_json, percent_encode

# Those of the usual shapes of error, RFC 9457's among them.
_MESSAGE_PLACES = """error.message message detail detail.message detail.0.msg
    error_description errors.0.message errors.0.detail errors.0 error title msg Message
    errorMessage"""
_LONGEST_QUOTE = 200


def parsed_body(response: Response) -> Any:
    try:
        return from_json(response.text)
    except (ValueError, RecursionError):
        return None


def server_message(response: Response, body: object) -> str | None:
    is_plain = body is None and response.label.lower().startswith("text/plain")
    whole = response.text if is_plain else body
    return _first_text([whole, *_values_at(body, _MESSAGE_PLACES)])


def request_id(headers: Headers, body: object) -> str | None:
    named = [name for name in headers if re.search("request-?id$", name.lower())]
    names = ["x-request-id", *sorted(named, key=str.lower), "x-correlation-id"]
    in_body = _values_at(body, "request_id requestId")
    return _first_text([*map(headers.get, names), *in_body])


def secrets_in(credentials: Iterable[object], sent: Headers) -> list[str]:
    found: list[object] = [
        value.split(" ", 1)[-1]
        for name, value in sent.items()
        if re.search("auth|key|token|secret|cookie", name.lower())
    ]
    for credential in credentials:
        if isinstance(credential, BasicAuth):
            found.append(credential.password)
        elif isinstance(credential, OAuth2):
            found += [credential.client_secret, credential.refresh_token]
        else:
            found.append(credential)
    return [secret for secret in found if secret and isinstance(secret, str)]


def masked(message: str, secrets: Iterable[str]) -> str:
    """A message on one line, cut short, and without any secret that it may repeat."""
    for secret in sorted(secrets, key=len, reverse=True):
        message = message.replace(secret, "***").replace(percent_encode(secret), "***")
    text = re.sub(r"[\s\x00-\x1f\x7f-\x9f]+", " ", message).strip()
    return text[:_LONGEST_QUOTE] + ("\u2026" if len(text) > _LONGEST_QUOTE else "")


def _values_at(body: object, places: str) -> list[object]:
    """The values at dotted places, in which 0 is a list's first item."""
    values: list[object] = []
    for place in places.split():
        value = body
        for key in place.split("."):
            if isinstance(value, list):
                value = value[0] if value and key == "0" else None
            else:
                value = value.get(key) if isinstance(value, Mapping) else None
        values.append(value)
    return values


def _first_text(values: Iterable[object]) -> str | None:
    texts = (value.strip() for value in values if isinstance(value, str))
    return next(filter(None, texts), None)
