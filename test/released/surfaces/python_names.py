"""Finds what a name means in a package, without importing it."""

from __future__ import annotations

import ast
from functools import cache
from pathlib import Path
from typing import NamedTuple


class Definition(NamedTuple):
    file: Path
    name: str
    #: Several for a function with overloads.
    nodes: tuple[ast.stmt, ...]


def file_of(module: Path) -> Path | None:
    options = [module / "__init__.pyi", module / "__init__.py", module.with_suffix(".py")]
    return next((path for path in options if path.exists()), None)


def flatten(body: list[ast.stmt]) -> list[ast.stmt]:
    """The statements that a type checker sees, those under `if TYPE_CHECKING` too."""
    return [own for node in body for own in (flatten(node.body) if isinstance(node, ast.If) else [node])]


@cache
def statements(file: Path) -> list[ast.stmt]:
    return flatten(ast.parse(file.read_text(encoding="utf-8")).body)


def name_of(node: ast.stmt) -> str | None:
    target = node.targets[0] if isinstance(node, ast.Assign) else getattr(node, "target", node)
    return getattr(target, "name", None) or getattr(target, "id", None)


def resolve(file: Path, name: str) -> Definition | Path | None:
    """A definition or a module of the package, or nothing for a name from outside it."""
    nodes = tuple(node for node in statements(file) if name_of(node) == name)
    if nodes:
        return Definition(file, name, nodes)
    for node in statements(file):
        if not isinstance(node, ast.ImportFrom) or node.level == 0:
            continue
        module = file.parents[node.level - 1].joinpath(*(node.module or "").split("."))
        for alias in node.names:
            if (alias.asname or alias.name) == name:
                source = file_of(module)
                found = source and source != file and resolve(source, alias.name)
                return found or file_of(module / alias.name)
    return None


def resolve_node(file: Path, node: ast.expr) -> Definition | Path | None:
    if isinstance(node, ast.Name):
        return resolve(file, node.id)
    module = resolve_node(file, node.value) if isinstance(node, ast.Attribute) else None
    return resolve(module, node.attr) if isinstance(module, Path) else None


def exports(file: Path) -> list[str]:
    listed = [node for node in statements(file) if name_of(node) == "__all__"]
    if listed:
        return ast.literal_eval(listed[0].value)
    imports = [node for node in statements(file) if isinstance(node, ast.ImportFrom)]
    names = [alias.name for node in imports for alias in node.names if alias.asname == alias.name]
    names += [name_of(node) for node in statements(file)]
    return [name for name in names if name and not name.startswith("_")]
