"""Streams cut into records. A parser is fed bytes, and does no input of its own."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

from .content import Content, Events, JsonSeq, TextEvents

T_co = TypeVar("T_co", covariant=True)

LINE_END = r"\r\n|\r|\n"
RECORD_SEPARATOR = "\x1e"


@dataclass(frozen=True)
class ServerSentEvent(Generic[T_co]):
    data: T_co
    event: str = "message"
    id: str | None = None
    """The last id that the server set, with this event or an earlier one."""


class LineParser:
    """JSON Lines, and the base of the other formats."""

    line_end = "\n"

    def __init__(self) -> None:
        self.done = False
        self._decoder = codecs.getincrementaldecoder("utf-8-sig")("replace")
        self._pending: list[str] = []
        self._skip_line_feed = False

    def feed(self, chunk: bytes) -> Iterator[str | ServerSentEvent[str]]:
        """The records that these bytes complete. No bytes at all are the end."""
        text = self._decoder.decode(chunk, final=not chunk)
        if text:
            fresh = text.removeprefix("\n") if self._skip_line_feed else text
            *lines, rest = re.split(self.line_end, fresh)
            # A CR ends its line at once, although the LF of a CRLF may be yet to come.
            self._skip_line_feed = text.endswith("\r") and not rest
            for line in lines:
                whole, self._pending = "".join([*self._pending, line]), []
                yield from self._take(whole)
                if self.done:
                    return
            self._pending.append(rest)
        if not chunk:
            self.done = True
            yield from self._finish("".join(self._pending))

    def _take(self, line: str) -> Iterator[str | ServerSentEvent[str]]:
        if line.strip():
            yield line

    def _finish(self, rest: str) -> Iterator[str | ServerSentEvent[str]]:
        return self._take(rest)


class SequenceParser(LineParser):
    """RFC 7464.

    A record may span lines. It is given at the line that closes its last bracket,
    because the next separator comes only with the next record.
    """

    _record = ""
    _depth = 0

    def _take(self, line: str) -> Iterator[str]:
        for at, piece in enumerate(line.split(RECORD_SEPARATOR)):
            if at > 0:
                yield from self._flush()
            self._record += f"{piece}\n"
            # A JSON string cannot span lines, so each line starts outside one.
            bare = re.sub(r'"(?:[^"\\]|\\.)*"?', "", piece)
            self._depth += sum(map(bare.count, "[{")) - sum(map(bare.count, "]}"))
        if self._depth <= 0:
            yield from self._flush()

    def _finish(self, rest: str) -> Iterator[str]:
        yield from self._take(rest)
        yield from self._flush()

    def _flush(self) -> Iterator[str]:
        record, self._record, self._depth = self._record, "", 0
        if record.strip():
            yield record


class EventParser(LineParser):
    """Server-sent events, by the WHATWG's rules. `[DONE]` ends them."""

    line_end = LINE_END

    def __init__(self, keep_empty: bool) -> None:
        super().__init__()
        self._keep_empty = keep_empty
        self._event = ""
        self._id: str | None = None
        self._data: list[str] = []

    def _take(self, line: str) -> Iterator[ServerSentEvent[str]]:
        if line:
            field, _, value = line.partition(":")
            value = value.removeprefix(" ")
            if field == "data":
                self._data.append(value)
            elif field == "event":
                self._event = value
            elif field == "id" and "\0" not in value:
                self._id = value or None
            return
        data = "\n".join(self._data)
        if data == "[DONE]":
            self.done = True
        # Where JSON is due, empty data only keeps the connection alive.
        elif self._data and (self._keep_empty or data.strip()):
            yield ServerSentEvent(data, self._event or "message", self._id)
        self._event, self._data = "", []

    def _finish(self, rest: str) -> Iterator[str]:
        return iter(())


def parser_for(content: Content) -> LineParser:
    if isinstance(content, Events):
        return EventParser(keep_empty=isinstance(content, TextEvents))
    return SequenceParser() if isinstance(content, JsonSeq) else LineParser()
