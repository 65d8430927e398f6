"""How the driver uses an SDK of the python-stdlib pack."""

import sys
from contextlib import nullcontext
from functools import partial

from values import PLACES, options_of, with_files

opened = nullcontext


def method_of(sdk, client, route, call, is_async):
    params = {place: call[key] for key, place in PLACES.items() if key in call}
    if "querystring" in call:
        params["querystring"] = call["querystring"]
    arguments = {"request_options": options_of(call.get("options", {}))}
    if params:
        arguments["params"] = params
    if "body" in call:
        arguments["body"] = with_files(sdk, call["body"], is_async)
    if "contentType" in call:
        arguments["content_type"] = call["contentType"]
    if "as" in call:
        arguments["accept"] = call["as"]
    method, path = route["method"], route["key"]
    other = {"paginated": "paginate", "stream": "stream"}.get(call["mode"])
    if other:
        return partial(getattr(client, other), method, path), arguments
    return partial(getattr(client, method.lower()), path), arguments


def spread(route, body, options):
    return {"body": body}


def checked(result, call):
    """A failure is a result here, and the table expects it raised."""
    if call["mode"] in ("paginated", "stream"):
        return result
    if not result.ok:
        raise result.error
    return result if call["mode"] == "withResponse" else result.data


def field_of(value, key):
    return value[key]


def to_wire(sdk, value):
    if not isinstance(value, sdk.ServerSentEvent):
        return value
    event = {"event": value.event, "data": value.data}
    return {**event, "id": value.id} if value.id else event


def variant_of(sdk, value):
    return "untold"


def refuse_invalid(item, _context):
    if item["id"] == "invalid":
        raise ValueError("The validator says no.")


class Marking:
    def __init__(self, is_async):
        sdk = sys.modules["sdk_wire"]
        self.inner = sdk.AsyncUrllibBackend() if is_async else sdk.UrllibBackend()

    def stream(self, method, url, *, headers, **rest):
        headers = {**headers, "X-Transport": "custom"}
        return self.inner.stream(method, url, headers=headers, **rest)


EXTENSIONS = {
    "validator": lambda log, _: {"validate_response": refuse_invalid},
    "transformer": lambda log, _: {
        "transform_response": lambda item, _: {**item, "name": item["name"].upper()}
    },
    "transport": lambda log, is_async: {"backend": Marking(is_async)},
}
