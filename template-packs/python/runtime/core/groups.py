"""The bases of a client and its groups.

Their members start with `_`, as no operation's name does. Each `_result` only lets a
type checker take the return type from the generated method that makes the call.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeAlias, TypeVar, cast

from .backend import run
from .call import Call, Core, create_call
from .capture import unless_captured
from .execute import execute
from .operation import Operation, Paging
from .pages import AsyncPaginated, Paginated
from .results import Failure, Success

T = TypeVar("T")
Result: TypeAlias = "type[T] | None"


class _Group:
    def __init__(self, core: Core) -> None:
        self._core = core

    def _new_call(
        self, operation: Operation, given: Mapping[str, object], streaming: bool = False
    ) -> Call:
        return unless_captured(create_call(self._core, operation, given, streaming))

    async def _data(self, operation: Operation, given: Mapping[str, object]) -> object:
        outcome = await execute(self._new_call(operation, given))
        data, key = outcome.checked().data, operation.unwrap
        return data if key is None else self._core.codec.child(data, key)

    async def _items(self, operation: Operation, given: Mapping[str, object]) -> object:
        call = self._new_call(operation, given, streaming=True)
        return (await execute(call)).checked().data

    async def _reply(self, operation: Operation, given: dict[str, object]) -> object:
        raise_for_status = given.pop("raise_for_status")
        outcome = await execute(self._new_call(operation, given))
        status, headers = outcome.response.status, outcome.response.headers
        if outcome.error is None or raise_for_status:
            return Success(status, outcome.checked().data, headers)
        return Failure(status, outcome.data, headers, outcome.error.text, outcome.error)

    def _first_page(
        self, operation: Operation, given: Mapping[str, object]
    ) -> tuple[Call, Paging]:
        if operation.paging is None:
            raise TypeError(f"{operation.id} has no pages.")
        return self._new_call(operation, given), operation.paging


class SyncGroup(_Group):
    def _call(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> T:
        return cast(T, run(self._data(operation, arguments)))

    def _respond(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> T:
        return cast(T, run(self._reply(operation, arguments)))

    def _stream(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> T:
        return cast(T, run(self._items(operation, arguments)))

    def _paginate(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> Paginated[T]:
        return Paginated(*self._first_page(operation, arguments))


class AsyncGroup(_Group):
    async def _call(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> T:
        return cast(T, await self._data(operation, arguments))

    async def _respond(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> T:
        return cast(T, await self._reply(operation, arguments))

    async def _stream(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> T:
        return cast(T, await self._items(operation, arguments))

    def _paginate(
        self, operation: Operation, _result: Result[T] = None, /, **arguments: object
    ) -> AsyncPaginated[T]:
        return AsyncPaginated(*self._first_page(operation, arguments))
