"""What can be set on a client and on a call."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol, TypeAlias, TypedDict

from .messages import Headers, Request, Response
from .operation import Operation


class Logger(Protocol):
    def debug(self, message: str, /) -> object: ...


@dataclass(frozen=True)
class ResponseContext:
    """Where the data that a validator or transformer gets has come from."""

    operation: Operation
    status: int
    headers: Headers
    streamed: bool
    """Whether the data is one item of a stream, not a whole body."""


RequestInterceptor: TypeAlias = Callable[
    [Request], Request | Awaitable[Request | None] | None
]
"""Changes the request in place, or returns another."""

ResponseInterceptor: TypeAlias = Callable[
    [Response, Request], Response | Awaitable[Response | None] | None
]
"""Changes the response in place, or returns another."""

ResponseHook: TypeAlias = Callable[[Any, ResponseContext], object]


class RequestOptions(TypedDict, total=False):
    """What can be set on the client, and again on each call."""

    base_url: str | None
    """Replaces the server's URL from the spec, path included."""
    headers: Mapping[str, str | None]
    """`None` removes a header that would otherwise be sent."""
    timeout: float | None
    """Seconds for each attempt: 60 by default, and `None` for no limit.

    For a stream or a download it runs until the headers arrive.
    """
    retries: int
    """How many times a failed attempt may be repeated: 2 by default."""
    retry_unsafe: bool
    """Retries POST, PATCH and the like too, which may then take effect twice."""
    extra_query: Mapping[str, object]
    """Query parameters that the spec lacks. `None` removes one that it has."""
    extra_body: Mapping[str, object]
    """Fields that the spec lacks, which go on top of the body's own."""


class Settings(NamedTuple):
    """The options in force for one call."""

    timeout: float | None
    retries: int
    retry_unsafe: bool


def settings_of(client: RequestOptions, call: RequestOptions) -> Settings:
    return Settings(
        call.get("timeout", client.get("timeout", 60)) or None,
        call.get("retries", client.get("retries", 2)),
        call.get("retry_unsafe", client.get("retry_unsafe", False)),
    )


class ClientOptions(RequestOptions, total=False):
    """What can be set on the client alone."""

    server: str | None
    """Picks one of the spec's servers by its name. `base_url` wins over it."""
    parameters: Mapping[str, str | float | bool | None]
    """Values of the parameters that calls may leave to the client."""
    servers: Mapping[str, str]
    """Replacements for the servers of single operations, by their URL in the spec."""
    request_interceptors: Sequence[RequestInterceptor]
    """They run in order, on every attempt."""
    response_interceptors: Sequence[ResponseInterceptor]
    """They run in order, on every attempt."""
    logger: Logger
    """Gets a line for each request, response and retry, with no query or header."""
    strict_responses: bool
    """Refuses a success that lacks a required field, or has null in one."""
    validate_response: ResponseHook
    """Raise to refuse a body: a success becomes a `DecodingError`."""
    transform_response: ResponseHook
    """Returns what replaces the body of a success. It runs after validation."""
