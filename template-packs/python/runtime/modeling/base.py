"""The bases of generated models."""

from __future__ import annotations

from collections.abc import Mapping
from contextvars import ContextVar
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

import pydantic
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema
from typing_extensions import TypeAliasType

from .deferred import Reading, describe
from .fields import NULLABLE, RELAXED, Fields, fields_of
from .forgiving import Twin, forgive
from .loading import LOCK, link_class

_building: ContextVar[type | None] = ContextVar("building", default=None)


def WireName(name: str) -> object:
    """A field's key in JSON. Type checkers go on knowing it by its Python name."""
    return pydantic.Field(alias=name)


def ExtraKeys() -> Any:
    """The value to give a typed `__pydantic_extra__`, so that it is no argument."""
    return pydantic.Field(init=False)


def forgiving_adapter(annotation: object) -> pydantic.TypeAdapter[Any]:
    """One that reaches each model through `_validate_nested`, which can forgive it."""
    alias: Any = TypeAliasType
    token = _building.set(Twin)
    try:
        # Given a model itself, pydantic would take the schema that the model has.
        return pydantic.TypeAdapter(alias("Forgiven", annotation))
    finally:
        _building.reset(token)


def _is_generated(cls: type) -> bool:
    is_direct = cls.__module__ != __name__ and cls.__bases__[0].__module__ == __name__
    return is_direct or Twin in cls.__bases__


class ApiModel(pydantic.BaseModel):
    """An object of the API. It keeps unknown keys, and sends only what is set."""

    model_config = pydantic.ConfigDict(
        extra="allow",
        defer_build=True,
        validate_by_name=True,
        serialize_by_alias=True,
        protected_namespaces=(),
    )

    if TYPE_CHECKING:
        # So that a subclass may give the other keys a type.
        __pydantic_extra__: Any = pydantic.Field(init=False)

    def to_dict(self) -> dict[str, Any]:
        """The JSON value that is sent for it."""
        return self.model_dump(mode="json", exclude_unset=True)

    def to_json(self, indent: int | None = None) -> str:
        """The JSON text that is sent for it."""
        return self.model_dump_json(indent=indent, exclude_unset=True)

    def model_post_init(self, context: object, /) -> None:
        never_null, constants, relaxed = _field_sets(type(self))
        is_set, values = self.__pydantic_fields_set__, self.__dict__
        is_set -= {name for name in never_null & is_set if values[name] is None}
        if not isinstance(context, Reading):
            is_set |= {name for name in constants if values[name] is not None}
        elif context is Reading.EXACT and not relaxed <= is_set:
            raise ValueError(f"{min(relaxed - is_set)} is required")

    def __init_subclass__(cls, **kwargs: Any) -> None:
        # A user's subclass copies the fields, and could not resolve their names.
        for base in cls.__bases__:
            if issubclass(base, ApiModel) and _is_generated(base):
                base.model_rebuild()
        super().__init_subclass__(**kwargs)

    def __setstate__(self, state: dict[Any, Any]) -> None:
        self.model_rebuild()
        super().__setstate__(state)

    @classmethod
    def __get_pydantic_core_schema__(
        cls, source: type[pydantic.BaseModel], handler: pydantic.GetCoreSchemaHandler, /
    ) -> CoreSchema:
        building = _building.get()
        if building not in (None, cls):
            return core_schema.with_info_plain_validator_function(cls._validate_nested)
        if building is None and _is_generated(cls):
            cls.model_rebuild()
        return handler(source)

    @classmethod
    def __get_pydantic_json_schema__(
        cls, schema: CoreSchema, handler: pydantic.GetJsonSchemaHandler, /
    ) -> JsonSchemaValue:
        if schema["type"] != "function-plain":
            return handler(schema)
        cls.model_rebuild()
        return describe(cls, [cls.__pydantic_core_schema__], handler)

    @classmethod
    def _validate_nested(
        cls, value: object, info: core_schema.ValidationInfo
    ) -> object:
        if info.context is Reading.FORGIVING and _is_generated(cls):
            return forgive(cls, value, info.context)
        by_name = not isinstance(info.context, Reading)
        return cls.model_validate(value, context=info.context, by_name=by_name)

    # A type checker that saw these would allow any attribute.
    if not TYPE_CHECKING:

        def __getattr__(self, name: str) -> object:
            # A field has no value where the server left a required one out.
            is_field = name in type(self).__pydantic_fields__
            return None if is_field else super().__getattr__(name)

        def __setattr__(self, name: str, value: object) -> None:
            super().__setattr__(name, value)
            if value is None and name in _field_sets(type(self)).never_null:
                self.__pydantic_fields_set__.discard(name)

    @classmethod
    def model_rebuild(
        cls, *, force: bool = False, _parent_namespace_depth: int = 2, **rest: Any
    ) -> bool | None:
        if cls.__pydantic_complete__ and not force:
            return None
        is_generated = _is_generated(cls)
        # The locals of whoever first uses a generated model must not hide its names.
        depth = 0 if is_generated else _parent_namespace_depth + 1
        with LOCK:
            link_class(cls)
            token = _building.set(cls if is_generated else None)
            try:
                return super().model_rebuild(
                    force=force, _parent_namespace_depth=depth, **rest
                )
            finally:
                _building.reset(token)


class ApiInputModel(ApiModel):
    """The form that a model has in requests. It can be made from the received one."""

    __read_only__: ClassVar[frozenset[str]] = frozenset()

    @pydantic.model_validator(mode="before")
    @classmethod
    def _without_read_only(cls, value: object) -> object:
        if isinstance(value, pydantic.BaseModel):
            value = fields_of(value)
        if not isinstance(value, Mapping):
            return value
        return {key: own for key, own in value.items() if key not in cls.__read_only__}

    @pydantic.model_validator(mode="wrap")
    @classmethod
    def _without_absent(
        cls,
        value: Any,
        handler: pydantic.ValidatorFunctionWrapHandler,
        info: pydantic.ValidationInfo,
    ) -> Any:
        """What the server left out of the received model stays out."""
        if isinstance(value, ApiModel) and not isinstance(value, cls):
            value = fields_of(value)
        if isinstance(value, Fields) and value.absent:
            return forgive(cls, dict(value), info.context, value.absent)
        return handler(value)


class _FieldSets(NamedTuple):
    never_null: frozenset[str]
    """The optional fields that cannot be null."""
    constants: frozenset[str]
    """Those that are filled in."""
    relaxed: frozenset[str]


@cache
def _field_sets(cls: type[ApiModel]) -> _FieldSets:
    cls.model_rebuild()
    optional = {n: own for n, own in cls.model_fields.items() if not own.is_required()}
    return _FieldSets(
        frozenset(n for n, own in optional.items() if NULLABLE not in own.metadata),
        frozenset(n for n, own in optional.items() if own.default is not None),
        frozenset(n for n, own in optional.items() if RELAXED in own.metadata),
    )
