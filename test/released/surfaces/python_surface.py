"""Prints the public names of the Python package in a folder, as the lines of a surface."""

from __future__ import annotations

import ast
import json
import sys
from collections.abc import Iterator
from pathlib import Path

from python_names import Definition, exports, flatten, name_of, resolve, resolve_node

PACKAGE = Path(sys.argv[1])
# The runtime's inside, what describes the API to it, and files that are the user's.
PRIVATE = {"runtime", "operations", "routers", "handlers", "verifiers", "main"}
# Members of public classes that only the runtime uses.
PLUMBING = {"measure", "sessions", "source"}
SPECIAL = {f"__{own}__" for own in "init call iter aiter enter aenter getitem await".split()}
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def public_names() -> Iterator[tuple[str, str, object]]:
    for file in sorted(PACKAGE.rglob("*.py*")):
        parts = [own for own in file.relative_to(PACKAGE).with_suffix("").parts if own != "__init__"]
        is_private = any(own in PRIVATE or own.startswith("_") for own in parts)
        if file.suffix in (".py", ".pyi") and not is_private:
            yield from ((".".join(["sdk", *parts]), own, resolve(file, own)) for own in exports(file))
    server = PACKAGE / "runtime/server/__init__.py"
    if server.exists():
        yield "sdk.runtime.server", "Event", resolve(server, "Event")


NAMES = list(public_names())
PUBLIC = {found for _, _, found in NAMES if isinstance(found, Definition)}


def spell(file: Path, node: ast.expr | None, within: tuple[Definition, ...] = ()) -> str:
    """A type, with private aliases written out so that their names are free to change."""

    def inner(own: ast.expr) -> str:
        return spell(file, own, within)

    if node is None:
        return "internal"
    if isinstance(node, ast.Constant):
        return inner(ast.parse(node.value, mode="eval").body) if isinstance(node.value, str) else ast.unparse(node)
    if isinstance(node, ast.BinOp):
        return f"{inner(node.left)} | {inner(node.right)}"
    if isinstance(node, ast.List):
        return f"[{', '.join(map(inner, node.elts))}]"
    if isinstance(node, ast.Subscript):
        head = ast.unparse(node.value).split(".")[-1]
        args = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        if head in ("Annotated", "Required", "NotRequired", "ClassVar", "Final"):
            return inner(args[0])
        if head == "Literal":
            return " | ".join(json.dumps(own.value) if isinstance(own, ast.Constant) else inner(own) for own in args)
        if head == "Nullable":
            return f"{inner(args[0])} | None"
        if head == "Union":
            return " | ".join(map(inner, args))
        generic = inner(node.value)
        return f"{generic}[{', '.join(map(inner, args))}]" if generic == head else generic
    if isinstance(node, ast.Call):
        return inner(node.args[1]) if "TypeAliasType" in ast.unparse(node.func) else "T"
    found = resolve_node(file, node)
    if not isinstance(found, Definition):
        return ast.unparse(node).split(".")[-1]
    value = getattr(found.nodes[0], "value", None)
    if found in PUBLIC and "TypeVar" not in ast.unparse(value or node):
        return found.name
    return "internal" if found in within else spell(found.file, value, (*within, found))


def signature(file: Path, node: ast.FunctionDef, is_method: bool) -> str:
    args = node.args

    def parameter(arg: ast.arg, optional: object, stars: str = "") -> str:
        return f"{stars or arg.arg}{'?' if optional else ''}: {spell(file, arg.annotation)}"

    positional = args.posonlyargs + args.args
    defaults = [None] * (len(positional) - len(args.defaults)) + args.defaults
    listed = [parameter(*own) for own in zip(positional, defaults)][is_method:]
    listed += [parameter(args.vararg, True, "*args")] if args.vararg else []
    named = [parameter(*own) for own in zip(args.kwonlyargs, args.kw_defaults)]
    named += [parameter(args.kwarg, True, "**kwargs")] if args.kwarg else []
    inside = ", ".join([*listed, "*", *named] if named else listed)
    effects = "async " if isinstance(node, ast.AsyncFunctionDef) else ""
    return f"{effects}def({f'{inside} => {spell(file, node.returns)}'.strip()})"


