"""Between models and plain JSON values."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from contextlib import suppress
from decimal import Decimal
from functools import cache
from typing import Any

import pydantic
from pydantic_core import to_jsonable_python

from ..files import as_file
from .base import forgiving_adapter
from .deferred import Reading, validate
from .foreign import add_tags
from .matching import is_list
from .scalars import IN_PARTS, to_base64, to_digits
from .unknown import UnknownVariant
from .uploads import holds_upload, with_open_files_wrapped

_MOST_PROBLEMS = 5
_FOR_A_LACK = (
    "To accept it, set `strict_responses=False`, run `sdkpress mend`"
    " or use `responses: lenient`"
)
_FOR_A_TYPE = "If the spec is wrong, `sdkpress mend` writes an overlay for it"


class PydanticCodec:
    def decode(self, value: object, type: Callable[[], object] | None) -> object:
        return value if type is None else _validate(type, value, Reading.EXACT)

    def decode_success(
        self, value: object, type: Callable[[], object] | None, strict: bool
    ) -> object:
        if type is None:
            return value
        try:
            return validate(_adapter(type), value, Reading.DECLARED)
        except pydantic.ValidationError as error:
            lack = _problems(error)
        # Servers answer null for an object that has nothing in it.
        if value is None and not strict:
            with suppress(pydantic.ValidationError):
                return validate(_adapter(type), {}, Reading.EXACT)
        try:
            forgiven = validate(_forgiving(type), value, Reading.FORGIVING)
        except pydantic.ValidationError as error:
            raise ValueError(f"{_problems(error)}. {_FOR_A_TYPE}") from None
        if strict:
            raise ValueError(f"{lack}. {_FOR_A_LACK}")
        return forgiven

    def encode(
        self, value: object, type: Callable[[], object] | None, files: bool
    ) -> object:
        if type is None:
            return _plain(_checked(value, files), files)
        valid = _checked(_validate(type, value, None), files)
        dumped = _adapter(type).dump_python(
            valid,
            mode="python" if files else "json",
            by_alias=True,
            exclude_unset=True,
            context=IN_PARTS if files else None,
            warnings=False,
        )
        add_tags(valid, dumped)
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


@cache
def _forgiving(type: Callable[[], object]) -> pydantic.TypeAdapter[Any]:
    return forgiving_adapter(type())


def _validate(type: Callable[[], object], value: object, context: object) -> object:
    try:
        return validate(_adapter(type), value, context)
    except pydantic.ValidationError as error:
        raise ValueError(_problems(error)) from None


def _problems(error: pydantic.ValidationError) -> str:
    # Pydantic's own message quotes the values, in which there may be a secret.
    return "; ".join(
        f"{'.'.join(map(str, own['loc'])) or 'the body'}: {own['msg']}"
        for own in error.errors()[:_MOST_PROBLEMS]
    )


def _checked(value: object, files: bool) -> object:
    if files:
        return with_open_files_wrapped(value)
    if holds_upload(value):
        raise TypeError("a file can be sent only in a multipart or binary body")
    return value


def _plain(value: object, files: bool) -> object:
    """A value whose type is not known, as JSON values."""
    if isinstance(value, pydantic.BaseModel):
        value = value.model_dump(
            mode="python" if files else "json",
            by_alias=True,
            exclude_unset=True,
            context=IN_PARTS if files else None,
        )
    if isinstance(value, UnknownVariant):
        return value.raw
    if isinstance(value, Mapping):
        return {str(key): _plain(own, files) for key, own in value.items()}
    if isinstance(value, set | frozenset) or is_list(value):
        return [_plain(item, files) for item in value]
    if isinstance(value, bytes) and not files:
        return to_base64(value)
    if isinstance(value, Decimal):
        return to_digits(value)
    return (files and as_file(value)) or to_jsonable_python(value)
