"""From a call's values to a request."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from urllib.parse import quote
from uuid import uuid4

from .bodies import Encoded, encode_body, encode_text
from .brackets import spread, spread_form
from .call import Call
from .content import Form
from .messages import Headers, Request
from .operation import Location, Parameter, QueryParam
from .parameters import SAFE_IN_PATH, escape_for, inline_value, named_pairs, verbatim
from .urls import PLACEHOLDER, base_url_of, join_url, origin_of
from .values import NOT_GIVEN, percent_encode

_HEADER_NAME = re.compile(r"[-!#$%&'*+.^_`|~0-9A-Za-z]+")
_DOT_SEGMENT = re.compile(r"(^|/)(\.|%2e){1,2}($|/)", re.IGNORECASE)


@dataclass(repr=False)
class Credentials:
    """What one attempt sends to prove itself."""

    headers: dict[str, str] = field(default_factory=dict)
    query: list[str] = field(default_factory=list)
    cookies: list[str] = field(default_factory=list)
    secrets: list[object] = field(default_factory=list)
    """The same, as they were given."""


class Draft:
    """The part of a request that is the same on every attempt."""

    def __init__(self, call: Call) -> None:
        self.call = call
        base = base_url_of(call, call.operation.server)
        self.url = call.link or join_url(base, _path_of(call), query_of(call))
        self.foreign = origin_of(self.url) != origin_of(base)
        """Whether a next link leads to another origin than the API's."""
        self.body: Encoded | None = None
        self.headers = Headers()
        successes = (own for key, own in call.responses.items() if key[0] == "2")
        accepted = dict.fromkeys(own.media_type for own in successes if own)
        _set_headers(self.headers, {"Accept": ", ".join(accepted) or None})
        api = call.core.api
        _set_headers(self.headers, {"User-Agent": api.user_agent})
        if api.idempotency_header and call.operation.method in ("POST", "PATCH"):
            _set_headers(self.headers, {api.idempotency_header: str(uuid4())})
        _set_headers(self.headers, call.core.options.get("headers", {}))
        if call.operation.accept:
            _set_headers(self.headers, {"Accept": call.operation.accept})
        self._add_body()
        for rule, value in _values_in(call, "header"):
            text = inline_value(rule.name, value, rule, verbatim)
            _set_headers(self.headers, {} if text is None else {rule.name: text})
        self.cookies = [
            f"{name}={text}"
            for rule, value in _values_in(call, "cookie")
            for name, text in named_pairs(
                rule.name,
                value,
                rule,
                verbatim if rule.style == "cookie" else escape_for(rule),
            )
        ]

    @property
    def once(self) -> bool:
        return self.body is not None and self.body.once

    def assemble(self, credentials: Credentials) -> Request:
        """Adds one attempt's credentials."""
        operation = self.call.operation
        headers = Headers(self.headers.items())
        _set_headers(headers, credentials.headers)
        _set_headers(headers, self.call.options.get("headers", {}))
        cookies = [*self.cookies, *credentials.cookies]
        if any(";" in cookie for cookie in cookies):
            raise ValueError('a cookie holds a ";"')
        if cookies:
            given = [headers["cookie"]] if "cookie" in headers else []
            _set_headers(headers, {"Cookie": "; ".join(given + cookies)})
        # A next link may repeat the key that the last request had.
        present = re.split("[?&]", self.url)
        added = [pair for pair in credentials.query if pair not in present]
        url = join_url(self.url, "", added)
        body = self.body.body if self.body else None
        agent = self.call.core.api.user_agent
        return Request(operation, operation.method, url, headers, body, agent)

    def _add_body(self) -> None:
        call, content = self.call, self.call.content
        if content is None or call.body is NOT_GIVEN:
            return
        value = spread_form(call.body, content) if call.core.api.brackets else call.body
        body = self.body = encode_body(value, content)
        if call.core.backend.blocking and not isinstance(body.body, Iterable):
            raise TypeError("an async iterator needs the async client")
        offers = (call.content_type, content.media_type, body.media_type)
        concrete = (offer for offer in offers if offer and "*" not in offer)
        media_type = next(concrete, content.usual_media_type)
        boundary = f"; boundary={body.boundary}" if body.boundary else ""
        _set_headers(self.headers, {"Content-Type": media_type + boundary})
        if body.size is not None:
            self.headers["Content-Length"] = str(body.size)


def _set_headers(headers: Headers, values: Mapping[str, str | None]) -> None:
    for name, value in values.items():
        if value is None:
            headers.pop(name, None)
        elif not _HEADER_NAME.fullmatch(name) or re.search(r"[^\t -~\x80-\xff]", value):
            problem = "holds a line break or another illegal character"
            raise ValueError(f"the header {name!r} {problem}")
        else:
            headers[name] = value.strip(" \t")


def _values_in(call: Call, location: Location) -> Iterator[tuple[Parameter, object]]:
    for name, value in call.values.items():
        rule = call.operation.parameters[name]
        if rule.location == location and value is not None:
            yield rule, encode_text(value, rule.content) if rule.content else value


def _path_of(call: Call) -> str:
    texts = {rule.name: _segment(rule, own) for rule, own in _values_in(call, "path")}

    def fill(found: re.Match[str]) -> str:
        text = texts.get(found[1])
        if text is None:
            problem = 'is missing, empty, "." or ".."'
            raise ValueError(f"the path parameter {found[1]!r} {problem}")
        return text

    return PLACEHOLDER.sub(fill, call.operation.path)


def _segment(rule: Parameter, value: object) -> str | None:
    """Nothing for a value that would reach another resource than was meant."""
    keeps_slashes = rule.multi_segment and not rule.allow_reserved
    escape = quote if keeps_slashes else escape_for(rule, SAFE_IN_PATH)
    text = inline_value(rule.name, value, rule, escape) or ""
    if value == "" or not text.strip("/"):
        return "" if rule.allows_empty else None
    return None if value in (".", "..") or _DOT_SEGMENT.search(text) else text


def _query_values(call: Call) -> Iterator[tuple[Parameter, object]]:
    extra = call.extra("extra_query")
    values = [pair for pair in _values_in(call, "query") if pair[0].name not in extra]
    for name, value in extra.items():
        style = "deepObject" if isinstance(value, Mapping) else "form"
        if value is not None:
            values.append((QueryParam(name, style=style), value))
    for rule, value in values:
        if rule.content or not call.core.api.brackets:
            yield rule, value
            continue
        for key, inner in spread(rule.name, value):
            yield QueryParam(key, allow_reserved=rule.allow_reserved), inner


def query_of(call: Call) -> list[str]:
    query = [
        f"{name}={text}"
        for rule, value in _query_values(call)
        for name, text in named_pairs(rule.name, value, rule, escape_for(rule))
    ]
    for rule, value in _values_in(call, "querystring"):
        is_form = isinstance(rule.content, Form)
        query.append(str(value) if is_form else percent_encode(str(value)))
    return query
