"""Between models and plain JSON values."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import pydantic
from pydantic_core import to_jsonable_python

from ..files import as_file
from .deferred import FROM_SERVER, validate
from .scalars import to_base64
from .unknown import UnknownVariant

_MOST_PROBLEMS = 5


class PydanticCodec:
    def decode(self, value: object, type: Callable[[], object] | None) -> object:
        return value if type is None else _validate(type, value, FROM_SERVER)

    def encode(
        self, value: object, type: Callable[[], object] | None, files: bool
    ) -> object:
        if type is None:
            return _plain(value, files)
        dumped = _adapter(type).dump_python(
            _validate(type, value, None),
            mode="python" if files else "json",
            by_alias=True,
            exclude_unset=True,
            warnings=False,
        )
        return _plain(dumped, files) if files else dumped

    def child(self, value: object, key: str) -> object:
        if isinstance(value, UnknownVariant):
            value = value.raw
        if isinstance(value, pydantic.BaseModel):
            for name, field in value.__class__.model_fields.items():
                if (field.alias or name) == key:
                    return getattr(value, name)
            value = value.model_extra
        return value.get(key) if isinstance(value, Mapping) else None


@cache
def _adapter(type: Callable[[], Any]) -> pydantic.TypeAdapter[Any]:
    return pydantic.TypeAdapter(type())


def _validate(type: Callable[[], object], value: object, context: object) -> object:
    try:
        return validate(_adapter(type), value, context)
    except pydantic.ValidationError as error:
        # Pydantic's own message quotes the values, in which there may be a secret.
        problems = [
            f"{'.'.join(map(str, own['loc'])) or 'the body'}: {own['msg']}"
            for own in error.errors()[:_MOST_PROBLEMS]
        ]
        raise ValueError("; ".join(problems)) from None


def _plain(value: object, files: bool) -> object:
    """A value whose type is not known, as JSON values."""
    if isinstance(value, pydantic.BaseModel):
        mode = "python" if files else "json"
        value = value.model_dump(mode=mode, by_alias=True, exclude_unset=True)
    if isinstance(value, UnknownVariant):
        return value.raw
    if isinstance(value, Mapping):
        return {str(key): _plain(own, files) for key, own in value.items()}
    if isinstance(value, list | tuple | set | frozenset):
        return [_plain(item, files) for item in value]
    if isinstance(value, bytes):
        return to_base64(value)
    return (files and as_file(value)) or to_jsonable_python(value)
