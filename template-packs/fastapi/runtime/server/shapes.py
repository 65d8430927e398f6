"""Text from a URL, a header or a form, as the JSON value that its type calls for."""

from __future__ import annotations

import enum
import re
from collections.abc import Iterable
from contextlib import suppress
from io import BytesIO
from typing import Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic_core import from_json
from starlette.datastructures import UploadFile

from ..modeling.matching import alternatives_of

_NUMBER = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?", re.ASCII)


def parse_json(text: str | bytes) -> object:
    return from_json(text, allow_inf_nan=False)


class Shape:
    """The kinds of value that some types allow between them."""

    def __init__(self, annotations: Iterable[object]) -> None:
        self._items: list[object] = []
        self._values: list[object] = []
        self._scalars: list[type] = []
        self.fields: dict[str, list[object]] = {}
        self.is_object = False
        for annotation in annotations:
            for kind in alternatives_of(annotation):
                self._add(kind)

    def _add(self, kind: object) -> None:
        origin, arguments = get_origin(kind), get_args(kind)
        if origin in (list, tuple):
            self._items += arguments
        elif origin is dict:
            self.is_object = True
            self._values.append(arguments[1])
        elif origin is Literal:
            self._scalars += map(type, arguments)
        elif isinstance(kind, type) and issubclass(kind, BaseModel):
            self.is_object = True
            kind.model_rebuild()
            for name, field in kind.model_fields.items():
                self.fields.setdefault(field.alias or name, []).append(field.annotation)
        elif isinstance(kind, enum.EnumMeta):
            self._scalars += [own for own in (str, int, float) if own in kind.__mro__]
        elif isinstance(kind, type) and kind is not type(None):
            self._scalars.append(kind)

    @property
    def is_array(self) -> bool:
        return bool(self._items)

    @property
    def is_scalar(self) -> bool:
        return bool(self._scalars)

    @property
    def is_map(self) -> bool:
        return bool(self._values)

    def field(self, key: str) -> Shape:
        return Shape(self.fields.get(key, self._values))

    def convert(self, value: object) -> object:
        """What does not fit is left as it is, for validation to refuse."""
        if isinstance(value, list):
            return self._convert_list(value)
        if isinstance(value, dict):
            if self.is_array and all(key.isdecimal() for key in value):
                return self.convert([value[key] for key in sorted(value, key=int)])
            return {key: self.field(key).convert(own) for key, own in value.items()}
        if isinstance(value, str):
            return self._convert_text(value)
        if isinstance(value, UploadFile) and not self._takes_files():
            if self.is_array:
                return self._convert_list([value])
            if self.is_object or self.is_scalar:
                return self._convert_text(value.file.read().decode())
        return value

    def _takes_files(self) -> bool:
        return any(issubclass(kind, UploadFile) for kind in self._scalars)

    def _convert_list(self, values: list[object]) -> object:
        items = Shape(self._items)
        converted = [items.convert(own) for own in values]
        # A form may hold a list of objects as one JSON text.
        if items.is_object and not items.is_array and len(converted) == 1:
            return converted[0] if isinstance(converted[0], list) else converted
        return converted

    def _convert_text(self, text: str) -> object:
        if bool in self._scalars and text in ("true", "false"):
            return text == "true"
        if {int, float} & {*self._scalars} and _NUMBER.fullmatch(text):
            return parse_json(text)
        if (self.is_object or self.is_array) and text.lstrip()[:1] in ("{", "["):
            with suppress(ValueError):
                return parse_json(text)
        if self.is_object and not self.is_scalar and not text:
            return {}
        if self._takes_files() and str not in self._scalars:
            return UploadFile(BytesIO(text.encode()), size=len(text.encode()))
        return (
            self._convert_list([text]) if self.is_array and not self.is_scalar else text
        )
