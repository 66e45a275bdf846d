"""A study's rows."""

import json
import os
from pathlib import Path
from typing import Any

from ._options import options
from ._program import PathLike, Program, Row


class Study:
    """The study in a folder, which may be running. Its rows are ready for ``pandas.DataFrame``."""

    def __init__(self, folder: PathLike, *, launcher: PathLike | None = None) -> None:
        self.folder = Path(folder).expanduser().absolute()
        self._launcher = launcher

    def top(self, n: int | None = None, **more: Any) -> list[Row]:
        """The ten best sets, a whole front, or every kind. Keywords are options of ``top``."""
        count = [] if n is None else [f"-n={n}"]
        rows: list[Row] = json.loads(
            b"".join(self._lines("top", *count, "--format=json", *options(more)))
        )
        return rows

    def rows(self, *, per_seed: bool = False) -> list[Row]:
        """Every set that it has tried, or every run behind their statistics."""
        lines = self._lines("export", "--format=jsonl", *options({"per_seed": per_seed}))
        return [json.loads(line) for line in lines]

    def _lines(self, command: str, *arguments: str) -> list[bytes]:
        with Program([command, os.fspath(self), *arguments], self._launcher) as program:
            return list(program.lines())

    def __fspath__(self) -> str:
        return os.fspath(self.folder)

    def __repr__(self) -> str:
        return f"Study({os.fspath(self)!r})"
