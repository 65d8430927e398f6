"""Calls of routes that the spec lacks."""

from __future__ import annotations

import re
from collections.abc import Mapping

from .call import Call, Core, create_call
from .content import Json
from .operation import Operation
from .options import RequestOptions
from .request import query_of
from .urls import base_url_of, join_url, link_url, origin_of

_ABSOLUTE = r"//|[A-Za-z][\w+.-]*://"


def create_unlisted_call(
    core: Core,
    method: str,
    target: str,
    query: Mapping[str, object] | None,
    body: object,
    given: RequestOptions | None,
) -> Call:
    operation = Operation(
        "request",
        method.upper(),
        # Errors show it, and a query or a user name may hold a secret.
        re.sub(r"//[^/]*@", "//", re.split("[?#]", target)[0]),
        security=core.api.unlisted_security,
        body=[Json()],
        responses={"2XX": Json(accepts_text="any", may_be_empty=True)},
    )
    options = (given or RequestOptions()).copy()
    options["extra_query"] = {**(query or {}), **options.get("extra_query", {})}
    call = create_call(core, operation, {"body": body, "request_options": options})
    with call.preparing():
        if not re.fullmatch("[A-Z-]+", operation.method):
            raise ValueError("that is not an HTTP method")
        if body is not None and operation.method in ("GET", "HEAD"):
            raise ValueError(f"{operation.method} has no body")
        call.link = _url_of(call, target)
    return call


def _url_of(call: Call, target: str) -> str:
    base = base_url_of(call, None)
    if not re.match(_ABSOLUTE, target):
        return join_url(base, target, query_of(call))
    if origin_of(target) != origin_of(base):
        raise ValueError("`request` takes a path, or a URL with the base URL's origin")
    return join_url(link_url(target, base, in_header=False), "", query_of(call))
