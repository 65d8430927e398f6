from __future__ import annotations

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class UnknownVariant:
    """A member of a union that is newer than the SDK. It is sent back unchanged.

    The keys of an object are its attributes, so that a test of the tag works on it.
    """

    value: object
    """The plain JSON value."""

    def __getattr__(self, name: str) -> Any:
        value = self.__dict__.get("value")
        if isinstance(value, dict) and name in value and not name.startswith("__"):
            return value[name]
        raise AttributeError(f"This unknown variant has no key {name!r}.")
