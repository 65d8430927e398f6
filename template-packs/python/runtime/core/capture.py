"""Takes a call from its method before anything is sent, so that `raw` can send it.

The capture is over by then, so a call that a callback makes is an ordinary one.
"""

from __future__ import annotations

from contextvars import ContextVar
from dataclasses import replace

from .call import Call

_current: ContextVar[Capture | None] = ContextVar("capture", default=None)


class _Captured(BaseException):
    """Leaves the method, past any `except Exception` of an override."""


class Capture:
    """Its block ends at the first call that is made within it."""

    def __init__(self) -> None:
        self.is_open = True
        self.found: Call | None = None

    def __enter__(self) -> None:
        self._token = _current.set(self)

    def __exit__(self, _kind: object, error: object, _trace: object) -> bool:
        # A task that was started within the block still sees this object.
        self.is_open = False
        _current.reset(self._token)
        return isinstance(error, _Captured)

    def raw_call(self) -> Call:
        if self.found is None:
            raise TypeError("`raw` needs a method of this client, such as `api.a.get`.")
        return replace(self.found, raw=True)


def unless_captured(call: Call) -> Call:
    capture = _current.get()
    if capture is None or not capture.is_open:
        return call
    capture.found = call
    raise _Captured
