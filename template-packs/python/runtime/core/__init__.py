"""All that a client does but input, output and typed values: standard library only."""

from ..files import File
from .bodies import BinaryBody
from .content import (
    Binary,
    Encoding,
    Events,
    Form,
    Json,
    JsonLines,
    JsonSeq,
    Multipart,
    Text,
    TextEvents,
)
from .credentials import (
    BasicAuth,
    BasicCredential,
    OAuth2,
    OAuthCredential,
    OAuthToken,
    TokenCredential,
)
from .decoding import decode_webhook
from .defaults import DefaultClients
from .downloads import AsyncDownload, Download
from .errors import (
    ApiConnectionError,
    ApiError,
    ApiTimeoutError,
    BadRequestError,
    ClientError,
    ConflictError,
    DecodingError,
    ForbiddenError,
    HttpError,
    InvalidRequestError,
    NotFoundError,
    RateLimitError,
    ServerError,
    UnauthorizedError,
    UnprocessableEntityError,
)
from .groups import AsyncGroup, SyncGroup
from .messages import Headers, Request, Response
from .operation import (
    ApiDescription,
    CookieParam,
    HeaderParam,
    Operation,
    Paging,
    PathParam,
    QueryParam,
    QueryString,
    Scheme,
    Server,
)
from .options import ClientOptions, RequestOptions, ResponseContext
from .pages import AsyncPaginated, Page, Paginated
from .parsers import ServerSentEvent
from .raw import AsyncRawResponse, RawResponse
from .results import Failure, Success
from .streams import AsyncStream, Stream
from .values import NOT_GIVEN, NotGiven

__all__ = [
    "NOT_GIVEN",
    "ApiConnectionError",
    "ApiDescription",
    "ApiError",
    "ApiTimeoutError",
    "AsyncDownload",
    "AsyncGroup",
    "AsyncPaginated",
    "AsyncRawResponse",
    "AsyncStream",
    "BadRequestError",
    "BasicAuth",
    "BasicCredential",
    "Binary",
    "BinaryBody",
    "ClientError",
    "ClientOptions",
    "ConflictError",
    "CookieParam",
    "DecodingError",
    "DefaultClients",
    "Download",
    "Encoding",
    "Events",
    "Failure",
    "File",
    "ForbiddenError",
    "Form",
    "HeaderParam",
    "Headers",
    "HttpError",
    "InvalidRequestError",
    "Json",
    "JsonLines",
    "JsonSeq",
    "Multipart",
    "NotFoundError",
    "NotGiven",
    "OAuth2",
    "OAuthCredential",
    "OAuthToken",
    "Operation",
    "Page",
    "Paginated",
    "Paging",
    "PathParam",
    "QueryParam",
    "QueryString",
    "RateLimitError",
    "RawResponse",
    "Request",
    "RequestOptions",
    "Response",
    "ResponseContext",
    "Scheme",
    "Server",
    "ServerError",
    "ServerSentEvent",
    "Stream",
    "Success",
    "SyncGroup",
    "Text",
    "TextEvents",
    "TokenCredential",
    "UnauthorizedError",
    "UnprocessableEntityError",
    "decode_webhook",
]
