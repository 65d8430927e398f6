"""What a handler returns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

T_co = TypeVar("T_co", covariant=True)


class Reply(Generic[T_co]):
    """A response. `media_type` picks one of several, or fills in a range."""

    status: int

    def __init__(
        self,
        body: T_co,
        *,
        headers: Mapping[str, str] | None = None,
        media_type: str | None = None,
    ) -> None:
        self.body = body
        self.headers = headers or {}
        self.media_type = media_type


class RangeReply(Reply[T_co]):
    """A response that the spec lists under a range such as `4XX`, or as `default`."""

    key: ClassVar[str]

    def __init__(
        self,
        status: int,
        body: T_co,
        *,
        headers: Mapping[str, str] | None = None,
        media_type: str | None = None,
    ) -> None:
        if self.key not in ("default", f"{status // 100}XX"):
            raise ValueError(f"{status} is not a {self.key} status")
        super().__init__(body, headers=headers, media_type=media_type)
        self.status = status


@dataclass(frozen=True)
class Event(Generic[T_co]):
    """A server-sent event that has more than its data."""

    data: T_co
    event: str | None = None
    id: str | None = None
    retry: int | None = None

    def __post_init__(self) -> None:
        if {"\r", "\n"} & {*(self.event or ""), *(self.id or "")}:
            raise ValueError("an event's name and id must each be one line")
