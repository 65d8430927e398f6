"""What a reply's Content-Type says of its body."""

from __future__ import annotations

import re
from fnmatch import fnmatchcase

from .content import Content, Events, Streamed, essence_of

_PARAMETER = re.compile(r';\s*([^\s=;]+)\s*=\s*(?:"([^"]*)"|([^;\s]*))')
_TEXTUAL = re.compile(r"^$|^text/|json|\bxml|yaml|javascript|form-urlencoded|charset")
_NO_FIT = (-1, 0)


def is_textual(label: str) -> bool:
    return bool(_TEXTUAL.search(label.lower()))


def is_json(label: str) -> bool:
    return essence_of(label).endswith(("/json", "+json"))


def is_refused(content: Content, label: str) -> bool:
    """Whether a body with this label is something other than the content."""
    if not label or not (content.refuses or isinstance(content, Streamed)):
        return False
    fit = _fit(label, content.media_type)
    if any(_fit(label, other) > fit for other in content.refuses):
        return True
    if not isinstance(content, Streamed):
        return False
    # Any text parses as events, so another kind of body would pass for an empty stream.
    name = essence_of(label)
    if fit != _NO_FIT or name in (essence_of(content.media_type), "text/plain"):
        return False
    if isinstance(content, Events):
        return name != Events.usual_media_type
    return "json" not in name and name != "application/octet-stream"


def _fit(label: str, media_type: str) -> tuple[int, int]:
    """The more exactly that a media type or a range names the label, the higher."""
    pattern, wanted = essence_of(media_type), _parameters(media_type)
    if not fnmatchcase(essence_of(label), pattern) or wanted - _parameters(label):
        return _NO_FIT
    return len(pattern.replace("*", "")), len(wanted)


def _parameters(media_type: str) -> set[tuple[str, str]]:
    found = _PARAMETER.findall(media_type.lower())
    return {(key, quoted or bare) for key, quoted, bare in found if key != "charset"}
