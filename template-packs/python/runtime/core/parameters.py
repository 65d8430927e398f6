"""The styles in which OpenAPI writes parameters and the fields of forms."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import TypeAlias
from urllib.parse import quote

from .content import Encoding
from .values import as_text, entries_of, items_of, percent_encode

Escape: TypeAlias = Callable[[str], str]

# Under `allowReserved`, what would end the value or change its meaning is still encoded.
SAFE_IN_QUERY = ":/?@!$'()*,;="
SAFE_IN_PATH = ":/@!$&'()*+,;="

_DELIMITERS = {"spaceDelimited": " ", "pipeDelimited": "|", "tabDelimited": "\t"}


def verbatim(text: str) -> str:
    return text


def escape_for(rule: Encoding, safe: str = SAFE_IN_QUERY) -> Escape:
    if not rule.allow_reserved:
        return percent_encode
    return lambda text: re.sub(r"%25(?=[0-9A-Fa-f]{2})", "%", quote(text, safe=safe))


def named_pairs(
    name: str, value: object, rule: Encoding, escape: Escape
) -> list[tuple[str, str]]:
    """The names and values that a query parameter, cookie or form field becomes."""
    escape_key = verbatim if escape is verbatim else percent_encode
    if rule.style == "deepObject":
        return [(escape_key(key), escape(text)) for key, text in _nest(name, value)]
    return [
        (escape_key(name) if key is None else key, text)
        for key, text in _expand(value, rule, escape)
    ]


def inline_value(
    name: str, value: object, rule: Encoding, escape: Escape
) -> str | None:
    """The text of a path parameter or a header; none for an empty list or object."""
    pieces = _expand(value, rule, escape)
    if not pieces:
        return None
    if rule.style == "matrix":
        return "".join(
            f";{escape(name) if key is None else key}{text and '='}{text}"
            for key, text in pieces
        )
    texts = [text if key is None else f"{key}={text}" for key, text in pieces]
    return "." + ".".join(texts) if rule.style == "label" else ",".join(texts)


def _nest(key: str, value: object) -> list[tuple[str, str]]:
    entries = entries_of(value)
    if entries is None:
        return [(key, as_text(value))]
    return [pair for part, item in entries for pair in _nest(f"{key}[{part}]", item)]


def _expand(
    value: object, rule: Encoding, escape: Escape
) -> list[tuple[str | None, str]]:
    """Escaped values, each with its key if it came from an exploded object."""
    entries = entries_of(value)
    if entries is None:
        return [(None, escape(as_text(value)))]
    if rule.explode and rule.style in ("form", "cookie") and isinstance(value, Mapping):
        entries = [(key, item) for key, own in entries for item in items_of(own)]
    pieces = [
        (None if isinstance(value, list) else escape(key), escape(as_text(item)))
        for key, item in entries
    ]
    if rule.explode or not pieces:
        return pieces
    delimiter = escape(_DELIMITERS[rule.style]) if rule.style in _DELIMITERS else ","
    texts = (text for piece in pieces for text in piece if text is not None)
    return [(None, delimiter.join(texts))]
