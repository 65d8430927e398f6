"""Between JSON values and the types that handlers see."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from ..modeling.codec import PydanticCodec
from ..strict import FROM_WIRE
from .operation import LazyType


@cache
def _adapter(type: Callable[[], Any]) -> TypeAdapter[Any]:
    return TypeAdapter(type())


def validate(type: LazyType, value: object) -> object:
    return _adapter(type).validate_python(value, context=FROM_WIRE, by_name=False)


def dump(type: LazyType, value: object) -> object:
    """Raises `ValueError` for a value that is not of the type."""
    return PydanticCodec().encode(value, type, files=False)
