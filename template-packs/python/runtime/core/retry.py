"""Whether and when a failed attempt is repeated."""

from __future__ import annotations

import calendar
import random
import re
import time
from email.utils import parsedate_tz

from .call import Call
from .messages import Request, Response

_RETRIED_STATUSES = (408, 429, 500, 502, 503, 504)
_IDEMPOTENT = ("GET", "HEAD", "PUT", "DELETE", "OPTIONS", "TRACE", "QUERY")
_LONGEST_RETRY_AFTER = 60


def retry_delay(
    call: Call, retried: int, request: Request, response: Response | None
) -> float | None:
    """Seconds until the next attempt, if any. No response is a failed connection."""
    settings, key_header = call.settings, call.core.api.idempotency_header
    if retried >= settings.retries:
        return None
    if response and response.status not in _RETRIED_STATUSES:
        return None
    repeatable = (
        request.method in _IDEMPOTENT
        or (response and response.status == 429)
        or "idempotency-key" in request.headers
        or (key_header and key_header in request.headers)
        or settings.retry_unsafe
    )
    if not repeatable:
        return None
    asked = _retry_after(response.headers.get("retry-after", "")) if response else None
    if asked is None:
        return min(0.5 * 2.0 ** min(retried, 4) * (1 + random.random() / 4), 8)
    return None if asked > _LONGEST_RETRY_AFTER else max(asked, 0)


def _retry_after(header: str) -> float | None:
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", header):
        return float(header)
    try:
        date = parsedate_tz(header)
        return (
            calendar.timegm(date[:6]) - (date[9] or 0) - time.time() if date else None
        )
    except (ValueError, OverflowError):
        return None
