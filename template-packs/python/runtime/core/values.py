"""Plain JSON values."""

from __future__ import annotations

import enum
import json
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Final
from urllib.parse import quote


class NotGiven(enum.Enum):
    """The default of a body for which `None` means null."""

    NOT_GIVEN = enum.auto()

    def __repr__(self) -> str:
        return "NOT_GIVEN"


NOT_GIVEN: Final = NotGiven.NOT_GIVEN


def to_json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"), ensure_ascii=False, allow_nan=False)


def from_json(source: str | bytes) -> object:
    try:
        return json.loads(source)
    except (ValueError, RecursionError):
        # The parser's own error holds the text, in which there may be a secret.
        raise ValueError("it is not JSON") from None


def as_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, float):
        return f"{Decimal(to_json(value)):f}"
    return value if isinstance(value, str) else to_json(value)


def percent_encode(text: str) -> str:
    """Leaves only the unreserved characters of RFC 3986."""
    return quote(text, safe="")


def entries_of(value: object) -> list[tuple[str, object]] | None:
    """The keys or positions of an object or a list, with all values but null."""
    if isinstance(value, Mapping):
        return [(str(key), item) for key, item in value.items() if item is not None]
    if isinstance(value, list):
        return [(str(at), item) for at, item in enumerate(value) if item is not None]
    return None


def items_of(field: object) -> list[object]:
    """The values of a field, which a list repeats, with none for null."""
    items = field if isinstance(field, list) else [field]
    return [item for item in items if item is not None]


def value_at(value: object, keys: Sequence[str] | None) -> object:
    """The value at the end of a list of keys, if there is one."""
    if keys is None:
        return None
    for key in keys:
        value = value.get(key) if isinstance(value, Mapping) else None
    return value
