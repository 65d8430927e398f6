"""Enums and literals that tolerate values which are newer than the SDK."""

from __future__ import annotations

import enum
from typing import Annotated, Any, TypeAlias, TypeVar, get_args

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

T = TypeVar("T")

_UNKNOWN = "<unknown>"
_ACCEPTED: dict[Any, tuple[type, ...]] = {str: (str,), int: (int,), float: (int, float)}


class OpenEnum(enum.Enum):
    """A value that the spec does not list becomes a member that is not `is_known`."""

    @property
    def is_known(self) -> bool:
        return self._name_ != _UNKNOWN

    @classmethod
    def _missing_(cls, value: object) -> object:
        base = next(kind for kind in _ACCEPTED if kind in cls.__mro__)
        if isinstance(value, bool) or not isinstance(value, _ACCEPTED[base]):
            return None
        member = base.__new__(cls, value)
        member._name_, member._value_ = _UNKNOWN, value
        return member

    def __str__(self) -> str:
        return str(self.value)

    def __reduce_ex__(self, protocol: object) -> tuple[object, ...]:
        return type(self), (self.value,)


class OpenStrEnum(str, OpenEnum):
    pass


class OpenIntEnum(int, OpenEnum):
    pass


class OpenFloatEnum(float, OpenEnum):
    pass


class _OtherValuesToo:
    def __get_pydantic_core_schema__(
        self, source: object, handler: GetCoreSchemaHandler
    ) -> CoreSchema:
        kinds = dict.fromkeys(type(value) for value in get_args(source))
        others = [handler.generate_schema(kind) for kind in kinds]
        return core_schema.union_schema([handler(source), *others])


Extensible: TypeAlias = Annotated[T, _OtherValuesToo()]
"""A `Literal` that at run time takes other values of the same type too."""
