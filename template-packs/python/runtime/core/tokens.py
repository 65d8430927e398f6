"""The reply of a token endpoint."""

from __future__ import annotations

import re
from collections.abc import Mapping
from urllib.parse import parse_qsl

from .errors import DecodingError
from .responses import Outcome
from .values import from_json

_WORD = re.compile(r"[-!#$%&'*+.^_`|~0-9A-Za-z]{1,64}")
_HOLDS_TOKEN = re.compile(r'token"\s*:|token=', re.IGNORECASE)
_MEANS_BEARER = (
    "bearer",
    "jwt",
    "access_token",
    "token",
    "access",
    "app",
    "user",
    "bot",
)
_UNUSABLE = ("dpop", "mac", "pop", "n_a")


def read_reply(outcome: Outcome) -> Mapping[str, object]:
    """Its fields, from JSON or a form. It has an access token, and no error."""
    text = outcome.checked().response.text
    try:
        parsed = from_json(text)
    except ValueError:
        parsed = dict(parse_qsl(text.strip()))
    reply = parsed if isinstance(parsed, Mapping) else {}
    if error := reply.get("error"):
        code = (
            error if isinstance(error, str) and _WORD.fullmatch(error) else "an error"
        )
        body = "" if _HOLDS_TOKEN.search(text) else text
        raise _failure(outcome, f"the token endpoint answered with {code}", body)
    token = reply.get("access_token")
    if not isinstance(token, str) or not token:
        raise _failure(outcome, "it has no access_token")
    return reply


def scheme_word(outcome: Outcome, token_type: object) -> str:
    """What goes before the token in the Authorization header."""
    if not isinstance(token_type, str) or not _WORD.fullmatch(token_type):
        return "Bearer"
    if token_type.lower() in _UNUSABLE:
        raise _failure(outcome, f"a token of type {token_type} is not supported")
    return "Bearer" if token_type.lower() in _MEANS_BEARER else token_type


def _failure(outcome: Outcome, problem: str, body: str = "") -> DecodingError:
    return DecodingError(outcome.call.operation, outcome.response, body, problem)
