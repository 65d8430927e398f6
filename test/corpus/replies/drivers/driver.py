"""Gives each reply to the client, in answer to its operation without the arguments."""

import importlib
import json
import pkgutil
from pathlib import Path
from typing import Any

import httpx
import sdk
from sdk.runtime.core import DecodingError, Operation

OPERATIONS = {
    value.id: value
    for module in pkgutil.walk_packages(sdk.__path__, "sdk.")
    if module.name.startswith(("sdk.client", "sdk.groups."))
    for value in vars(importlib.import_module(module.name)).values()
    if isinstance(value, Operation)
}


def problem_of(reply: dict[str, Any]) -> str | None:
    headers = {"Content-Type": reply["mediaType"]}
    response = httpx.Response(reply["status"], headers=headers, text=reply["body"])
    responses = OPERATIONS[reply["id"]].responses
    with httpx.Client(transport=httpx.MockTransport(lambda _: response)) as http:
        client = sdk.Client(base_url="http://127.0.0.1", http_client=http)
        try:
            client._call(Operation(reply["id"], "GET", "/", responses=responses))
        except DecodingError as error:
            return str(error)
    return None


replies = json.loads(Path("replies.json").read_bytes())
Path("problems.json").write_text(json.dumps([problem_of(own) for own in replies]))
