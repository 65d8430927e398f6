"""Models made from replies that lack a required field, or have null in one.

Such a reply is validated by a twin of the model, whose fields are optional.
"""

from __future__ import annotations

from functools import cache
from typing import Annotated, Any, TypeVar

import pydantic
from pydantic.fields import FieldInfo

from .deferred import Reading
from .matching import allows_null

Model = TypeVar("Model", bound=pydantic.BaseModel)


class Twin:
    """Marks the subclass that stands in for a model while it is validated."""

    __slots__ = ()


def forgive(
    cls: type[Model], value: object, context: object, keys: frozenset[str] | None = None
) -> Model:
    """The model, though the value may lack these keys, or by default any."""
    by_name = not isinstance(context, Reading)
    model: Model = _twin_of(cls, keys).model_validate(
        value, context=context, by_name=by_name
    )
    object.__setattr__(model, "__class__", cls)
    values = model.__dict__
    for name, field in _demanded(cls, keys).items():
        if values[name] is not None:
            continue
        if allows_null(field.annotation):
            model.model_fields_set.add(name)
        elif field.is_required():
            del values[name]
        else:
            values[name] = field.default
    return model


@cache
def _demanded(cls: type[Model], keys: frozenset[str] | None) -> dict[str, FieldInfo]:
    """The required fields, among which a constant has a default."""
    cls.model_rebuild()
    return {
        name: field
        for name, field in cls.model_fields.items()
        if field.is_required() or not allows_null(field.annotation)
        if keys is None or (field.alias or name) in keys
    }


def _optional(field: FieldInfo) -> object:
    annotated: Any = Annotated
    # `Annotated` needs one note at least.
    parts = (field.annotation, *field.metadata, Twin)
    return annotated[parts] | None


@cache
def _twin_of(cls: type[Model], keys: frozenset[str] | None) -> Any:
    fields: dict[str, Any] = {
        name: (
            _optional(field),
            pydantic.Field(None, alias=field.alias),
        )
        for name, field in _demanded(cls, keys).items()
    }
    bases: Any = (cls, Twin)
    return pydantic.create_model(
        cls.__name__, __base__=bases, __module__=cls.__module__, **fields
    )
