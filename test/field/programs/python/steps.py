import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

E = TypeVar("E", bound=Exception)

base_url, secret = sys.argv[1:]


@contextmanager
def step(name: str) -> Iterator[None]:
    """Prints how the call inside it went."""
    try:
        yield
    except Exception as error:
        print(f"failed {name}: {type(error).__name__}: {error}".replace("\n", " "))
    else:
        print(f"ok {name}")


def same(actual: object, expected: object) -> None:
    assert actual == expected, f"got {actual!r}, wanted {expected!r}"


def error_of(kind: type[E], call: Callable[[], object]) -> E:
    """The error of a call that must fail."""
    try:
        call()
    except kind as error:
        return error
    raise AssertionError("the call succeeded")
