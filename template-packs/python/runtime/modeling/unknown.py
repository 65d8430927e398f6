"""What a union holds when none of its variants fits."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, NoReturn


@dataclass(frozen=True)
class UnknownVariant:
    """A member of a union that is newer than the SDK. It is sent back unchanged.

    The keys of an object are its attributes, so that a test of the tag works on it.
    """

    raw: object
    """The plain JSON value."""

    if TYPE_CHECKING:
        # With any other type, a test of the tag would not narrow the union.
        def __getattr__(self, name: str) -> NoReturn: ...

    else:

        def __getattr__(self, name: str) -> object:
            raw = self.__dict__.get("raw")
            if isinstance(raw, dict) and name in raw and not name.startswith("__"):
                return raw[name]
            raise AttributeError(f"This unknown variant has no key {name!r}.")
