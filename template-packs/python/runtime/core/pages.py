"""What a `…_paginated` method returns."""

from __future__ import annotations

from collections.abc import AsyncIterator, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, Generic, TypeVar

from .backend import run
from .call import Call
from .errors import DecodingError
from .execute import execute
from .messages import Headers
from .operation import Paging
from .paging import backward_of, move_to, next_position, position_of
from .responses import Outcome
from .values import as_text

T_co = TypeVar("T_co", covariant=True)


@dataclass(frozen=True)
class Page(Generic[T_co]):
    items: Sequence[T_co]
    data: object
    """The whole body."""
    status: int
    headers: Headers


class _Walk:
    """One pass over the pages."""

    def __init__(self, first: Call, paging: Paging) -> None:
        self._first = first
        self._paging = backward_of(first, paging) or paging
        self._seen = {as_text(position_of(first, self._paging))}
        self._item_count = 0
        self._last: Outcome | None = None

    async def next(self) -> Page[Any] | None:
        call = self._advance(self._last) if self._last else self._first
        if call is None:
            return None
        outcome = self._last = (await execute(call)).checked()
        items = reduce(call.core.codec.child, self._paging.items, outcome.data) or []
        if not isinstance(items, list | tuple):
            raise _failure(outcome, "the page's items are not a list")
        self._item_count += len(items)
        response = outcome.response
        return Page(items, outcome.data, response.status, response.headers)

    def _advance(self, last: Outcome) -> Call | None:
        position = next_position(self._paging, last, self._item_count)
        if position is None or position == "":
            return None
        if as_text(position) in self._seen:
            raise _failure(last, "the next page is one that it gave before")
        self._seen.add(as_text(position))
        return move_to(last.call, self._paging, position)


def _failure(page: Outcome, problem: str) -> DecodingError:
    return DecodingError(page.call.operation, page.response, "", problem)


@dataclass(repr=False)
class Paginated(Generic[T_co]):
    """The items of all pages. Each loop starts afresh, and fetches as it goes."""

    _first: Call
    _paging: Paging

    def pages(self) -> Iterator[Page[T_co]]:
        walk = _Walk(self._first, self._paging)
        while page := run(walk.next()):
            yield page

    def __iter__(self) -> Iterator[T_co]:
        for page in self.pages():
            yield from page.items


@dataclass(repr=False)
class AsyncPaginated(Generic[T_co]):
    """The items of all pages. Each loop starts afresh, and fetches as it goes."""

    _first: Call
    _paging: Paging

    async def pages(self) -> AsyncIterator[Page[T_co]]:
        walk = _Walk(self._first, self._paging)
        while page := await walk.next():
            yield page

    async def __aiter__(self) -> AsyncIterator[T_co]:
        async for page in self.pages():
            for item in page.items:
                yield item
