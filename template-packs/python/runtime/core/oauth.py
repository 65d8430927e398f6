"""OAuth 2 tokens, by client credentials or a refresh token."""

from __future__ import annotations

import math
import re
import time
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import TypeAlias

from .backend import outliving, settled
from .call import Call, Core
from .content import Form
from .credentials import OAuth2, OAuthToken, Session, basic_header
from .operation import ApiDescription, Operation, Scheme
from .options import ClientOptions, RequestOptions
from .responses import Outcome
from .tokens import read_reply, scheme_word
from .urls import base_url_of, origin_of, resolve_url
from .values import percent_encode

Execute: TypeAlias = Callable[[Call], Awaitable[Outcome]]

_RENEWAL_MARGIN = 30


@dataclass(repr=False)
class Lease:
    """An access token that an attempt uses."""

    session: Session
    token: str
    scheme_word: str

    def expire(self) -> None:
        # A concurrent call may have renewed it already.
        if self.session.access_token is self.token:
            self.session.access_token = None


async def lease_token(
    grant: OAuth2, scheme: Scheme, call: Call, execute: Execute
) -> Lease:
    with call.preparing():
        url = _token_url(grant, scheme, call)
    backend = call.core.backend
    session = grant.sessions.setdefault(url, Session(grant.refresh_token))
    earlier_failure = session.failure

    async def lease() -> Lease:
        async with session.locks.setdefault(backend.blocking, backend.lock()):
            token = session.access_token
            if token is None or time.time() >= session.renew_at:
                if session.failure and session.failure is not earlier_failure:
                    raise session.failure
                request = _token_call(grant, session, url, call)
                try:
                    token = await _store(grant, session, await execute(request))
                except Exception as error:
                    session.failure = error
                    raise
            return Lease(session, token, session.scheme_word)

    # The server may have replaced the refresh token by the time a call is cancelled.
    if session.refresh_token and not backend.blocking:
        return await outliving(lease())
    return await lease()


def _token_url(grant: OAuth2, scheme: Scheme, call: Call) -> str:
    preferred = scheme.refresh_url if grant.refresh_token else scheme.token_url
    url = grant.token_url or preferred or scheme.token_url or scheme.refresh_url
    if not url:
        raise ValueError("the spec has no token URL; pass `token_url` to OAuth2")
    return url if origin_of(url) else resolve_url(url, base_url_of(call, None))


def _token_call(grant: OAuth2, session: Session, url: str, call: Call) -> Call:
    """It has neither the API's headers nor its hooks."""
    secret, refresh_token = grant.client_secret, session.refresh_token
    body = {
        "grant_type": "refresh_token" if refresh_token else "client_credentials",
        "refresh_token": refresh_token,
        "scope": " ".join(grant.scopes) or None,
    }
    headers = {"Accept": "application/json"}
    if secret is not None and grant.client_authentication == "basic":
        pair = percent_encode(grant.client_id or ""), percent_encode(secret)
        headers["Authorization"] = basic_header(*pair)
    else:
        body.update(client_id=grant.client_id, client_secret=secret)
    settings = call.settings
    options: RequestOptions = {
        "headers": headers,
        "timeout": settings.timeout,
        "retries": settings.retries,
        # A refresh token may be good for one use only.
        "retry_unsafe": not refresh_token,
    }
    shared: ClientOptions = {"base_url": url}
    if "logger" in call.core.options:
        shared["logger"] = call.core.options["logger"]
    api = ApiDescription(user_agent=call.core.api.user_agent)
    core = Core(api, call.core.backend, call.core.codec, shared)
    shown = re.sub(r"//[^/]*@|\?.*", "", url)
    operation = Operation("token", "POST", shown)
    return Call(
        core, operation, options, body=body, content=Form(), link=url, private=True
    )


async def _store(grant: OAuth2, session: Session, outcome: Outcome) -> str:
    reply, call = read_reply(outcome), outcome.call
    token, rotated = str(reply["access_token"]), reply.get("refresh_token")
    if session.refresh_token and rotated:
        session.refresh_token = str(rotated)
    word = scheme_word(outcome, reply.get("token_type"))
    try:
        lifespan = float(str(reply.get("expires_in")))
    except ValueError:
        lifespan = math.inf
    expires_at = time.time() + lifespan
    if grant.on_token:
        known = expires_at if math.isfinite(expires_at) else None
        fresh = OAuthToken(token, session.refresh_token, known)
        await settled(grant.on_token(fresh), call.core.backend)
    session.access_token, session.scheme_word = token, word
    session.renew_at = expires_at - min(_RENEWAL_MARGIN, lifespan / 2)
    return token
