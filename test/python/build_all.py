"""Imports every module of the named SDKs, and builds every type that they name."""

import importlib
import pkgutil
import sys

import pydantic


def build(package):
    sdk = importlib.import_module(package)
    models = importlib.import_module(f"{package}.models")
    adapters = [
        pydantic.TypeAdapter(getattr(models, name))
        for name in dir(models)
        if is_type(models, name, package)
    ]
    for module in pkgutil.walk_packages(sdk.__path__, f"{package}."):
        for value in vars(importlib.import_module(module.name)).values():
            if type(value).__name__ == "Operation":
                adapters += map(pydantic.TypeAdapter, types_of(value))
    for adapter in adapters:
        # An adapter puts off what it cannot build until it is used.
        adapter.rebuild(raise_errors=True)
        for variant in variants_of(adapter.core_schema):
            variant.adapter.rebuild(raise_errors=True)


def is_type(models, name, package):
    if hasattr(models, "__path__"):
        return True
    return getattr(getattr(models, name), "__module__", "") == f"{package}.models"


def types_of(operation):
    parts = [*operation.parameters.values(), *operation.body, operation.stream]
    parts += operation.responses.values()
    return [part.type() for part in parts if part and part.type]


def variants_of(schema):
    function = schema.get("function", {}).get("function")
    return getattr(getattr(function, "__self__", None), "variants", [])


sys.path.insert(0, "")
for name in sys.argv[1:]:
    build(name)
