"""Bodies that are read while they arrive."""

from __future__ import annotations

from collections.abc import AsyncIterator, Iterator
from typing import TYPE_CHECKING, Generic, Protocol, TypeVar, cast

from .backend import run
from .call import Call
from .content import Content
from .decoding import MID_STREAM, decode
from .errors import DecodingError
from .messages import Response
from .parsers import ServerSentEvent, parser_for
from .values import NOT_GIVEN

if TYPE_CHECKING:
    import typing_extensions as tx

T_co = TypeVar("T_co", covariant=True)


class Reader(Protocol):
    async def next(self) -> object:
        """The next item, or `NOT_GIVEN` after the last."""

    async def close(self) -> None: ...


class BodyReader:
    """Reads bytes."""

    def __init__(self, call: Call, response: Response) -> None:
        self.call = call
        self.response = response
        # An interceptor may have replaced the response by one that is whole.
        self._whole = response.content

    async def read(self) -> bytes:
        whole, self._whole = self._whole, b""
        if whole or not self.response.source:
            return whole
        with self.call.networking():
            return await self.response.source.read(None)

    async def next(self) -> object:
        return await self.read() or NOT_GIVEN

    async def close(self) -> None:
        await self.response.close()


class ItemReader(BodyReader):
    """Reads typed items or events."""

    def __init__(self, call: Call, response: Response, content: Content) -> None:
        super().__init__(call, response)
        self._content = content
        self._parser = parser_for(content)
        self._records: Iterator[str | ServerSentEvent[str]] = iter(())

    async def next(self) -> object:
        while (record := next(self._records, None)) is None:
            if self._parser.done:
                return NOT_GIVEN
            self._records = self._parser.feed(await self.read())
        text = record if isinstance(record, str) else record.data
        is_error = not isinstance(record, str) and record.event == "error"
        if is_error and self._content.error_event:
            raise DecodingError(self.call.operation, self.response, text, MID_STREAM)
        _, data = await decode(self.call, self.response, self._content, text)
        if isinstance(record, str):
            return data
        return ServerSentEvent(data, record.event, record.id)

    async def close(self) -> None:
        self._records, self._parser.done = iter(()), True
        await super().close()


class _ReadOnce:
    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._started = False

    def _start(self) -> None:
        if self._started:
            raise RuntimeError("A stream can be read only once.")
        self._started = True


class Stream(_ReadOnce, Generic[T_co]):
    """Items as they arrive. Leaving the loop closes the connection."""

    def __iter__(self) -> Iterator[T_co]:
        self._start()
        try:
            while (item := run(self._reader.next())) is not NOT_GIVEN:
                yield cast(T_co, item)
        finally:
            self.close()

    def close(self) -> None:
        run(self._reader.close())

    def __enter__(self) -> tx.Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class AsyncStream(_ReadOnce, Generic[T_co]):
    """Items as they arrive. Leaving the loop closes the connection."""

    async def __aiter__(self) -> AsyncIterator[T_co]:
        self._start()
        try:
            while (item := await self._reader.next()) is not NOT_GIVEN:
                yield cast(T_co, item)
        finally:
            await self.aclose()

    async def aclose(self) -> None:
        await self._reader.close()

    async def __aenter__(self) -> tx.Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()
