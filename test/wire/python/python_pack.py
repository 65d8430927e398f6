"""How the driver uses an SDK of the python pack."""

import re
import typing
from functools import reduce

import httpx
import pydantic
from pydantic_core import to_jsonable_python
from values import PLACES, options_of, with_files

KINDS = {"withResponse": "respond", "paginated": "paginate", "stream": "stream"}


def method_of(sdk, client, route, call, is_async):
    group = reduce(getattr, route["group"], client)
    plain = getattr(group, route["methods"]["call"])
    name = route["methods"].get(call.get("as") or KINDS.get(call["mode"]))
    arguments = arguments_of(sdk, route, plain, call, is_async)
    return getattr(group, name) if name else plain, arguments


def checked(result, call):
    return result


def field_of(value, key):
    return value.model_extra[key]


def opened(client):
    return client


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
    options = options_of(call.get("options", {}))
    if "body" in call:
        given.update(spread(route, with_files(sdk, call["body"], is_async), options))
    # The sync client gets models, and the async one dicts where they fit as well.
    names = {} if is_async else {"dicts": ModelsInstead(sdk.models)}
    hints = typing.get_type_hints(plain_method, localns=names, include_extras=True)
    arguments = {name: typed(value, hints[name]) for name, value in given.items()}
    if "contentType" in call:
        arguments["content_type"] = call["contentType"]
    return {**arguments, "request_options": options}


def spread(route, body, options):
    """The arguments that say a body. Flat ones have no name for a field that the spec lacks."""
    fields = route["fields"]
    if not fields:
        return {"body": body}
    if isinstance(body, pydantic.BaseModel):
        known = {
            field.alias or name: getattr(body, name)
            for name, field in type(body).model_fields.items()
            if name in body.model_fields_set and (field.alias or name) in fields
        }
        body = {**known, **(body.model_extra or {})}
    if extra := {key: value for key, value in body.items() if key not in fields}:
        options["extra_body"] = {**extra, **options.get("extra_body", {})}
    return {fields[key]: value for key, value in body.items() if key in fields}


class ModelsInstead:
    """Stands in for `sdk.dicts`, with the model for each plain form."""

    def __init__(self, models):
        self._models = models

    def __getattr__(self, name):
        return getattr(self._models, re.sub(r"(Dict|Literal|Param)\d*$", "", name))


def typed(value, hint):
    """The value as a user would write it: models, enums and dates, not their JSON."""
    is_binary = "AsyncIterable" in str(hint) or "tuple[str, " in str(hint)
    return value if is_binary else pydantic.TypeAdapter(hint).validate_python(value)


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
