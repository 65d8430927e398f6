"""The clients that module-level functions use when they are given none."""

from __future__ import annotations

from typing import TypeVar

T = TypeVar("T")


class DefaultClients:
    def __init__(self) -> None:
        self._clients: list[object] = []
        self._made: list[object] = []

    def set(self, client: object) -> None:
        others = [own for own in self._clients if type(own) is not type(client)]
        self._clients, self._made = [client, *others], []

    def get(self, kind: type[T]) -> T:
        """The last one of this class that was set, or else one that is made.

        An async one is made like the sync one, if that was set.
        """
        for client in [*self._clients, *self._made]:
            if isinstance(client, kind):
                return client
        like = getattr(kind, "_like", None)
        made: T = like(self._clients[0]) if like and self._clients else kind()
        self._made.append(made)
        return made
