"""Serves the spec as it was written, and a page to read it on."""

from __future__ import annotations

from html import escape
from pathlib import Path
from urllib.parse import quote

from fastapi import FastAPI, Request, Response
from fastapi.openapi.docs import get_swagger_ui_html
from starlette.routing import Route

_MEDIA_TYPES = {
    ".json": "application/json",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}


def add_documentation(app: FastAPI, spec: Path, title: str, prefix: str = "") -> None:
    suffix = spec.suffix.lower()
    if suffix not in _MEDIA_TYPES:
        raise ValueError(f"The spec {spec} must be a .json, .yaml or .yml file.")
    content, base = spec.read_bytes(), prefix.rstrip("/")
    spec_path = f"{base}/openapi{suffix}"

    async def send_spec(request: Request) -> Response:
        return Response(content, media_type=_MEDIA_TYPES[suffix])

    async def send_page(request: Request) -> Response:
        url = quote(request.scope.get("root_path", "").rstrip("/") + spec_path)
        return get_swagger_ui_html(openapi_url=url, title=escape(title))

    routes = app.router.routes
    taken = {own.path for own in routes if isinstance(own, Route)}
    for path, endpoint in ((spec_path, send_spec), (f"{base}/docs", send_page)):
        if path not in taken:
            # First, so that a route such as `/{id}` does not hide it.
            routes.insert(0, Route(path, endpoint, include_in_schema=False))
