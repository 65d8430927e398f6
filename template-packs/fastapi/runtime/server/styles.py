"""Undoes the styles in which parameters and the fields of forms are written."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, TypeAlias
from urllib.parse import unquote_plus

from .shapes import Shape

Decode: TypeAlias = Callable[[str], str]

MISSING = object()

_DELIMITERS = {"spaceDelimited": " ", "pipeDelimited": "|", "tabDelimited": "\t"}
_DEEPEST = 32


class Pairs:
    """Keys with their values, which are decoded only once they have been split."""

    def __init__(self, pairs: Sequence[tuple[str, object]], decode: Decode) -> None:
        self._pairs = pairs
        self._decode = decode

    @classmethod
    def of_query(cls, query: str) -> Pairs:
        parts = [part.partition("=") for part in query.split("&") if part]
        return cls([(unquote_plus(key), own) for key, _, own in parts], unquote_plus)

    def text(self, name: str) -> object:
        return self._decoded(dict(self._pairs).get(name, MISSING))

    def read(
        self, name: str, shape: Shape, style: str, explode: bool, taken: Collection[str]
    ) -> object:
        """One value. An exploded object leaves the `taken` keys to their owners."""
        if not shape.is_scalar or shape.is_object or shape.is_array:
            nested = self._nested(name, taken)
            if nested is not MISSING:
                return shape.convert(nested)
        values = [own for key, own in self._pairs if key == name]
        if shape.is_object and explode and style != "deepObject" and not values:
            return self._spread(shape, {*taken} - {name}) or MISSING
        if not values:
            return MISSING
        if not explode and style != "deepObject" and isinstance(values[-1], str):
            delimiter = _DELIMITERS.get(style, ",")
            if len(values) == 1:
                return read_delimited(values[-1], shape, delimiter, False, self._decode)
        values = [self._decoded(own) for own in values]
        is_list = shape.is_array and (len(values) > 1 or not shape.is_scalar)
        return shape.convert(values if is_list else values[-1])

    def read_form(
        self, shape: Shape, styles: Mapping[str, tuple[str, bool]]
    ) -> dict[str, object]:
        """All the pairs as one object."""
        form: dict[str, object] = {}
        claimed = {*shape.fields}
        for name in shape.fields:
            own = shape.field(name)
            style, explode = styles.get(name, ("deepObject", True))
            form[name] = self.read(name, own, style, explode, shape.fields)
            claimed |= {*own.fields} if name in styles and style == "form" else set()
        for name in dict.fromkeys(key.partition("[")[0] for key, _ in self._pairs):
            if name not in claimed:
                form[name] = self.read(name, shape.field(name), "deepObject", True, ())
        return {name: own for name, own in form.items() if own is not MISSING}

    def _decoded(self, value: object) -> object:
        return self._decode(value) if isinstance(value, str) else value

    def _spread(self, shape: Shape, taken: set[str]) -> dict[str, object]:
        keys = dict.fromkeys(key for key, _ in self._pairs)
        return {
            key: self.read(key, shape.field(key), "deepObject", True, ())
            for key in keys
            if key in shape.fields
            or (
                shape.is_map and key not in taken and key.partition("[")[0] not in taken
            )
        }

    def _nested(self, name: str, taken: Collection[str]) -> object:
        """What keys such as `name[a][0]` and `name[]` hold."""
        root: dict[str, Any] = {}
        for key, value in self._pairs:
            if not key.startswith(f"{name}[") or key in taken:
                continue
            node, step = root, name
            for inner in re.findall(r"\[([^\[\]]*)\]", key[len(name) :])[:_DEEPEST]:
                node = node.setdefault(step, {})
                if type(node) is not dict:
                    raise ValueError(f"{key} is within a value that is no object")
                step = inner or str(len(node))
            value = self._decoded(value)
            if isinstance(node.get(step), list):
                node[step].append(value)
            else:
                node[step] = [node[step], value] if step in node else value
        return root.get(name, MISSING)


def read_delimited(
    text: str, shape: Shape, delimiter: str, explode: bool, decode: Decode
) -> object:
    """A value that is written as one text, such as `a,b` or `x=1,y=2`."""
    if not (shape.is_array or shape.is_object):
        return shape.convert(decode(text))
    if delimiter in text:
        parts = [decode(part) for part in text.split(delimiter)]
    else:
        # Many clients encode the delimiter too.
        parts = decode(text).split(delimiter) if text else []
    if shape.is_scalar and len(parts) < 2:
        return shape.convert(decode(text))
    if shape.is_array:
        return shape.convert(parts)
    if explode:
        return shape.convert(dict(part.partition("=")[::2] for part in parts))
    if len(parts) % 2:
        raise ValueError("it must have a value for each key")
    return shape.convert(dict(zip(parts[::2], parts[1::2], strict=True)))


def read_segment(
    text: str, name: str, shape: Shape, style: str, explode: bool, decode: Decode
) -> object:
    """A path parameter or a header."""
    delimiter = _DELIMITERS.get(style, ",")
    if style == "label":
        text, delimiter = _after(".", text), "." if explode else ","
    elif style == "matrix" and explode and shape.is_object:
        text, delimiter = _after(";", text), ";"
    elif style == "matrix":
        text = _after(f";{name}", text).removeprefix("=")
        delimiter = f";{name}=" if explode else ","
    return read_delimited(text, shape, delimiter, explode, decode)


def _after(prefix: str, text: str) -> str:
    if not text.startswith(prefix):
        raise ValueError(f"it must start with {prefix!r}")
    return text[len(prefix) :]
