"""What generated code tells the runtime about an API and its operations."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from typing import Literal, TypeAlias

from .content import Content, Encoding, TypeRef

Location: TypeAlias = Literal["path", "query", "querystring", "header", "cookie"]

Security: TypeAlias = Sequence[Sequence[str]]
"""Alternatives, each the names of schemes that go together."""


class Parameter(Encoding):
    """A parameter by its name on the wire. `content` replaces the style."""

    location: Location

    def __init__(
        self,
        name: str,
        *,
        style: str | None = None,
        explode: bool | None = None,
        allow_reserved: bool = False,
        multi_segment: bool = False,
        allows_empty: bool = False,
        content: Content | None = None,
        type: TypeRef | None = None,
        client_key: str | None = None,
        required: bool = False,
    ) -> None:
        usual = "simple" if self.location in ("path", "header") else "form"
        super().__init__(style or usual, explode, allow_reserved)
        self.name = name
        self.multi_segment = multi_segment
        self.allows_empty = allows_empty
        self.content = content
        self.type = content.type if content else type
        self.client_key = client_key
        """The key in the client's `parameters` that stands in for a missing value."""
        self.required = required
        """Whether the client must have a value where the call has none."""


class PathParam(Parameter):
    location = "path"


class QueryParam(Parameter):
    location = "query"


class QueryString(Parameter):
    location = "querystring"


class HeaderParam(Parameter):
    location = "header"


class CookieParam(Parameter):
    location = "cookie"


@dataclass
class Server:
    """A URL as the spec writes it, with the defaults of its variables."""

    url: str
    variables: Mapping[str, str] = field(default_factory=dict)


@dataclass
class Scheme:
    """A security scheme."""

    kind: Literal["http", "basic", "header", "query", "cookie", "oauth2"]
    name: str = "Bearer"
    """The word in the Authorization header, or the name that an API key goes by."""
    token_url: str | None = None
    refresh_url: str | None = None


@dataclass
class ApiDescription:
    """What the spec says about all operations."""

    server: Server | None = None
    schemes: Mapping[str, Scheme] = field(default_factory=dict)
    security: Security = ()
    strict_responses: bool = False
    """The default of the client's option."""
    user_agent: str | None = None
    idempotency_header: str | None = None
    """Where POST and PATCH get a random key."""
    error_messages: bool = False
    """Whether an error's text has the server's message."""
    brackets: bool = False
    """Whether lists and objects in queries and forms are written with brackets."""
    base_url_variable: str | None = None
    auth_variables: Mapping[str, str] = field(default_factory=dict)
    """The environment variables that stand in for credentials, by scheme."""
    servers: Mapping[str, Server] = field(default_factory=dict)
    """Those that a client can pick by name."""
    parameters: Sequence[str] = ()
    """The keys of the client's option."""
    unlisted_security: Security | None = None
    """Replaces `security` for a route that the spec lacks."""


@dataclass
class Paging:
    """How an operation pages. Places in a response are lists of keys."""

    style: Literal["cursor", "last_id", "page", "offset", "next_url", "link"]
    _: KW_ONLY
    argument: str | None = None
    """The argument that picks the page."""
    body_key: str | None = None
    """The key of the body that does so instead."""
    items: Sequence[str] = ()
    next: Sequence[str] | None = None
    next_header: str | None = None
    """The header that holds the next cursor or URL instead."""
    by_get: bool = False
    """Whether a next URL is fetched by GET, with no body."""
    backward: str | None = None
    """The argument, or key of the body, by which a caller starts from the other end."""
    previous: Sequence[str] | None = None
    """The cursor for that."""
    has_more: Sequence[str] | None = None
    id: Sequence[str] = ("id",)
    start: int | None = None
    total: Sequence[str] | None = None
    total_pages: Sequence[str] | None = None


@dataclass(repr=False, eq=False)
class Operation:
    """One method and path of the API."""

    id: str
    method: str
    path: str
    _: KW_ONLY
    server: Server | None = None
    default_server: Server | None = None
    """Replaces the API's first server, unless a base URL is given."""
    security: Security | None = None
    """Replaces the API's own."""
    parameters: Mapping[str, Parameter] = field(default_factory=dict)
    """By the name of the argument."""
    body: Sequence[Content] = ()
    """One for each media type, the default first."""
    fields: Mapping[str, tuple[str, bool]] | None = None
    """Where arguments make up the body: each one's key, and whether `None` is null."""
    optional_body: bool = False
    """Whether no body is sent when none of those is given."""
    nullable_body: bool = False
    """Whether a body of `None` is JSON's null, and not the lack of a body."""
    responses: Mapping[str, Content | None] = field(default_factory=dict)
    """By `200`, `4XX` or `default`. `None` is a documented status with no body."""
    alternatives: Sequence[Content] = ()
    """The other media types that a caller can ask for."""
    accept: str | None = None
    """The one of those that is asked for."""
    stream: Content | None = None
    """The stream that is on offer beside another body."""
    stream_flag: str | None = None
    paging: Paging | None = None
    unwrap: str | None = None
    """The key of the response's body that the plain method returns."""

    def accepting(self, media_type: str) -> Operation:
        """The same operation, with one of its alternatives as each success's body."""
        offers = {own.media_type: own for own in self.alternatives}
        if media_type not in offers:
            raise ValueError(f"{self.id} has no alternative {media_type!r}.")
        kept = {
            status: content
            for status, content in self.responses.items()
            if status[0] != "2" or (content is None and status != "2XX")
        }
        responses = {"2XX": offers[media_type], **kept}
        return replace(self, responses=responses, accept=media_type, unwrap=None)

    def __repr__(self) -> str:
        return f"<Operation {self.method} {self.path}>"
