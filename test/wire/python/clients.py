"""A client for one case."""

import ssl
from types import SimpleNamespace

from values import options_of


def make_client(sdk, given, log, is_async, extensions):
    options = options_of(given)
    for name in given.get("extensions", []):
        options.update({**EXTENSIONS, **extensions}[name](log, is_async))
    auth = {
        name: credential_of(sdk, value, is_async)
        for name, value in given.get("auth", {}).items()
    }
    kind = sdk.AsyncClient if is_async else sdk.Client
    return kind(auth=auth, server_variables=given.get("serverVariables"), **options)


def credential_of(sdk, value, is_async):
    if isinstance(value, str):
        return value
    if "username" in value:
        return sdk.BasicAuth(value["username"], value["password"])
    if "callback" not in value:
        return sdk.OAuth2(
            client_id=value["clientId"],
            client_secret=value.get("clientSecret"),
            refresh_token=value.get("refreshToken"),
            scopes=value.get("scopes", ()),
        )

    async def later():
        return value["callback"].pop(0)

    return later if is_async else lambda: value["callback"].pop(0)


EXTENSIONS = {
    "requestInterceptor": lambda log, _: {
        "request_interceptors": [lambda r: r.headers.update({"X-Intercepted": "yes"})]
    },
    "responseInterceptor": lambda log, _: {
        "response_interceptors": [lambda r, _: log.append(f"intercepted {r.status}")]
    },
    "logger": lambda log, _: {"logger": SimpleNamespace(debug=log.append)},
}

# No case uses TLS, and each client would spend longer on the CA bundle than on its calls.
ssl.SSLContext.load_verify_locations = lambda *_args, **_kwargs: None
