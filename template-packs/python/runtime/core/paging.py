"""Where the next page is, in each style of pagination."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from .call import Call
from .operation import Paging
from .responses import Outcome
from .urls import link_url
from .values import NOT_GIVEN, value_at

# RFC 8288. Commas and semicolons may also stand within a URL or a quoted value.
_LINK = re.compile(r'<([^>]*)>((?:"(?:[^"\\]|\\.)*"|[^",])*)')
_LINK_PARAMETER = re.compile(r'([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;\s]*))')


def position_of(call: Call, paging: Paging) -> object:
    """The value that picks a call's page."""
    if paging.body_key is not None:
        return value_at(call.body, [paging.body_key])
    return call.link if paging.argument is None else call.values.get(paging.argument)


def backward_of(call: Call, paging: Paging) -> Paging | None:
    """The rule for a walk that this first call starts from the other end, if it does."""
    if paging.backward is None or position_of(call, paging) is not None:
        return None
    if paging.body_key is None:
        turned = replace(paging, argument=paging.backward)
    else:
        turned = replace(paging, body_key=paging.backward)
    if paging.style == "cursor":
        turned = replace(turned, next=paging.previous, next_header=None, has_more=None)
    return None if position_of(call, turned) is None else turned


def move_to(call: Call, paging: Paging, position: object) -> Call:
    if paging.body_key is not None:
        body = call.body if isinstance(call.body, Mapping) else {}
        return replace(call, body={**body, paging.body_key: position})
    if paging.argument is None:
        if paging.by_get:
            operation = replace(call.operation, method="GET")
            call = replace(call, operation=operation, body=NOT_GIVEN)
        return replace(call, link=str(position))
    return replace(call, values={**call.values, paging.argument: position})


def next_position(paging: Paging, page: Outcome, item_count: int) -> object:
    """The value that picks the page after this one, if there is one."""
    raw = page.raw
    found = value_at(raw, paging.items)
    items = found if isinstance(found, list) else []
    has_more = value_at(raw, paging.has_more)
    if has_more is False:
        return None
    headers, header = page.response.headers, paging.next_header
    following = headers.get(header) if header else value_at(raw, paging.next)
    if paging.style == "cursor":
        return following
    if paging.style == "next_url":
        return _link_from(following, page, in_header=header is not None)
    if paging.style == "link":
        return _link_from(_next_link(headers.get("link", "")), page, in_header=True)
    if not items:
        return None
    if paging.style == "last_id":
        goes_on = has_more or paging.has_more is None
        is_backward = paging.backward == (paging.body_key or paging.argument)
        return value_at(items[0 if is_backward else -1], paging.id) if goes_on else None
    return _next_number(paging, page, len(items), item_count)


def _next_number(paging: Paging, page: Outcome, size: int, item_count: int) -> object:
    def reaches(count: int, place: Sequence[str] | None) -> bool:
        # Some servers give -1 for a total that they do not know.
        total = _integer(value_at(page.raw, place))
        return total is not None and 0 <= total <= count

    by_page = paging.style == "page"
    start = int(by_page) if paging.start is None else paging.start
    position = position_of(page.call, paging)
    current = _integer(position)
    following = (start if current is None else current) + (1 if by_page else size)
    if by_page:
        is_last = reaches(following - start, paging.total_pages)
        is_last = is_last or reaches(item_count, paging.total)
    else:
        is_last = reaches(following - start, paging.total)
    if is_last:
        return None
    # In a JSON body, it matters whether the number is written as a string.
    return str(following) if isinstance(position, str) else following


def _integer(value: object) -> int | None:
    try:
        return int(value) if isinstance(value, int | float | str) else None
    except (ValueError, OverflowError):
        return None


def _link_from(reference: object, page: Outcome, in_header: bool) -> str | None:
    if not isinstance(reference, str) or not reference:
        return None
    return link_url(reference, page.response.url, in_header)


def _next_link(header: str) -> str | None:
    for link in _LINK.finditer(header):
        parameters = _LINK_PARAMETER.findall(link[2])
        rel = next(
            (q or bare for key, q, bare in parameters if key.lower() == "rel"), ""
        )
        if "next" in rel.lower().split():
            return link[1]
    return None
