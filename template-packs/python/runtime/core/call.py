"""A client without its methods, and one use of an operation."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from typing import Literal, cast

from .backend import Backend
from .bodies import holds_file, to_wire
from .content import Codec, Content, Json, essence_of
from .environment import auth_from_environment
from .errors import ApiConnectionError, ApiTimeoutError, InvalidRequestError
from .operation import ApiDescription, Operation, Parameter
from .options import ClientOptions, RequestOptions, Settings, settings_of
from .values import NOT_GIVEN

_OPTION_NAMES = RequestOptions.__optional_keys__


@dataclass(repr=False)
class Core:
    api: ApiDescription
    backend: Backend
    codec: Codec
    options: ClientOptions
    auth: Mapping[str, object] = field(default_factory=dict)
    server_variables: Mapping[str, object] = field(default_factory=dict)

    def __post_init__(self) -> None:
        refuse_unknown("option", self.options, ClientOptions.__optional_keys__)
        refuse_unknown("security scheme", self.auth, self.api.schemes)
        parameters = self.options.get("parameters", {})
        refuse_unknown("client parameter", parameters, self.api.parameters)
        if self.api.auth_variables:
            given = {name: value for name, value in self.auth.items() if value}
            self.auth = {**auth_from_environment(self.api), **given}
        is_chosen = self.options.get("base_url") or self.options.get("server")
        if self.api.base_url_variable and not is_chosen:
            base_url = os.environ.get(self.api.base_url_variable)
            self.options["base_url"] = base_url or None

    @property
    def is_strict(self) -> bool:
        return self.options.get("strict_responses", self.api.strict_responses)

    def log(self, message: str) -> None:
        if "logger" in self.options:
            self.options["logger"].debug(message)


@dataclass(repr=False)
class Call:
    core: Core
    operation: Operation
    options: RequestOptions
    values: Mapping[str, object] = field(default_factory=dict)
    """The parameters that are set, as JSON values, by the name of their argument."""
    body: object = NOT_GIVEN
    """A JSON value, or for binary content whatever the caller gave."""
    content: Content | None = None
    content_type: str | None = None
    streaming: bool = False
    """Whether the stream is wanted, where the operation offers another body too."""
    link: str | None = None
    """A next link, which replaces the URL that the arguments would make."""
    private: bool = False
    """Whether the body holds secrets, which must follow no redirect."""
    raw: bool = False
    """Whether the response is wanted undecoded."""

    @property
    def settings(self) -> Settings:
        return settings_of(self.core.options, self.options)

    def extra(self, key: Literal["extra_query", "extra_body"]) -> dict[str, object]:
        """The client's extra values, and then the call's, as JSON values."""
        values = {**self.core.options.get(key, {}), **self.options.get(key, {})}
        encode = self.core.codec.encode
        return {name: encode(value, None, False) for name, value in values.items()}

    @property
    def responses(self) -> Mapping[str, Content | None]:
        documented = self.operation.responses
        if not self.streaming:
            return documented
        failures = {key: own for key, own in documented.items() if key[0] != "2"}
        return {"2XX": self.operation.stream, **failures}

    @contextmanager
    def preparing(self) -> Iterator[None]:
        """Reports arguments that cannot be written."""
        try:
            yield
        except (ValueError, TypeError, OSError) as error:
            raise InvalidRequestError(self.operation, error) from None

    @contextmanager
    def networking(self) -> Iterator[None]:
        """Reports a backend's failures."""
        try:
            yield
        except TimeoutError as error:
            problem = f"no response within {self.settings.timeout} s"
            raise ApiTimeoutError(self.operation, problem) from error
        except ConnectionError as error:
            raise ApiConnectionError(self.operation, "the connection failed") from error


def create_call(
    core: Core,
    operation: Operation,
    arguments: Mapping[str, object],
    streaming: bool = False,
) -> Call:
    """A call of an operation, from the keyword arguments of its method."""
    ours = ("request_options", *(("body", "content_type") if operation.body else ()))
    known = [*operation.parameters, *(operation.fields or ()), *ours]
    refuse_unknown("argument", arguments, known)
    options = cast(RequestOptions, arguments.get("request_options") or {})
    refuse_unknown("request option", options, _OPTION_NAMES)
    call = Call(core, operation, options, streaming=streaming)
    with call.preparing():
        call.values = {
            name: value
            for name, parameter in operation.parameters.items()
            if (value := _value_of(core, parameter, arguments.get(name))) is not None
        }
        if operation.body:
            _set_body(call, _of_body(operation, arguments))
        _add_extra_body(call)
    return call


