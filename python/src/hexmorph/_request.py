"""What a caller asks for, as a request of ``hexmorph evaluate``."""

import os
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._program import HexmorphError, PathLike, Row

Settings = PathLike | Mapping[str, Any]
Drawing = PathLike | ArrayLike


def request(
    settings: Settings,
    *,
    frames: Iterable[int] | None = None,
    start: Drawing | None = None,
    walls: Drawing | None = None,
    **more: Any,
) -> Row:
    given = {
        "frames": None if frames is None else list(frames),
        "start": None if start is None else _drawing("start", start),
        "walls": None if walls is None else _drawing("walls", walls),
        **more,
    }
    return _set(settings) | {key: value for key, value in given.items() if value is not None}


def rows_of(name: str, cells: Any) -> list[str]:
    """An array as a drawing in 0 and 1, which hexmorph lays in the middle of the grid."""
    grid = np.asarray(cells)
    if grid.ndim != 2 or not np.isin(grid, (0, 1)).all():
        raise HexmorphError(f"{name} must be a grid of True and False, by row and column.")
    return ["".join("1" if cell else "0" for cell in row) for row in grid]


def _drawing(name: str, cells: Drawing) -> str | list[str]:
    return _absolute(cells) if isinstance(cells, str | os.PathLike) else rows_of(name, cells)


def _absolute(path: PathLike) -> str:
    """Java stays in the folder where it started, and Python may since have left that."""
    return os.path.abspath(os.path.expanduser(path))


def _set(settings: Settings) -> Row:
    if isinstance(settings, os.PathLike):
        return {"from": _absolute(settings)}
    if not isinstance(settings, str):
        # A table's missing values are NaN, which alone is unequal to itself.
        return {key: value for key, value in settings.items() if value == value}
    source, *pairs = re.split(r"(?:^|\s+)(\w+)=", settings.strip())
    values: Row = dict(zip(pairs[::2], pairs[1::2], strict=True))
    if not source:
        return values
    is_word = re.fullmatch(r"[\w-]+", source) and not os.path.exists(source)
    return values | ({"preset": source} if is_word else {"from": _absolute(source)})