def callable_types(file: Path, nodes: list[ast.FunctionDef], is_method: bool) -> list[str]:
    def has(node: ast.FunctionDef, decorator: str) -> bool:
        return any(ast.unparse(own).endswith(decorator) for own in node.decorator_list)

    if has(nodes[0], "property"):
        return [spell(file, nodes[0].returns)]
    overloads = [own for own in nodes if has(own, "overload")] or nodes
    return [signature(file, own, is_method and not has(own, "staticmethod")) for own in overloads]


def ancestry(found: Definition) -> Iterator[Definition | str]:
    yield found
    for base in found.nodes[0].bases:
        named = base.value if isinstance(base, ast.Subscript) else base
        parent = resolve_node(found.file, named)
        is_class = isinstance(parent, Definition) and isinstance(parent.nodes[0], ast.ClassDef)
        yield from ancestry(parent) if is_class else [ast.unparse(named).split(".")[-1]]


def attributes(file: Path, init: ast.FunctionDef) -> Iterator[tuple[str, str]]:
    given = {own.arg: own.annotation for own in init.args.args + init.args.kwonlyargs}
    for node in ast.walk(init):
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
            yield node.attr, spell(file, given.get(node.attr))


def class_facts(found: Definition) -> Iterator[str]:
    lineage = list(ancestry(found))
    yield "is class"
    yield from (f"extends {own.name}" for own in lineage[1:] if own in PUBLIC)
    yield from (f"extends {own}" for own in lineage if isinstance(own, str) and own != "Generic")
    if "Protocol" in lineage:
        yield "is implemented by users"
    if "TypedDict" in lineage:
        yield "is an input"
    members: dict[str, list[str]] = {}
    for file, _, (node, *_) in (own for own in lineage if isinstance(own, Definition)):
        body = flatten(node.body)
        is_partial = any(own.arg == "total" for own in node.keywords)
        for own in body:
            name = name_of(own)
            if isinstance(own, FUNCTIONS):
                types = callable_types(file, [each for each in body if name_of(each) == name], True)
                members.setdefault(name, [f"{name}: {each}" for each in types])
                for attribute, kind in attributes(file, own) if name == "__init__" else []:
                    members.setdefault(attribute, [f"{attribute}: {kind}"])
            elif isinstance(own, ast.AnnAssign):
                written = ast.unparse(own.annotation)
                optional = "NotRequired[" in written or (is_partial and "Required[" not in written)
                member = f"{name}{'?' if optional else ''}: {spell(file, own.annotation)}"
                members.setdefault(name, [member, f"{name} has a default"] if own.value else [member])
            elif name:
                members.setdefault(name, [f"{name}: internal"])
    for name, facts in members.items():
        if name in SPECIAL or not (name.startswith(("_", "model_")) or name in PLUMBING):
            # A constructor that takes the runtime's inside is for generated code alone.
            yield from (own for own in facts if name != "__init__" or not needs_internals(own))


def needs_internals(constructor: str) -> bool:
    return ": internal" in constructor.replace("?: internal", "")


for module, name, found in NAMES:
    print(module, "exports", name)
    node = found.nodes[0] if isinstance(found, Definition) else None
    if isinstance(node, ast.ClassDef):
        for fact in class_facts(found):
            print(f"{module}.{name}", fact)
    elif isinstance(node, FUNCTIONS):
        for own in callable_types(found.file, list(found.nodes), False):
            print(f"{module} {name}: {own}")
    elif node and "TypeAlias" in ast.unparse(node) and module != "sdk.statuses":
        print(f"{module} {name}: {spell(found.file, node.value)}")
