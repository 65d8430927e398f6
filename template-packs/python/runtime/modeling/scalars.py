"""Formats that pydantic has no fitting type for."""

from __future__ import annotations

import base64
from decimal import Decimal
from typing import Annotated, TypeAlias

from pydantic import (
    BeforeValidator,
    GetPydanticSchema,
    PlainSerializer,
    SerializationInfo,
    WithJsonSchema,
)
from pydantic_core import core_schema

from ..files import File, FileContent, as_file

IN_PARTS = object()
"""The serialization context of a multipart body, in which plain bytes are a file."""

_LONGEST_EXPONENT = 1000


def to_base64(value: bytes) -> str:
    return base64.b64encode(value).decode()


def to_digits(value: Decimal) -> str:
    """With no exponent, unless a short text would then fill the memory."""
    return f"{value:f}" if abs(value.adjusted()) < _LONGEST_EXPONENT else str(value)


def _dump_base64(value: bytes, info: SerializationInfo) -> object:
    is_text = info.mode_is_json() or info.context is IN_PARTS
    return to_base64(value) if is_text else value


def _from_base64(value: object) -> object:
    if not isinstance(value, str):
        return value
    # Servers wrap lines, leave the padding out, and use the URL-safe alphabet.
    text = "".join(value.split()).rstrip("=")
    return base64.b64decode(text + "=" * (-len(text) % 4), b"-_", validate=True)


def _to_number(value: Decimal) -> int | float:
    return int(value) if value == int(value) else float(value)


def _to_file(value: object) -> File | str:
    if isinstance(value, tuple) and len(value) in (2, 3) and as_file(value[1]):
        return File(value[1], value[0], *value[2:])
    file = value if isinstance(value, str) else as_file(value)
    if file is None:
        raise ValueError("a file must be bytes, a path, a binary file or a File")
    return file


Base64Data: TypeAlias = Annotated[
    bytes,
    BeforeValidator(_from_base64),
    PlainSerializer(_dump_base64),
    WithJsonSchema({"type": "string", "format": "byte"}),
]
"""Bytes that are Base64 text in JSON."""

DecimalNumber: TypeAlias = Annotated[
    Decimal, PlainSerializer(_to_number, when_used="json")
]
"""A decimal that is a number in JSON, not a string."""

DecimalText: TypeAlias = Annotated[
    Decimal, PlainSerializer(to_digits, when_used="json")
]
"""A decimal that is a string in JSON."""

_FILE_SCHEMA = core_schema.no_info_plain_validator_function(
    _to_file, serialization=core_schema.plain_serializer_function_ser_schema(_to_file)
)

Uploadable: TypeAlias = Annotated[
    FileContent | File,
    GetPydanticSchema(lambda _source, _handler: _FILE_SCHEMA.copy()),
    WithJsonSchema({"type": "string", "format": "binary"}),
]
"""A file in a multipart body."""

FileTuple: TypeAlias = tuple[str, FileContent] | tuple[str, FileContent, str | None]
"""A file as httpx takes one: its name, its content, and perhaps its media type."""
