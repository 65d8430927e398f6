"""The signatures of webhooks, all of them HMAC-SHA256.

It imports nothing of the runtime, which may be that of an SDK without webhooks.
"""

from __future__ import annotations

import base64
import hmac
import re
import time
from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple, Protocol, TypeAlias

_Header: TypeAlias = Callable[[str], str]


class WebhookHeaders(Protocol):
    """A delivery's headers, as a `dict` or a framework holds them."""

    def items(self) -> Iterable[tuple[str, str]]: ...


class WebhookSignatureError(Exception):
    """A delivery that cannot be trusted. Answer with a 400, and do not act on it."""


class _Delivery(NamedTuple):
    prefix: str
    """What was signed before the body."""
    time: str | None
    signatures: list[bytes]


def verified_body(
    scheme: Literal["standard", "github", "stripe"],
    body: bytes | str,
    headers: WebhookHeaders,
    secrets: str | Iterable[str],
    tolerance: float,
) -> bytes:
    """The body, if one of the secrets signed it a moment ago."""
    content = _utf8(body) if isinstance(body, str) else body
    if not isinstance(content, bytes | bytearray):
        raise TypeError("A signature is checked on the raw body: pass its bytes.")
    read, key_of = _SCHEMES[scheme]
    prefix, stamp, signatures = read(lambda name: _header(headers, name))
    if stamp is not None and not _is_recent(stamp, tolerance):
        problem = f"The time stamp is not within {tolerance} seconds of now."
        raise WebhookSignatureError(problem)
    given = [secrets] if isinstance(secrets, str) else secrets or ()
    # An unset variable must not become a key that anyone can sign with.
    keys = [key for secret in given if secret and (key := key_of(secret))]
    if not keys:
        raise WebhookSignatureError("No secret was given.")
    for key in keys:
        wanted = hmac.digest(key, _utf8(prefix) + content, "sha256")
        if any(hmac.compare_digest(own, wanted) for own in signatures):
            return content
    raise WebhookSignatureError("No signature matches the body and a secret.")


def _header(headers: WebhookHeaders, name: str) -> str:
    for key, value in headers.items():
        if key.lower() == name and value:
            return value
    raise WebhookSignatureError(f"The header {name} is missing.")


def _is_recent(stamp: str, tolerance: float) -> bool:
    is_number = re.fullmatch("[0-9]{1,18}", stamp) is not None
    return is_number and abs(time.time() - int(stamp)) <= tolerance


def _read_standard(header: _Header) -> _Delivery:
    stamp = header("webhook-timestamp")
    texts = _after("v1,", header("webhook-signature").split(" "))
    signatures = [_from_base64(text) or b"" for text in texts]
    return _Delivery(f"{header('webhook-id')}.{stamp}.", stamp, signatures)


def _read_github(header: _Header) -> _Delivery:
    texts = _after("sha256=", [header("x-hub-signature-256")])
    return _Delivery("", None, [_from_hex(text) for text in texts])


def _read_stripe(header: _Header) -> _Delivery:
    parts = header("stripe-signature").split(",")
    stamp = next(iter(_after("t=", parts)), "")
    signatures = [_from_hex(text) for text in _after("v1=", parts)]
    return _Delivery(f"{stamp}.", stamp, signatures)


def _standard_key(secret: str) -> bytes:
    key = _from_base64(secret.removeprefix("whsec_"))
    return _utf8(secret) if key is None else key


def _after(label: str, parts: list[str]) -> list[str]:
    return [own[len(label) :] for own in map(str.strip, parts) if own.startswith(label)]


def _utf8(text: str) -> bytes:
    return text.encode(errors="surrogatepass")


def _from_hex(text: str) -> bytes:
    try:
        return bytes.fromhex(text)
    except ValueError:
        return b""


def _from_base64(text: str) -> bytes | None:
    try:
        return base64.b64decode(text + "=" * (-len(text) % 4), validate=True)
    except ValueError:
        return None


_SCHEMES: dict[str, tuple[Callable[[_Header], _Delivery], Callable[[str], bytes]]] = {
    "standard": (_read_standard, _standard_key),
    "github": (_read_github, _utf8),
    "stripe": (_read_stripe, _utf8),
}
