"""What a client's `auth` can hold."""

from __future__ import annotations

import base64
import math
from collections.abc import Awaitable, Callable, Sequence
from contextlib import AbstractAsyncContextManager
from dataclasses import dataclass, field
from typing import Literal, TypeAlias


@dataclass(frozen=True)
class BasicAuth:
    username: str
    password: str = field(repr=False)


@dataclass(frozen=True)
class OAuthToken:
    access_token: str = field(repr=False)
    refresh_token: str | None = field(repr=False)
    """The one to use next time."""
    expires_at: float | None
    """Seconds since the epoch, if the server said."""


@dataclass(repr=False)
class Session:
    """The tokens that a grant has from one token URL."""

    refresh_token: str | None
    access_token: str | None = None
    scheme_word: str = "Bearer"
    renew_at: float = math.inf
    failure: Exception | None = None
    """Of the latest fetch that failed, for the calls that were waiting for it."""
    locks: dict[bool, AbstractAsyncContextManager[object]] = field(default_factory=dict)
    """For blocking backends, and for the others."""


@dataclass(kw_only=True, eq=False)
class OAuth2:
    """The means to get access tokens: a client's id and secret, or a refresh token.

    Clients that share this object share its tokens.
    """

    client_id: str | None = None
    client_secret: str | None = field(default=None, repr=False)
    refresh_token: str | None = field(default=None, repr=False)
    scopes: Sequence[str] = ()
    token_url: str | None = None
    """Replaces the spec's. A relative one resolves against the base URL."""
    client_authentication: Literal["basic", "body"] = "basic"
    on_token: Callable[[OAuthToken], object] | None = None
    """Gets each new token. Store its `refresh_token`, which may be a new one."""
    sessions: dict[str, Session] = field(default_factory=dict, init=False, repr=False)


# Each may be a function, which is asked before every attempt.
TokenCredential: TypeAlias = (
    str | Callable[[], str | Awaitable[str | None] | None] | None
)
BasicCredential: TypeAlias = (
    BasicAuth | Callable[[], BasicAuth | Awaitable[BasicAuth | None] | None] | None
)
OAuthCredential: TypeAlias = TokenCredential | OAuth2


def basic_header(username: str, password: str) -> str:
    return "Basic " + base64.b64encode(f"{username}:{password}".encode()).decode()
