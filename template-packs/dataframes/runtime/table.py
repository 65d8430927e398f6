"""Rows as columns of plain values, for either library."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum
from operator import attrgetter
from typing import TypeAlias

import pydantic
from pydantic_core import to_json

_UTC = dt.timezone(dt.timedelta())

Kind: TypeAlias = "str | list[Kind] | tuple[Kind] | dict[str, Kind]"
"""A list of one kind is in brackets, and a map in a tuple. A dict has the fields.

The rest are `int`, `uint`, `float`, `decimal`, `bool`, `str`, `bytes`, `datetime`,
`date`, and `object` for any value.
"""


@dataclass(frozen=True)
class Column:
    name: str
    kind: Kind
    values: list[object]


def typed(value: object, kind: Kind) -> object:
    """A value in just the form that its kind has, at any depth."""
    if value is None:
        return None
    if isinstance(kind, dict):
        fields = _fields_of(value)
        return {key: typed(fields.get(key), own) for key, own in kind.items()}
    if isinstance(kind, list) and isinstance(value, list):
        return [typed(item, kind[0]) for item in value]
    if isinstance(kind, tuple) and isinstance(value, dict):
        pairs = value.items()
        return [{"key": str(key), "value": typed(own, kind[0])} for key, own in pairs]
    return as_json(value) if kind == "object" else plain(value, kind)


def as_json(value: object) -> str:
    # A variant that the spec lacks has its JSON in `raw`.
    raw = attrgetter("raw")
    return to_json(plain(value), bytes_mode="base64", fallback=raw).decode()


def _fields_of(value: object) -> Mapping[str, object]:
    if isinstance(value, pydantic.BaseModel):
        fields = type(value).model_fields.items()
        return {own.alias or name: getattr(value, name) for name, own in fields}
    return {}


def plain(value: object, kind: Kind = "object") -> object:
    """A value of the SDK's as a column of that kind holds it."""
    if isinstance(value, Enum):
        value = value.value
    if isinstance(value, pydantic.BaseModel):
        return value.model_dump(mode="json", by_alias=True, exclude_unset=True)
    if isinstance(value, list):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return {key: plain(own) for key, own in value.items()}
    if isinstance(value, dt.datetime):
        zoned = value.replace(tzinfo=value.tzinfo or _UTC)
        return zoned.astimezone(_UTC)
    return str(value) if kind == "str" and value is not None else value


@contextmanager
def needing(library: str) -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        message = f"This method needs {library}. Run `pip install {library}`."
        raise ImportError(message) from error
