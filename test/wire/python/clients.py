"""A client for one case."""

import ssl
from types import SimpleNamespace

import httpx
from values import options_of


def make_client(sdk, given, log, is_async):
    options = options_of(given)
    for name in given.get("extensions", []):
        options.update(EXTENSIONS[name](log, is_async))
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


def refuse_invalid(item, _context):
    if item.id == "invalid":
        raise ValueError("The validator says no.")


class Marking(httpx.HTTPTransport):
    def handle_request(self, request):
        request.headers["X-Transport"] = "custom"
        return super().handle_request(request)


class AsyncMarking(httpx.AsyncHTTPTransport):
    async def handle_async_request(self, request):
        request.headers["X-Transport"] = "custom"
        return await super().handle_async_request(request)


EXTENSIONS = {
    "requestInterceptor": lambda log, _: {
        "request_interceptors": [lambda r: r.headers.update({"X-Intercepted": "yes"})]
    },
    "responseInterceptor": lambda log, _: {
        "response_interceptors": [lambda r, _: log.append(f"intercepted {r.status}")]
    },
    "logger": lambda log, _: {"logger": SimpleNamespace(debug=log.append)},
    "validator": lambda log, _: {"validate_response": refuse_invalid},
    "transformer": lambda log, _: {
        "transform_response": lambda item, _: item.model_copy(
            update={"name": item.name.upper()}
        )
    },
    "transport": lambda log, is_async: {
        "http_client": httpx.AsyncClient(transport=AsyncMarking())
        if is_async
        else httpx.Client(transport=Marking())
    },
}

# No case uses TLS, and each client would spend longer on the CA bundle than on its calls.
ssl.SSLContext.load_verify_locations = lambda *_args, **_kwargs: None
