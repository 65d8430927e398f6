"""Files within models. Pydantic would take an open one for a list of its lines."""

from __future__ import annotations

import io

import pydantic

from ..files import File, as_file

_SCALARS = (str, int, float, type(None))


def holds_upload(value: object) -> bool:
    """Bytes and paths do not count, as they have a form in JSON."""
    if isinstance(value, _SCALARS):
        return False
    if isinstance(value, list | tuple):
        return any(map(holds_upload, value))
    if isinstance(value, dict):
        return any(map(holds_upload, value.values()))
    if isinstance(value, pydantic.BaseModel):
        return holds_upload(value.__dict__) or holds_upload(value.model_extra)
    return isinstance(value, File | io.IOBase)


def with_open_files_wrapped(value: object) -> object:
    """A copy in which each open file is a `File`."""
    if not holds_upload(value):
        return value
    if isinstance(value, list | tuple):
        return [with_open_files_wrapped(item) for item in value]
    if isinstance(value, dict):
        return {key: with_open_files_wrapped(own) for key, own in value.items()}
    if not isinstance(value, pydantic.BaseModel):
        return as_file(value)
    held = {
        key: with_open_files_wrapped(own) for key, own in value if holds_upload(own)
    }
    return value.model_copy(update=held)
