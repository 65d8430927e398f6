"""Lets a request through only if the user's verifiers accept its credentials."""

from __future__ import annotations

import base64
import inspect
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from fastapi import Depends, HTTPException, Request
from fastapi.security import HTTPBasicCredentials

from .operation import Operation
from .threads import call


def instance_of(cls: type) -> Any:
    """A dependency that makes one of the user's classes for each request."""
    # A subclass of a `Protocol` inherits an `__init__` that takes `*args`.
    takes = inspect.signature(cls).parameters.values()
    is_bare = any(own.kind is own.VAR_POSITIONAL for own in takes)
    return Depends((lambda: cls()) if is_bare else cls)


@dataclass(frozen=True)
class Scheme:
    verifier: str
    place: Literal["header", "query", "cookie", "authorization", "basic", "connection"]
    name: str = ""

    def credential(self, request: Request) -> object:
        match self.place:
            case "connection":
                return request
            case "header":
                return request.headers.get(self.name) or None
            case "query":
                return request.query_params.get(self.name) or None
            case "cookie":
                return request.cookies.get(self.name) or None
        word, _, text = request.headers.get("authorization", "").partition(" ")
        if word.lower() != self.name.lower() or not text.strip():
            return None
        return _basic(text.strip()) if self.place == "basic" else text.strip()


class Guard:
    def __init__(self, schemes: Mapping[str, Scheme], verifiers: type) -> None:
        self._schemes = schemes
        self._verifiers = instance_of(verifiers)

    def dependency(self, operation: Operation) -> Callable[..., Awaitable[None]]:
        async def authorize(request: Request, verifiers: Any = self._verifiers) -> None:
            request.state.principals = await self._admit(request, operation, verifiers)

        return authorize

    async def _admit(
        self, request: Request, operation: Operation, verifiers: object
    ) -> dict[str, object]:
        refusal: HTTPException | None = None
        for requirement in filter(None, operation.security):
            try:
                if principals := await self._meet(request, requirement, verifiers):
                    return principals
            except HTTPException as error:
                # Another alternative may still let the caller in.
                refusal = refusal or error
        if refusal:
            raise refusal
        if not operation.is_protected:
            return {}
        schemes = [self._schemes[name] for own in operation.security for name in own]
        challenges = dict.fromkeys(
            f'{own.name} realm="api"'
            for own in schemes
            if own.place in ("authorization", "basic")
        )
        headers = {"WWW-Authenticate": ", ".join(challenges) or "APIKey"}
        raise HTTPException(401, "Not authenticated", headers)

    async def _meet(
        self, request: Request, requirement: Mapping[str, list[str]], verifiers: object
    ) -> dict[str, object] | None:
        principals: dict[str, object] = {}
        for name, scopes in requirement.items():
            scheme = self._schemes[name]
            credential = scheme.credential(request)
            if credential is None:
                return None
            verify = getattr(verifiers, scheme.verifier)
            try:
                found = await call(verify, credential, [*scopes])
            except NotImplementedError:
                return None
            if not found:
                return None
            principals[name] = found
        return principals


def _basic(text: str) -> HTTPBasicCredentials | None:
    try:
        username, password = (
            base64.b64decode(text, validate=True).decode().split(":", 1)
        )
    except ValueError:
        return None
    return HTTPBasicCredentials(username=username, password=password)
