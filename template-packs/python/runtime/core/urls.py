"""Servers and the URLs under them."""

from __future__ import annotations

import re
import string
from collections.abc import Sequence
from urllib.parse import quote, urljoin

from .call import Call
from .operation import Server

_ORIGIN = re.compile(
    r"(https?)://(\[[\da-f:.]+\]|[^\s/?#\\@:{}<>]+)(?::(\d+))?(?=[/?#]|\Z)",
    re.IGNORECASE,
)
PLACEHOLDER = re.compile(r"{([^{}]+)}")


def origin_of(url: str) -> str | None:
    """Nothing unless the URL is absolute, is HTTP or HTTPS, and has no user name."""
    found = _ORIGIN.match(url)
    if not found:
        return None
    scheme = found[1].lower()
    port = found[3] or ("443" if scheme == "https" else "80")
    return f"{scheme}://{found[2].lower()}:{port}"


def resolve_url(reference: str, base: str) -> str:
    """A reference that cannot be resolved stays as it is, and has no origin."""
    try:
        return reference if origin_of(reference) else urljoin(base, reference)
    except ValueError:
        return reference


def link_url(reference: str, base: str, in_header: bool) -> str:
    """Where a redirect or a next link leads, with raw text in it percent-encoded."""
    url = resolve_url(reference.strip(" "), base)
    # Header text has one character for each byte.
    is_bytes = in_header and all(own <= "\xff" for own in url)
    start = found.end() if (found := _ORIGIN.match(url)) else 0
    rest = url[start:].encode("latin-1" if is_bytes else "utf-8", "replace")
    return url[:start] + quote(rest, safe=string.punctuation)


def base_url_of(call: Call, server: Server | None) -> str:
    """The absolute URL that a path goes under, given the operation's own server."""
    core = call.core

    def fill(own: Server, url: str) -> str:
        values = {**own.variables, **core.server_variables}
        return PLACEHOLDER.sub(lambda found: str(values.get(found[1], found[0])), url)

    url = call.options.get("base_url")
    usual = _usual_server(call)
    if url is None:
        url = core.options.get("base_url") or fill(usual, usual.url)
        if server:
            template = core.options.get("servers", {}).get(server.url, server.url)
            url = resolve_url(fill(server, template), url)
        if not core.options.get("base_url") and "//" not in url:
            path = url.removeprefix(".").strip("/")
            raise ValueError(
                f'the spec\'s server is the relative "{url}"; give the client an'
                f' absolute URL, such as base_url="https://api.example.com/{path}"'
            )
    if not origin_of(url):
        raise ValueError(
            "the base URL is not an absolute HTTP URL without credentials;"
            " pass one as `base_url`"
        )
    return url


def _usual_server(call: Call) -> Server:
    api, name = call.core.api, call.core.options.get("server")
    if not name:
        return call.operation.default_server or api.server or Server("/")
    if name not in api.servers:
        raise ValueError(f"the server {name!r} is not one of {list(api.servers)}")
    return api.servers[name]


def join_url(base: str, path: str, query: Sequence[str]) -> str:
    """Appends a path to a base URL. Either may have a query of its own."""
    root, _, base_query = base.partition("#")[0].partition("?")
    # urllib takes only ASCII, and a spec's paths may hold any text.
    escaped = quote(path.partition("#")[0], safe="%/?:@!$&'()*+,;=[]")
    rest, _, path_query = escaped.partition("?")
    search = "&".join(part for part in (base_query, path_query, *query) if part)
    url = f"{root.rstrip('/')}/{rest.removeprefix('/')}" if rest else root
    return f"{url}?{search}" if search else url
