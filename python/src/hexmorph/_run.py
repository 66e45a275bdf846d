"""One run, as the program describes it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._program import HexmorphError, Row

Bodies = NDArray[np.bool_]
Fields = NDArray[np.float64]


class Run(Mapping[str, Any]):
    """A run's fate and measures, by key or as attributes. An undefined measure is None."""

    def __init__(self, line: Row) -> None:
        self._cells = line.pop("cells", None)
        self._frames = line.pop("frames", None)
        self._potentials = line.pop("potentials", None)
        self._frame_potentials = line.pop("framePotentials", None)
        self._values = line

    @cached_property
    def body(self) -> Bodies:
        """The last body, by row and column. Odd rows lie half a cell to the right."""
        if self._cells is None:
            raise HexmorphError("This run has no body, as it was made with cells=False.")
        body: Bodies = self._bodies([self._cells])[0]
        return body

    @cached_property
    def frames(self) -> Bodies:
        """The bodies at the steps that were asked for, by step, row and column.

        In a run that was given up, those of the steps that were not run are left out.
        """
        if self._frames is None:
            raise HexmorphError("This run has no frames; ask for some, as in frames=[100, 200].")
        return self._bodies([cells for cells in self._frames if cells is not None])

    @cached_property
    def potentials(self) -> Fields:
        """The potentials of the last body, by row and column, and NaN where no cell lives."""
        field: Fields = self._fields(self.body[np.newaxis], [self._potentials])[0]
        return field

    @cached_property
    def frame_potentials(self) -> Fields:
        """The potentials of the frames, by step, row and column."""
        frames = self.frames
        asked = zip(self._frames, self._frame_potentials or repeat(None), strict=False)
        return self._fields(frames, [values for cells, values in asked if cells is not None])

    @staticmethod
    def _fields(bodies: Bodies, potentials: Sequence[Sequence[float] | None]) -> Fields:
        fields = np.full(bodies.shape, np.nan)
        for field, body, values in zip(fields, bodies, potentials, strict=True):
            if values is None and body.any():
                raise HexmorphError("This run has no potentials; ask with potentials=True.")
            field[body] = np.array(values or [], dtype=np.float64)
        return fields

    def _bodies(self, frames: Sequence[Sequence[Sequence[int]]]) -> Bodies:
        bodies = np.zeros((len(frames), self["size"], self["size"]), dtype=np.bool_)
        for body, cells in zip(bodies, frames, strict=True):
            columns, rows = np.array(cells, dtype=np.intp).reshape(-1, 2).T
            body[rows, columns] = True
        return bodies

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._values:
            raise AttributeError(f"A run has no {name!r}; list(run) gives its names.")
        return self._values[name]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._values]

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return f"<Run of seed {self.seed}: {self.fate}, {self.activeCellCount} cells>"
