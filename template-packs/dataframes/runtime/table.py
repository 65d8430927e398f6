"""Rows as columns of plain values, for either library."""

from __future__ import annotations

import datetime as dt
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum

import pydantic

_UTC = dt.timezone(dt.timedelta())


@dataclass(frozen=True)
class Column:
    name: str
    kind: str
    """`int`, `uint`, `float`, `bool`, `str`, `datetime`, `date` or `object`."""
    values: list[object]


def plain(value: object, kind: str = "object") -> object:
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
