"""Between the table's JSON and the SDK's own types."""

import typing

import pydantic
from pydantic_core import to_jsonable_python

PLACES = {"path": "path", "query": "query", "headers": "header", "cookies": "cookie"}


def arguments_of(sdk, route, plain_method, call, is_async):
    names = {(place, name): own for place, name, own in route["parameters"]}
    given = {
        names[place, name]: value
        for key, place in PLACES.items()
        for name, value in call.get(key, {}).items()
    }
    if "querystring" in call:
        name = next(own for key, own in names.items() if key[0] == "querystring")
        given[name] = call["querystring"]
    if "body" in call:
        given["body"] = with_files(sdk, call["body"], is_async)
    hints = typing.get_type_hints(plain_method, include_extras=True)
    arguments = {name: typed(value, hints[name]) for name, value in given.items()}
    if "contentType" in call:
        arguments["content_type"] = call["contentType"]
    return {**arguments, "request_options": options_of(call.get("options", {}))}


def typed(value, hint):
    """The value as a user would write it: models, enums and dates, not their JSON."""
    is_binary = "AsyncIterable" in str(hint)
    return value if is_binary else pydantic.TypeAdapter(hint).validate_python(value)


def with_files(sdk, value, is_async):
    if isinstance(value, list):
        return [with_files(sdk, item, is_async) for item in value]
    if not isinstance(value, dict):
        return value
    if "$stream" in value:
        chunks = (bytes.fromhex(chunk) for chunk in value["$stream"])
        return slowly(chunks) if is_async else chunks
    if "$bytes" in value:
        content = bytes.fromhex(value["$bytes"])
        is_named = "name" in value
        return (
            sdk.File(content, value["name"], value.get("type")) if is_named else content
        )
    return {key: with_files(sdk, own, is_async) for key, own in value.items()}


async def slowly(chunks):
    for chunk in chunks:
        yield chunk


def options_of(given):
    names = {"baseUrl": "base_url", "retryUnsafe": "retry_unsafe"}
    shared = ("baseUrl", "headers", "timeout", "retries", "retryUnsafe")
    options = {names.get(key, key): given[key] for key in shared if key in given}
    if "timeout" in options:
        options["timeout"] /= 1000
    return options


def to_wire(sdk, value):
    if isinstance(value, sdk.ApiModel):
        return value.to_dict()
    if isinstance(value, sdk.UnknownVariant):
        return value.raw
    if isinstance(value, sdk.ServerSentEvent):
        event = {"event": value.event, "data": to_wire(sdk, value.data)}
        return {**event, "id": value.id} if value.id else event
    if isinstance(value, list):
        return [to_wire(sdk, item) for item in value]
    return to_jsonable_python(value)


def variant_of(sdk, value):
    return "unknown" if isinstance(value, sdk.UnknownVariant) else type(value).__name__
