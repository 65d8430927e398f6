"""Values stay as JSON has them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from ..core.content import TypeRef
from ..files import File, FileContent, as_file

Uploadable: TypeAlias = FileContent | File


@dataclass
class Shape:
    """What is known of an object, or of each object in a list."""

    required: Sequence[str] = ()
    """The keys without which an error's body is not the documented one."""
    omit: Sequence[str] = ()
    """The read-only keys, which stay out of a request."""
    fields: Callable[[], Mapping[str, Shape]] = dict


class PlainCodec:
    def decode(self, value: object, type: TypeRef | None) -> object:
        if isinstance(shape := type and type(), Shape) and not (
            isinstance(value, Mapping) and all(key in value for key in shape.required)
        ):
            raise ValueError("it is not the documented body")
        return value

    def encode(self, value: object, type: TypeRef | None, files: bool) -> object:
        sent = _without_read_only(value, type and type())
        return _with_files(sent) if files else sent

    def child(self, value: object, key: str) -> object:
        return value.get(key) if isinstance(value, Mapping) else None


def _without_read_only(value: object, shape: object) -> object:
    if isinstance(shape, Shape) and isinstance(value, list):
        return [_without_read_only(item, shape) for item in value]
    if not isinstance(shape, Shape) or not isinstance(value, Mapping):
        return value
    fields = shape.fields()
    kept = (key for key in value if key not in shape.omit)
    return {key: _without_read_only(value[key], fields.get(key)) for key in kept}


def _with_files(value: object) -> object:
    if isinstance(value, Mapping):
        return {key: _with_files(own) for key, own in value.items()}
    if isinstance(value, list | tuple):
        return [_with_files(item) for item in value]
    return as_file(value) or value
