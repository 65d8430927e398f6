"""Puts operations on a FastAPI app."""

from __future__ import annotations

import re
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from contextlib import AsyncExitStack
from itertools import count
from typing import Any
from urllib.parse import parse_qsl, unquote

from fastapi import Depends, FastAPI, HTTPException, Request, Response
from fastapi.routing import APIRoute
from starlette.routing import Match
from starlette.types import Receive, Scope, Send

from .arguments import read_arguments
from .guard import Guard, instance_of
from .operation import PLACEHOLDER, Operation
from .responses import write_response
from .threads import call

# These stay encoded until a path has been split into its parameters and their items.
_DELIMITER = re.compile(r"%(?=25|2[CEF]|3[BD])", re.IGNORECASE)


class Router:
    """The operations of a group, and the class that handles them."""

    def __init__(self, handlers: type, *operations: Operation) -> None:
        self.handlers = handlers
        self.operations = operations


class OperationRoute(APIRoute):
    """Also matches a path's literal query, and allows an encoded slash in a value."""

    operation: Operation

    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        if scope["type"] != "http":
            return Match.NONE, {}
        if self.operation.fixed_query and not self._has_fixed_query(scope):
            return Match.NONE, {}
        return super().matches({**scope, "path": _path_of(scope)})

    async def handle(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["method"] != self.operation.method:
            allowed = {
                route.operation.method
                for route in scope["app"].routes
                if isinstance(route, OperationRoute)
                and route.matches(scope)[0] is not Match.NONE
            }
            raise HTTPException(405, headers={"Allow": ", ".join(sorted(allowed))})
        await super().handle(scope, receive, send)

    def _has_fixed_query(self, scope: Scope) -> bool:
        given = parse_qsl(scope["query_string"].decode("latin-1"), True)
        return {*parse_qsl(self.operation.fixed_query, True)} <= {*given}


def add_routes(
    app: FastAPI, routers: Iterable[Router], guard: Guard, prefix: str = ""
) -> None:
    entries = [
        (own, router.handlers) for router in routers for own in router.operations
    ]
    for operation, handlers in sorted(entries, key=lambda entry: _rank(entry[0])):
        app.router.add_api_route(
            prefix.rstrip("/") + _route_path(operation),
            _endpoint(operation, handlers),
            methods=[operation.method],
            name=f"{handlers.__name__}.{operation.handler}",
            dependencies=[Depends(guard.dependency(operation))],
            include_in_schema=False,
            route_class_override=OperationRoute,
        )
        route = app.router.routes[-1]
        if isinstance(route, OperationRoute):
            route.operation = operation


def _endpoint(operation: Operation, cls: type) -> Callable[..., Awaitable[Response]]:
    async def read(request: Request) -> AsyncIterator[dict[str, object]]:
        async with AsyncExitStack() as files:
            yield await read_arguments(request, operation, files)

    given, instance = Depends(read), instance_of(cls)

    async def endpoint(arguments: Any = given, handlers: Any = instance) -> Response:
        try:
            reply = await call(getattr(handlers, operation.handler), **arguments)
        except NotImplementedError:
            raise HTTPException(501) from None
        return write_response(operation, reply)

    return endpoint


def _route_path(operation: Operation) -> str:
    numbers = count()
    return _decoded(PLACEHOLDER.sub(lambda _: f"{{p{next(numbers)}}}", operation.path))


def _rank(operation: Operation) -> tuple[list[tuple[bool, int]], int]:
    """`/pets/mine` goes before `/pets/{id}.json`, and that before `/pets/{id}`."""
    segments = [
        ("{" in segment, -len(PLACEHOLDER.sub("", segment)))
        for segment in operation.path.split("/")
    ]
    return segments, -len(parse_qsl(operation.fixed_query, True))


def _path_of(scope: Scope) -> str:
    path: str = scope["path"]
    raw = (scope.get("raw_path") or b"").decode("latin-1")
    if "%" not in raw or unquote(raw) != path:
        return path.replace("%", "%25")
    return _decoded(raw)


def _decoded(path: str) -> str:
    return unquote(_DELIMITER.sub("%25", path))
