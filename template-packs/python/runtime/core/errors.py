"""Every way in which a call can fail, but for its cancellation.

Messages quote no query, header value or body, since any of them may hold a secret.
An SDK that was generated with `errorMessages` quotes the server's, masked.
"""

from __future__ import annotations

from collections.abc import Iterable

from .details import masked, parsed_body, request_id, server_message
from .messages import Response
from .operation import Operation


class ApiError(Exception):
    """The base of all the SDK's errors."""

    def __init__(self, operation: Operation, problem: object) -> None:
        super().__init__(f"{operation.method} {operation.path}: {problem}")
        self.operation_id = operation.id

    def __reduce__(self) -> tuple[object, ...]:
        # Task queues and process pools pickle errors, which would call `__init__`.
        return _restore, (type(self), self.args), self.__dict__


class ApiConnectionError(ApiError):
    """The server could not be reached, or the connection broke."""


class ApiTimeoutError(ApiError):
    """The server did not answer in time."""


class InvalidRequestError(ApiError):
    """The arguments or options cannot make a request, so none was sent."""


class DecodingError(ApiError):
    """The server reported success, but its answer is not what the spec describes."""

    def __init__(
        self, operation: Operation, response: Response, text: str, problem: object
    ) -> None:
        super().__init__(operation, f"cannot decode the response: {problem}")
        self.status = response.status
        self.headers = response.headers
        self.text = text
        """The body, or the item of a stream, that could not be decoded."""


class HttpError(ApiError):
    """The server answered with a status other than 2xx."""

    def __init__(
        self,
        operation: Operation,
        response: Response,
        data: object,
        secrets: Iterable[str] | None = None,
    ) -> None:
        """With `secrets`, its text has the server's message, less those."""
        self.json = parsed_body(response)
        """The body parsed, if it is JSON, whether or not the spec documents it."""
        self.server_message = server_message(response, self.json)
        """What the server said is wrong, if the body has one of the usual shapes."""
        self.request_id = request_id(response.headers, self.json)
        """The server's id for the request, which its support may ask for."""
        problem = f"the server answered with status {response.status}"
        if secrets is not None and self.server_message:
            problem += f": {masked(self.server_message, secrets)}"
        super().__init__(operation, problem)
        self.status = response.status
        self.headers = response.headers
        self.content = response.content
        self.text = response.text
        self.data = data
        """The typed body, if the spec has one for this status and it decodes."""


class ClientError(HttpError):
    """A status of 4xx."""


class ServerError(HttpError):
    """A status of 5xx."""


class BadRequestError(ClientError):
    """Status 400."""


class UnauthorizedError(ClientError):
    """Status 401."""


class ForbiddenError(ClientError):
    """Status 403."""


class NotFoundError(ClientError):
    """Status 404."""


class ConflictError(ClientError):
    """Status 409."""


class UnprocessableEntityError(ClientError):
    """Status 422."""


class RateLimitError(ClientError):
    """Status 429."""


_BY_STATUS: dict[int, type[HttpError]] = {
    400: BadRequestError,
    401: UnauthorizedError,
    403: ForbiddenError,
    404: NotFoundError,
    409: ConflictError,
    422: UnprocessableEntityError,
    429: RateLimitError,
}
_BY_CLASS: dict[int, type[HttpError]] = {4: ClientError, 5: ServerError}


def error_class(status: int) -> type[HttpError]:
    return _BY_STATUS.get(status) or _BY_CLASS.get(status // 100, HttpError)


def _restore(kind: type[ApiError], args: tuple[object, ...]) -> ApiError:
    return kind.__new__(kind, *args)
