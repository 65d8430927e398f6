"""Reads requests and writes responses as the spec describes them."""

from .documentation import add_documentation
from .guard import Guard, Scheme
from .operation import Answer, Content, Operation, Parameter
from .replies import Event, RangeReply, Reply
from .routing import OperationRoute, Router, add_routes
from .threads import threaded

__all__ = [
    "Answer",
    "Content",
    "Event",
    "Guard",
    "Operation",
    "OperationRoute",
    "Parameter",
    "RangeReply",
    "Reply",
    "Router",
    "Scheme",
    "add_documentation",
    "add_routes",
    "threaded",
]
