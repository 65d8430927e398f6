"""Formats that pydantic has no fitting type for."""

from __future__ import annotations

import base64
from decimal import Decimal
from typing import Annotated, TypeAlias

from pydantic import (
    BeforeValidator,
    GetPydanticSchema,
    PlainSerializer,
    WithJsonSchema,
)
from pydantic_core import core_schema

from ..files import File, FileContent, as_file


def to_base64(value: bytes) -> str:
    return base64.b64encode(value).decode()


def _from_base64(value: object) -> object:
    if not isinstance(value, str):
        return value
    # Servers wrap lines, leave the padding out, and use the URL-safe alphabet.
    text = "".join(value.split()).rstrip("=")
    return base64.b64decode(text + "=" * (-len(text) % 4), b"-_", validate=True)


def _to_number(value: Decimal) -> int | float:
    return int(value) if value == int(value) else float(value)


def _to_file(value: object) -> File | str:
    file = value if isinstance(value, str) else as_file(value)
    if file is None:
        raise ValueError("a file must be bytes, a path, a binary file or a File")
    return file


Base64Data: TypeAlias = Annotated[
    bytes,
    BeforeValidator(_from_base64),
    PlainSerializer(to_base64, when_used="json"),
    WithJsonSchema({"type": "string", "format": "byte"}),
]
"""Bytes that are Base64 text in JSON."""

DecimalNumber: TypeAlias = Annotated[
    Decimal, PlainSerializer(_to_number, when_used="json")
]
"""A decimal that is a number in JSON, not a string."""

_FILE_SCHEMA = core_schema.no_info_plain_validator_function(
    _to_file, serialization=core_schema.plain_serializer_function_ser_schema(_to_file)
)

Uploadable: TypeAlias = Annotated[
    FileContent | File,
    GetPydanticSchema(lambda _source, _handler: _FILE_SCHEMA.copy()),
    WithJsonSchema({"type": "string", "format": "binary"}),
]
"""A file in a multipart body."""
