"""The credentials that environment variables hold. An empty one counts as unset."""

from __future__ import annotations

import os

from .credentials import BasicAuth, OAuth2
from .operation import ApiDescription, Scheme


def auth_from_environment(api: ApiDescription) -> dict[str, object]:
    return {
        name: credential
        for name, variable in api.auth_variables.items()
        if (credential := _read(api.schemes[name], variable))
    }


def _read(scheme: Scheme, variable: str) -> object:
    def read(suffix: str) -> str:
        return os.environ.get(variable + suffix, "")

    if scheme.kind == "basic":
        return read("_USERNAME") and BasicAuth(read("_USERNAME"), read("_PASSWORD"))
    client_id, secret = read("_CLIENT_ID"), read("_CLIENT_SECRET")
    if scheme.token_url and client_id and secret and not read(""):
        return OAuth2(client_id=client_id, client_secret=secret)
    return read("")
