"""Which credentials an operation gets, and where they go."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from .backend import settled
from .call import Call
from .credentials import BasicAuth, OAuth2, basic_header
from .oauth import Execute, Lease, lease_token
from .operation import Scheme, Security
from .request import Credentials
from .values import percent_encode


def choose_schemes(security: Security, given: Mapping[str, object]) -> Sequence[str]:
    """The first alternative that the client can meet."""
    for names in security:
        if names and all(map(given.get, names)):
            return names
    if not all(security):
        return ()
    # The rest of a combination may come from a header, a cookie or a certificate.
    return next((names for names in security if any(map(given.get, names))), ())


async def authorize(call: Call, execute: Execute) -> tuple[Credentials, list[Lease]]:
    """One attempt's credentials, and those of its tokens that can be renewed."""
    core, own = call.core, call.operation.security
    credentials = Credentials()
    leases: list[Lease] = []
    for name in choose_schemes(core.api.security if own is None else own, core.auth):
        scheme, value = core.api.schemes[name], core.auth.get(name)
        if callable(value):
            value = await settled(value(), core.backend)
        if isinstance(value, OAuth2):
            leases.append(await lease_token(value, scheme, call, execute))
            value = leases[-1].token
            if scheme.kind == "oauth2":
                scheme = replace(scheme, name=leases[-1].scheme_word)
        if value:
            credentials.secrets.append(value)
            with call.preparing():
                _place(credentials, scheme, value)
    return credentials, leases


def _place(target: Credentials, scheme: Scheme, value: object) -> None:
    if scheme.kind == "basic":
        if not isinstance(value, BasicAuth) or ":" in value.username:
            raise ValueError('basic authentication needs a BasicAuth with no ":"')
        target.headers["Authorization"] = basic_header(value.username, value.password)
    elif not isinstance(value, str):
        raise TypeError(f"a token or key must be a str, not {type(value).__name__}")
    elif scheme.kind == "header":
        target.headers[scheme.name] = value
    elif scheme.kind == "query":
        target.query.append(f"{percent_encode(scheme.name)}={percent_encode(value)}")
    elif scheme.kind == "cookie":
        target.cookies.append(f"{scheme.name}={value}")
    else:
        target.headers["Authorization"] = f"{scheme.name} {value}"
