"""Turns a request into the arguments of its handler."""

from __future__ import annotations

from contextlib import AsyncExitStack
from copy import deepcopy
from urllib.parse import unquote

from fastapi import HTTPException, Request
from pydantic import ValidationError

from .bodies import content_of, read_body
from .operation import Operation, Parameter
from .shapes import Shape, parse_json
from .styles import MISSING, Pairs, read_segment
from .values import validate

_MOST_PROBLEMS = 20


async def read_arguments(
    request: Request, operation: Operation, files: AsyncExitStack
) -> dict[str, object]:
    """Refuses a request that breaks the spec, with all that is wrong with it."""
    arguments: dict[str, object] = {}
    problems: list[dict[str, object]] = []
    for name, parameter in operation.parameters.items():
        try:
            value = _find(request, operation, parameter)
            arguments[name] = _checked(parameter, value)
        except ValueError as error:
            problems += _problems(error, parameter.place, parameter.name)
    if operation.body:
        try:
            arguments["body"] = await _body(request, operation, files)
        except ValueError as error:
            problems += _problems(error, "body")
    if problems:
        status = 422 if "422" in operation.responses else 400
        raise HTTPException(status, problems[:_MOST_PROBLEMS])
    return arguments


async def _body(
    request: Request, operation: Operation, files: AsyncExitStack
) -> object:
    is_multipart = request.headers.get("content-type", "").lower().startswith("multi")
    if not is_multipart and not await request.body():
        if not operation.body_required:
            return None
        if "content-type" not in request.headers:
            raise ValueError("it is required")
    return await read_body(request, content_of(request, operation.body), files)


def _checked(parameter: Parameter, value: object) -> object:
    if value is not MISSING:
        return validate(parameter.type, value)
    if parameter.required:
        raise ValueError("it is required")
    if parameter.default is None:
        return None
    try:
        return validate(parameter.type, parameter.default)
    except ValidationError:
        # A default outside its own bounds is no fault of the caller's.
        return deepcopy(parameter.default)


def _find(request: Request, operation: Operation, own: Parameter) -> object:
    shape = Shape([own.type()])
    query = request.scope["query_string"].decode(errors="replace")
    if own.place == "querystring":
        if not query:
            return MISSING
        if shape.is_object and not own.json:
            return Pairs.of_query(query).read_form(shape, {})
        return parse_json(unquote(query)) if own.json else unquote(query)
    if own.place in ("path", "header"):
        if own.place == "header" and own.name not in request.headers:
            return MISSING
        text, decode = (
            (request.path_params[f"p{operation.placeholders.index(own.name)}"], unquote)
            if own.place == "path"
            else (",".join(request.headers.getlist(own.name)), str.strip)
        )
        if own.json:
            return parse_json(decode(text))
        style = own.style or "simple"
        return read_segment(text, own.name, shape, style, bool(own.explode), decode)
    pairs = Pairs.of_query(query) if own.place == "query" else _cookies(request, own)
    if own.json:
        found = pairs.text(own.name)
        return parse_json(found) if isinstance(found, str) else MISSING
    style = own.style or "form"
    explode = style == "form" if own.explode is None else own.explode
    taken = [other.name for other in operation.parameters.values()]
    return pairs.read(own.name, shape, style, explode, taken)


def _cookies(request: Request, parameter: Parameter) -> Pairs:
    # `request.cookies` keeps only the last value of an exploded list.
    parts = ";".join(request.headers.getlist("cookie")).split(";")
    pairs = [part.strip().partition("=")[::2] for part in parts if part.strip()]
    return Pairs(pairs, str if parameter.style == "cookie" else unquote)


def _problems(error: ValueError, *place: str) -> list[dict[str, object]]:
    """In FastAPI's format, but without the values, in which there may be a secret."""
    if not isinstance(error, ValidationError):
        return [{"type": "value_error", "loc": place, "msg": str(error)}]
    return [
        {"type": own["type"], "loc": (*place, *own["loc"]), "msg": own["msg"]}
        for own in error.errors()
    ]
