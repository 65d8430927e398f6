"""Bodies in gzip or deflate, which come if the caller sets Accept-Encoding."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from itertools import chain

_CHUNK_SIZE = 64 * 1024
_GZIP = zlib.MAX_WBITS | 16


def decoded(chunks: Iterator[bytes], content_encoding: str) -> Iterator[bytes]:
    """The body without its codings, as far as they are known."""
    for coding in reversed(content_encoding.lower().replace(",", " ").split()):
        if coding in ("gzip", "x-gzip", "deflate"):
            chunks = _inflated(chunks, coding == "deflate")
        elif coding != "identity":
            break
    return chunks


def _inflated(chunks: Iterator[bytes], is_deflate: bool) -> Iterator[bytes]:
    head = next(chunks, b"")
    if not head:
        return
    # Some servers send deflate without the zlib header, whose first byte ends in 8.
    has_header = head[0] & 0x0F == zlib.DEFLATED
    bits = (zlib.MAX_WBITS if has_header else -zlib.MAX_WBITS) if is_deflate else _GZIP
    inflater = zlib.decompressobj(bits)
    try:
        for rest in chain([head], chunks):
            while True:
                # One gzip member may follow another.
                if inflater.eof and rest:
                    inflater = zlib.decompressobj(bits)
                piece = inflater.decompress(rest, _CHUNK_SIZE)
                rest = (
                    inflater.unused_data if inflater.eof else inflater.unconsumed_tail
                )
                if piece:
                    yield piece
                elif not rest:
                    break
    except zlib.error:
        raise ConnectionError("the compressed body is damaged") from None
    if not inflater.eof:
        raise ConnectionError("the body ended early")
