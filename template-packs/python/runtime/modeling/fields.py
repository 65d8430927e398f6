"""What is set in a model, and the marks on optional fields."""

from __future__ import annotations

from typing import Annotated, TypeAlias, TypeVar

import pydantic

T = TypeVar("T")

NULLABLE = object()
RELAXED = object()

Nullable: TypeAlias = Annotated[T | None, NULLABLE]
"""An optional field for which `None` is sent as null. In others it means unset."""

Relaxed: TypeAlias = Annotated[T, RELAXED]
"""A field that the spec requires, and `responses: lenient` has made optional."""


class Fields(dict[str, object]):
    """What is set in a model, by its keys in JSON."""

    absent: frozenset[str] = frozenset()
    """The required keys that the server left out."""


def fields_of(model: pydantic.BaseModel) -> Fields:
    fields = Fields(model.model_extra or {})
    for name, field in type(model).model_fields.items():
        if name in model.model_fields_set:
            fields[field.alias or name] = getattr(model, name)
        elif field.is_required():
            fields.absent |= {field.alias or name}
    return fields
