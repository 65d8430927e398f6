"""Lists and objects under flat keys, for `queryStyle: brackets`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from .content import Content, Form, Multipart
from .values import entries_of


def spread(key: str, value: object) -> Iterator[tuple[str, object]]:
    """Gives `a[]` for a list of plain values, `a[b]`, and `a[0][b]`."""
    entries, stem = entries_of(value), key.removesuffix("[]")
    if entries is None:
        yield key, value
    elif isinstance(value, list) and all(entries_of(item) is None for item in value):
        yield f"{stem}[]", value
    else:
        for part, inner in entries:
            yield from spread(f"{stem}[{part}]", inner)


def spread_form(body: object, content: Content) -> object:
    """A field with a media type of its own is written whole."""
    if not isinstance(content, Form | Multipart) or not isinstance(body, Mapping):
        return body
    flat: dict[str, object] = {}
    for name, field in body.items():
        rule = content.fields.get(name)
        is_whole = rule is not None and rule.content_type is not None
        flat.update({name: field} if is_whole else dict(spread(name, field)))
    return flat
