"""How well a value fits a type, judged by its structure and without validating it."""

from __future__ import annotations

import datetime as dt
import enum
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import cache
from itertools import islice
from types import NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    NamedTuple,
    TypeGuard,
    Union,
    get_args,
    get_origin,
)
from uuid import UUID

from pydantic import BaseModel

from ..files import File, as_file
from .fields import RELAXED, Fields, fields_of
from .loading import is_alias, value_of
from .unknown import UnknownVariant

NO_MATCH = -1
_EXACT = 3
_TEXTS = (str, bytes, bytearray, memoryview)
_INSTANCE = 1_000_000

# Pydantic would read far more as these, and then write it back in another form.
_TEXT_FORMS: dict[object, re.Pattern[str]] = {
    dt.date: re.compile(r"\d{4}-\d\d-\d\d\Z"),
    dt.datetime: re.compile(r"\d{4}-\d\d-\d\d[Tt ]\d\d:"),
    UUID: re.compile(r"[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\Z"),
}


class _Key(NamedTuple):
    wire: str
    name: str
    required: bool
    required_in_reply: bool
    """True also for a constant and a relaxed field, which a user may leave out."""
    annotation: object
    constant: tuple[object, ...]


def alternatives_of(annotation: object) -> list[object]:
    """The types that an annotation allows, with aliases and unions opened up."""
    found: list[object] = []
    pending, seen = [annotation], set[int]()
    for own in pending:
        if is_alias(own):
            pending += [] if id(own) in seen else [value_of(own)]
            seen.add(id(own))
        elif get_origin(own) is Annotated:
            pending.append(get_args(own)[0])
        elif get_origin(own) in (Union, UnionType):
            pending += get_args(own)
        elif own is not UnknownVariant:
            found.append(own)
    return found


def allows_null(annotation: object) -> bool:
    return any(own in (None, NoneType, Any) for own in alternatives_of(annotation))


def is_list(value: object) -> TypeGuard[Sequence[object]]:
    """Whether it is an array in JSON, as any sequence is but text and bytes."""
    return not isinstance(value, _TEXTS) and isinstance(value, Sequence)


def score(
    value: object, annotation: object, depth: int = 2, received: bool = False
) -> int:
    """The more of a value that a type accounts for, the higher."""
    kinds = alternatives_of(annotation)
    scores = (_score_one(value, kind, depth, received) for kind in kinds)
    return max(scores, default=NO_MATCH)


def _score_one(value: object, kind: object, depth: int, received: bool) -> int:
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is Literal:
        return _score_choice(value, arguments)
    if origin in (list, tuple):
        if not is_list(value):
            return NO_MATCH
        # An item that fits nothing may be a new variant of the items' own union.
        items = islice(value, 3) if arguments else ()
        fits = (score(item, arguments[0], depth, received) for item in items)
        return max(fits, default=0) + 1
    if origin is dict:
        return 0 if isinstance(value, Mapping) else NO_MATCH
    if origin is not None or kind is File:
        return _EXACT if as_file(value) else NO_MATCH
    if not isinstance(kind, type) or kind.__module__ == "typing":
        return 0
    if issubclass(kind, BaseModel):
        return _score_model(value, kind, depth, received)
    if issubclass(kind, enum.Enum):
        values = tuple(member.value for member in kind)
        return _INSTANCE if isinstance(value, kind) else _score_choice(value, values)
    return _score_scalar(value, kind)


def _score_choice(value: object, choices: tuple[object, ...]) -> int:
    if all(_score_scalar(value, type(own)) == NO_MATCH for own in choices[:1]):
        return NO_MATCH
    return _EXACT if value in choices else 0


def _score_scalar(value: object, kind: type) -> int:
    if isinstance(value, bool) or kind in (bool, NoneType):
        return 1 if type(value) is kind else NO_MATCH
    if isinstance(value, kind):
        return 2 if type(value) is kind and kind is not str else 1
    if kind in _TEXT_FORMS:
        fits = isinstance(value, str) and _TEXT_FORMS[kind].match(value)
        return 2 if fits else NO_MATCH
    if kind is float or kind is int:
        is_whole = isinstance(value, int | float) and value % 1 == 0
        return 0 if is_whole else NO_MATCH
    if kind is bytes or kind is Decimal:
        accepted = str if kind is bytes else (str, int, float)
        return 0 if isinstance(value, accepted) else NO_MATCH
    return NO_MATCH if kind is str else 0


def _score_model(
    value: object, model: type[BaseModel], depth: int, received: bool
) -> int:
    if isinstance(value, model):
        return _INSTANCE
    if isinstance(value, BaseModel):
        value = fields_of(value)
    if not isinstance(value, Mapping):
        return NO_MATCH
    absent = value.absent if isinstance(value, Fields) else frozenset()
    total = 0
    for key in _keys_of(model) if depth > 0 else ():
        name = key.wire if key.wire in value else key.name
        required = key.required_in_reply if received else key.required
        if name not in value:
            if required and key.wire not in absent:
                return NO_MATCH
        elif key.constant and value[name] not in (*key.constant, None):
            return NO_MATCH
        elif (fit := score(value[name], key.annotation, depth - 1, received)) >= 0:
            total += _EXACT + (fit > 0) + (fit >= _EXACT) + required
    return total


@cache
def _keys_of(model: type[BaseModel]) -> list[_Key]:
    model.model_rebuild()
    keys: list[_Key] = []
    for name, field in model.model_fields.items():
        kinds = [
            own for own in alternatives_of(field.annotation) if own is not NoneType
        ]
        is_literal = len(kinds) == 1 and get_origin(kinds[0]) is Literal
        values = get_args(kinds[0]) if is_literal else ()
        constant = values if len(values) == 1 else ()
        wire, required = field.alias or name, field.is_required()
        in_reply = (
            required or RELAXED in field.metadata or not allows_null(field.annotation)
        )
        keys.append(_Key(wire, name, required, in_reply, field.annotation, constant))
    return keys
