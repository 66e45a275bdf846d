"""Single runs, through a process that is kept for the next."""

import atexit
import json
import os
import threading
from collections.abc import Iterable, Mapping
from types import TracebackType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._options import options
from ._program import HexmorphError, PathLike, Program, Row, find_launcher
from ._run import Run

Settings = str | Mapping[str, Any]


class Evaluator:
    """A running ``hexmorph evaluate``. Further keywords are that command's options."""

    def __init__(self, *, cells: bool = True, launcher: PathLike | None = None, **more: Any):
        self._arguments = ["evaluate", *options({"cells": cells, **more})]
        self._launcher = find_launcher(launcher)
        self._program: Program | None = None
        self._turn = threading.RLock()

    def run(
        self,
        settings: Settings = "",
        *,
        seed: int | None = None,
        steps: int | None = None,
        frames: Iterable[int] | None = None,
        start: ArrayLike | None = None,
    ) -> Run:
        """Makes one run. The arguments are those of :func:`hexmorph.run`."""
        return self._exchange([_request(settings, seed, steps, frames, start)])[0]

    def repeat(
        self, settings: Settings, seeds: Iterable[int], *, steps: int | None = None
    ) -> list[Run]:
        """Runs one set on several seeds, in parallel."""
        return self._exchange([_request(settings, seed, steps, None, None) for seed in seeds])

    def _exchange(self, requests: list[Row]) -> list[Run]:
        with self._turn:
            if self._program is None or not self._program.is_alive:
                self.close()
                self._program = Program(self._arguments, self._launcher)
            try:
                answers = self._program.exchange(requests)
            except BaseException:
                self.close()  # Its next answer would be to a request that was given up.
                raise
        return [_run(json.loads(line)) for line in answers]

    def close(self) -> None:
        """Ends the process. A later run starts another."""
        with self._turn:
            program, self._program = self._program, None
            if program is not None:
                program.close()

    def __enter__(self) -> "Evaluator":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        self.close()


def _request(
    settings: Settings,
    seed: int | None,
    steps: int | None,
    frames: Iterable[int] | None,
    start: ArrayLike | None,
) -> Row:
    request: Row = dict(settings) if isinstance(settings, Mapping) else _parsed(settings)
    given = {
        "seed": seed,
        "steps": steps,
        "frames": None if frames is None else list(frames),
        "start": None if start is None else _cells(start),
    }
    return request | {key: value for key, value in given.items() if value is not None}


def _parsed(settings: str) -> Row:
    words = (word.rpartition("=") for word in settings.split())
    return {name if equals else "preset": value for name, equals, value in words}


def _cells(body: ArrayLike) -> Any:
    grid = np.asarray(body)
    if grid.ndim != 2 or not np.isin(grid, (0, 1)).all():
        raise HexmorphError("start must be a grid of True and False, by row and column.")
    return np.argwhere(grid)[:, ::-1].tolist()


def _run(answer: Row) -> Run:
    if "error" in answer:
        raise HexmorphError(answer["error"])
    del answer["id"]
    return Run(answer)


_shared: dict[tuple[int, str, str | None], Evaluator] = {}


def run(
    settings: Settings = "",
    *,
    seed: int | None = None,
    steps: int | None = None,
    frames: Iterable[int] | None = None,
    start: ArrayLike | None = None,
    objective: str | None = None,
    launcher: PathLike | None = None,
) -> Run:
    """Makes one run. Only the first call waits for Java to start.

    ``settings`` is text such as ``"w=0.46 G=1.3"`` or ``"healer latency=0.1"``, or a mapping.
    ``frames`` lists the steps whose bodies are wanted, and ``start`` is a first body.
    """
    # A forked process must not speak through its parent's pipes.
    key = (os.getpid(), find_launcher(launcher), objective)
    evaluator = _shared.setdefault(key, Evaluator(objective=objective, launcher=launcher))
    return evaluator.run(settings, seed=seed, steps=steps, frames=frames, start=start)


@atexit.register
def _close_shared() -> None:
    for (process, _, _), evaluator in _shared.items():
        if process == os.getpid():
            evaluator.close()
