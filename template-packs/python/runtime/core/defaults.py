"""The clients that module-level functions use when they are given none."""

from __future__ import annotations

from typing import TypeVar

T = TypeVar("T")


class DefaultClients:
    def __init__(self) -> None:
        self._clients: list[object] = []

    def set(self, client: object) -> None:
        others = [own for own in self._clients if type(own) is not type(client)]
        self._clients = [client, *others]

    def get(self, kind: type[T]) -> T:
        """The last one of this class that was set, or else one with no options."""
        for client in self._clients:
            if isinstance(client, kind):
                return client
        made = kind()
        self.set(made)
        return made