def refuse_unknown(kind: str, given: Iterable[str], known: Collection[str]) -> None:
    for name in given:
        if name not in known:
            choices = ", ".join(sorted(known))
            raise TypeError(f"There is no {kind} {name!r}. Choose from: {choices}.")


def _value_of(core: Core, parameter: Parameter, given: object) -> object:
    if given is not None:
        return core.codec.encode(given, parameter.type, False)
    key = parameter.client_key
    if key is None:
        return None
    shared = core.options.get("parameters", {}).get(key)
    if shared is None and parameter.required:
        fix = "give it in the call, or in the client's `parameters`"
        raise ValueError(f"{key!r} is missing; {fix}")
    return core.codec.encode(shared, None, False)


def _of_body(
    operation: Operation, arguments: Mapping[str, object]
) -> Mapping[str, object]:
    """`body` and `content_type`, which with flat arguments may name something else."""
    fields = operation.fields or {}
    ours = {
        name: value
        for name, value in arguments.items()
        if name not in operation.parameters and name not in fields
    }
    body = {
        key: value
        for name, (key, takes_null) in fields.items()
        if (value := arguments.get(name, NOT_GIVEN)) is not NOT_GIVEN
        and (value is not None or takes_null)
    }
    is_sent = operation.fields is not None and (body or not operation.optional_body)
    return {**ours, "body": body} if is_sent else ours


def _set_body(call: Call, arguments: Mapping[str, object]) -> None:
    operation = call.operation
    call.content_type = cast("str | None", arguments.get("content_type"))
    call.content = _choose_content(operation, call.content_type)
    body = arguments.get("body", NOT_GIVEN)
    if body is None and not operation.nullable_body:
        body = NOT_GIVEN
    if body is not NOT_GIVEN:
        call.content, body = _encode(call, call.content, body)
    flag = operation.stream_flag
    # The method that was called decides whether the server streams.
    if flag is not None and call.streaming and body in (NOT_GIVEN, None):
        body = {}
    if flag is not None and isinstance(body, Mapping):
        rest = {key: value for key, value in body.items() if key != flag}
        body = {**rest, flag: True} if call.streaming else rest
    call.body = body


def _add_extra_body(call: Call) -> None:
    extra, method = call.extra("extra_body"), call.operation.method
    if not extra:
        return
    if method in ("GET", "HEAD"):
        raise ValueError(f"{method} has no body for extra_body")
    body = {} if call.body is NOT_GIVEN else call.body
    if not isinstance(body, Mapping):
        raise TypeError("extra_body needs a body that is an object")
    call.body, call.content = {**body, **extra}, call.content or Json()


def _encode(call: Call, content: Content, body: object) -> tuple[Content, object]:
    """Unless the caller has chosen, a value that holds a file goes as multipart."""
    codec = call.core.codec
    multipart = next((own for own in call.operation.body if own.for_files), None)
    if multipart and call.content_type is None:
        # A value that does not fit that type may fit the usual one.
        with suppress(ValueError, TypeError):
            parts = to_wire(body, multipart, codec)
            if isinstance(parts, Mapping) and holds_file(parts):
                return multipart, parts
    return content, to_wire(body, content, codec)


def _choose_content(operation: Operation, wanted: str | None) -> Content:
    offers = operation.body
    if wanted is None or len(offers) == 1:
        return offers[0]
    essence = essence_of(wanted)
    family, _, subtype = essence.partition("/")
    suffix = subtype.rpartition("+")[2]
    by_name = {essence_of(offer.media_type): offer for offer in reversed(offers)}
    by_name.update({offer.media_type: offer for offer in offers})
    for name in (wanted, essence, f"{family}/*+{suffix}", f"{family}/*", "*/*"):
        if name in by_name:
            return by_name[name]
    raise ValueError(f"the body cannot be sent as {wanted!r}")
