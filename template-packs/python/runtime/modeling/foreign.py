"""Models that are an app's own, and not the SDK's."""

from __future__ import annotations

from typing import Literal, get_origin

import pydantic
from pydantic_core import to_jsonable_python

from .base import ApiModel


def add_tags(value: object, dumped: object) -> None:
    """A tag that was left at its default counts as unset, and a server needs it."""
    if isinstance(value, list | tuple) and isinstance(dumped, list):
        for item, own in zip(value, dumped, strict=False):
            add_tags(item, own)
    elif isinstance(value, dict) and isinstance(dumped, dict):
        for item, own in zip(value.values(), dumped.values(), strict=False):
            add_tags(item, own)
    elif isinstance(value, pydantic.RootModel):
        add_tags(value.root, dumped)
    elif isinstance(value, pydantic.BaseModel) and isinstance(dumped, dict):
        for name, field in type(value).model_fields.items():
            key, own = field.serialization_alias or name, value.__dict__.get(name)
            if key in dumped:
                add_tags(own, dumped[key])
            elif get_origin(field.annotation) is Literal and _is_foreign(value, field):
                dumped[key] = to_jsonable_python(own)


def _is_foreign(model: pydantic.BaseModel, field: pydantic.fields.FieldInfo) -> bool:
    return not isinstance(model, ApiModel) and not field.exclude
