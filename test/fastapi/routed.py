"""Calls every operation of the named servers, and says which did not reach its route."""

import asyncio
import importlib
import re
import sys
from urllib.parse import unquote

import pydantic


async def call(app, operation):
    path = re.sub(r"\{[^{}]*\}", "x1", operation.path)
    scope = {
        "type": "http",
        "method": operation.method,
        "path": unquote(path),
        "query_string": operation.fixed_query.encode(),
        "headers": [],
    }
    sent = []

    async def receive():
        return {"type": "http.request"}

    async def send(message):
        sent.append(message)

    await app(scope, receive, send)
    return getattr(scope.get("route"), "operation", None), sent[0]["status"]


def build_types(operation):
    parts = [*operation.parameters.values(), *operation.body]
    parts += [own for answer in operation.responses.values() for own in answer.contents]
    for part in parts:
        pydantic.TypeAdapter(part.type()).rebuild(raise_errors=True)


async def check(package):
    app = importlib.import_module(f"{package}.main").app
    routers = importlib.import_module(f"{package}.routers").ROUTERS
    operations = [own for router in routers for own in router.operations]
    for operation in operations:
        build_types(operation)
        reached, status = await call(app, operation)
        expected = [401] if operation.is_protected else [400, 422, 501]
        if reached is not operation or status not in expected:
            print(f"{package}: {operation.method} {operation.path} gave {status}")
    print(f"{package}: {len(operations)}")


sys.path.insert(0, "")
for name in sys.argv[1:]:
    asyncio.run(check(name))
