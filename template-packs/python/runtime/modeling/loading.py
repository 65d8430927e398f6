"""Models that are loaded on first use.

A large API has thousands, so their modules import each other only for type checkers.
The names that a model needs are put into its module just before it is built.
"""

from __future__ import annotations

import importlib
import inspect
import re
import sys
import threading
import typing
from collections.abc import Iterable, Iterator
from functools import cache
from types import SimpleNamespace
from typing import ForwardRef, TypeGuard, get_args, get_type_hints

from typing_extensions import TypeAliasType, is_typeddict

LOCK = threading.RLock()

_ALIAS_TYPES = (TypeAliasType, getattr(typing, "TypeAliasType", TypeAliasType))
_NAME_OR_STRING = re.compile(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^\s,|\[\]()]+""")

_indexes: dict[str, ModelIndex] = {}


class ModelIndex:
    """Says which module of a package holds each name.

    The table is text, `module: Name Name`, which Python compiles far faster than lists.
    """

    def __init__(self, package: str, table: str) -> None:
        self._package = package
        self._homes: dict[str, str] = {}
        home = ""
        for word in table.split():
            if word.endswith(":"):
                home = word[:-1]
            else:
                self._homes[word] = home
        self._loaded: dict[str, object] = {}
        _indexes[package] = self

    def names(self) -> list[str]:
        return list(self._homes)

    def load(self, name: str) -> object:
        if name == "__all__":
            return self.names()
        if name not in self._homes:
            raise AttributeError(f"module {self._package!r} has no attribute {name!r}")
        with LOCK:
            if name not in self._loaded:
                module = importlib.import_module(f".{self._homes[name]}", self._package)
                value = self._loaded[name] = getattr(module, name)
                if is_alias(value):
                    self._link_alias(value)
                setattr(sys.modules[self._package], name, value)
            return self._loaded[name]

    def link(self, module: str, names: Iterable[str]) -> None:
        for name in names:
            if name in self._homes:
                setattr(sys.modules[module], name, self.load(name))

    def _link_alias(self, alias: TypeAliasType) -> None:
        module = str(alias.__module__)
        while True:
            try:
                value = alias.__value__
            except NameError as error:
                # A `type` statement is evaluated now, and shows one name at a time.
                if error.name not in self._homes:
                    raise
                self.link(module, [str(error.name)])
            else:
                return self.link(module, _names_in(value))


class DictIndex(ModelIndex):
    """The same for the types of plain dicts."""

    def load(self, name: str) -> object:
        value = super().load(name)
        if name in self._homes:
            module = sys.modules[f"{self._package}.{self._homes[name]}"]
            for own in filter(is_typeddict, [*vars(module).values()]):
                # Or `pydantic.validate_call` on a method would drop the other keys.
                own.__pydantic_config__ = {"extra": "allow"}
        return value


def link_class(cls: type) -> None:
    """Makes the names in a class's annotations resolve."""
    index = _indexes.get(cls.__module__.rpartition(".")[0])
    if index:
        for annotation in inspect.get_annotations(cls).values():
            index.link(cls.__module__, _NAME_OR_STRING.findall(str(annotation)))


def is_alias(value: object) -> TypeGuard[TypeAliasType]:
    return isinstance(value, _ALIAS_TYPES)


@cache
def value_of(alias: TypeAliasType) -> object:
    """What an alias stands for, with no quoted names left in it."""
    holder = SimpleNamespace(__annotations__={"value": alias.__value__})
    names = vars(sys.modules[str(alias.__module__)])
    return get_type_hints(holder, names, {}, include_extras=True)["value"]


def _names_in(value: object) -> Iterator[str]:
    if isinstance(value, str | ForwardRef):
        text = value if isinstance(value, str) else value.__forward_arg__
        yield from _NAME_OR_STRING.findall(text)
    elif is_alias(value):
        yield value.__name__
    for argument in get_args(value):
        yield from _names_in(argument)
