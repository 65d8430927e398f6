"""What a backend must offer. httpx's two clients do, as they are."""

from __future__ import annotations

from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator, Mapping
from contextlib import AbstractAsyncContextManager, AbstractContextManager
from typing import Protocol


class Reply(Protocol):
    @property
    def status_code(self) -> int: ...

    @property
    def headers(self) -> Mapping[str, str]: ...

    def iter_bytes(self) -> Iterator[bytes]: ...


class AsyncReply(Protocol):
    @property
    def status_code(self) -> int: ...

    @property
    def headers(self) -> Mapping[str, str]: ...

    def aiter_bytes(self) -> AsyncIterator[bytes]: ...


class Backend(Protocol):
    def stream(
        self,
        method: str,
        url: str,
        *,
        content: bytes | Iterable[bytes] | None,
        headers: dict[str, str],
        timeout: float | None,
        follow_redirects: bool,
    ) -> AbstractContextManager[Reply]:
        """Sends one request, and enters once the headers have arrived."""
        ...


class AsyncBackend(Protocol):
    def stream(
        self,
        method: str,
        url: str,
        *,
        content: bytes | AsyncIterable[bytes] | None,
        headers: dict[str, str],
        timeout: float | None,
        follow_redirects: bool,
    ) -> AbstractAsyncContextManager[AsyncReply]:
        """Sends one request, and enters once the headers have arrived."""
        ...
