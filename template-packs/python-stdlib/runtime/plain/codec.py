"""Values stay as JSON has them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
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
    fields: Callable[[], Mapping[str, Shape | None]] = dict
    others: Callable[[], Shape] | None = None
    """That of the values under all other keys."""
    nullable: Sequence[str] = ()
    """The required keys that are `None` where a success lacks them."""
    tag: str | None = None
    """The key that is sent first, and whose value picks one of `variants`."""
    variants: Callable[[], Mapping[object, Shape]] = dict
    is_number: bool = False
    """Whether it stands for no object, but for a number that may come as text."""

    def picked(self, value: Mapping[str, object]) -> Shape:
        """The variant that the value's tag picks, or else this shape."""
        shape, seen = self, [self]
        while isinstance(tag := value.get(shape.tag or ""), str | int | float):
            shape = shape.variants().get(tag, shape)
            if any(shape is own for own in seen):
                break
            seen.append(shape)
        return shape

    def of_keys(self, keys: Iterable[str]) -> dict[str, Shape | None]:
        fields, others = self.fields(), self.others() if self.others else None
        return {key: fields.get(key, others) for key in keys}


class PlainCodec:
    def decode(self, value: object, type: TypeRef | None) -> object:
        if isinstance(shape := type and type(), Shape) and not (
            isinstance(value, Mapping) and all(key in value for key in shape.required)
        ):
            raise ValueError("it is not the documented body")
        return value

    def decode_success(
        self, value: object, type: TypeRef | None, strict: bool
    ) -> object:
        return _as_received(value, type and type(), "the body")

    def encode(self, value: object, type: TypeRef | None, files: bool) -> object:
        sent = _as_sent(value, type and type())
        return _with_files(sent) if files else sent

    def child(self, value: object, key: str) -> object:
        return value.get(key) if isinstance(value, Mapping) else None


def _as_received(value: object, shape: object, place: str) -> object:
    """With its missing nulls, and with numbers for numeric text."""
    if not isinstance(shape, Shape):
        return value
    if isinstance(value, list):
        return [_as_received(item, shape, place) for item in value]
    if isinstance(value, str) and shape.is_number:
        if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?", value):
            raise ValueError(f"{place} is not a number")
        return int(value) if value.lstrip("-").isdigit() else float(value)
    if isinstance(value, dict):
        own = shape.picked(value)
        fields = own.fields()
        for key, inner in own.of_keys(value).items():
            # The keys of a map are the server's data.
            name = key if key in fields else place
            value[key] = _as_received(value[key], inner, name)
        for key in own.nullable:
            value.setdefault(key, None)
    return value


def _as_sent(value: object, shape: object) -> object:
    """With its tag first, and without read-only keys."""
    if isinstance(shape, Shape) and isinstance(value, list):
        return [_as_sent(item, shape) for item in value]
    if not isinstance(shape, Shape) or not isinstance(value, Mapping):
        return value
    own = shape.picked(value)
    tags = [key for key in (shape.tag, own.tag) if key and key in value]
    kept = (key for key in (*tags, *value) if key in tags or key not in own.omit)
    return {
        key: _as_sent(value[key], inner) for key, inner in own.of_keys(kept).items()
    }


def _with_files(value: object) -> object:
    if isinstance(value, Mapping):
        return {key: _with_files(own) for key, own in value.items()}
    if isinstance(value, list | tuple):
        return [_with_files(item) for item in value]
    return as_file(value) or value
