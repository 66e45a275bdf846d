"""Keyword arguments as the options of a command."""

import os
from collections.abc import Iterable, Mapping
from typing import Any


def options(given: Mapping[str, Any]) -> list[str]:
    """A mapping gives its option once for each entry, and a list once for each item."""
    words = []
    for name, value in given.items():
        flag = "--" + name.strip("_").replace("_", "-")
        if value is True:
            words.append(flag)
        elif isinstance(value, Mapping):
            words += [f"{flag}={key}={_values(item)}" for key, item in value.items()]
        elif isinstance(value, list | tuple):
            words += [f"{flag}={_text(item)}" for item in value]
        elif value is not None and value is not False:
            words.append(f"{flag}={_text(value)}")
    return words


def _values(value: Any) -> str:
    """A tuple is a range, whose open end is None, and any other sequence a list."""
    if isinstance(value, tuple):
        return ":".join("" if end is None else _text(end) for end in value)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return "; ".join(_text(item) for item in value)
    return _text(value)


def _text(value: Any) -> str:
    return os.fspath(value) if isinstance(value, os.PathLike) else str(value)
