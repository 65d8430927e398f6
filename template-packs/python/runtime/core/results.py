"""What a `…_with_response` method returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

from .errors import HttpError
from .messages import Headers

Status_co = TypeVar("Status_co", bound=int, covariant=True)
Data_co = TypeVar("Data_co", covariant=True)


@dataclass(frozen=True)
class Success(Generic[Status_co, Data_co]):
    """A response with a status of 2xx."""

    status: Status_co
    data: Data_co
    headers: Headers
    ok: Literal[True] = True


@dataclass(frozen=True)
class Failure(Generic[Status_co, Data_co]):
    """Any other response. Its `data` is `None` unless the body is as documented."""

    status: Status_co
    data: Data_co
    headers: Headers
    text: str
    error: HttpError
    """What would have been raised."""
    ok: Literal[False] = False
